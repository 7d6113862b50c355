import { loadDeployment } from '@sim/platform';
import type { Actor, Op } from '@sim/s4u';
import { named, unlessNegative, type ActorEntry, type Step } from '../case.js';
import type { FamilySetUp } from '../family.js';
import type { Player } from '../player.js';

type OnActor = { actor?: string };
type Deployed = { file: string; functions: Record<string, Step[]> };

/** Steps on actors' lives, and the `deployedActors` key. */
export const actors: FamilySetUp = (play) => {
  const { engine } = play;
  const latest = new Map<string, Actor>();
  engine.on('actorCreated', (actor) => latest.set(actor.name, actor));
  const actorOf = ({ actor }: OnActor, { self }: Player): Actor => (actor === undefined ? self : named(latest, actor));

  const { deployedActors } = play.keys<{ deployedActors: Deployed }>();
  if (deployedActors) {
    const functions = Object.entries(deployedActors.functions).map(
      ([name, steps]) => [name, play.codeOf(name, steps)] as const,
    );
    engine.deploy(loadDeployment(play.path(deployedActors.file)), Object.fromEntries(functions));
  }

  return {
    steps: {
      sleep: ({ seconds }: { seconds: number }, { self }) => self.sleep(seconds),
      sleepUntil: ({ date }: { date: number }, { self }) => self.sleepUntil(date),
      yield: (_, { self }) => self.yield(),
      spawn: (entry: ActorEntry) => void play.spawn(entry),
      kill: (step: OnActor, player) => actorOf(step, player).kill(),
      killAll: () => engine.killAll(),
      exit: (_, { self }) => self.exit(),
      restartActor: (step: OnActor, player) => void actorOf(step, player).restart(),
      suspendActor(step: OnActor, player) {
        const actor = actorOf(step, player);
        return actor === player.self ? actor.pause() : actor.suspend();
      },
      resumeActor: (step: OnActor, player) => actorOf(step, player).resume(),
      actorSuspended: (step: OnActor, player) => actorOf(step, player).isSuspended,
      *join(step: OnActor & { timeout?: number }, player): Op<void> {
        yield* actorOf(step, player).join({ timeout: unlessNegative(step.timeout) });
      },
      daemonize: (_, { self }) => self.daemonize(),
      setKillTime: ({ date }: { date: number }, { self }) => self.setKillTime(date),
      migrateActor: (step: OnActor & { host: string }, player) => actorOf(step, player).migrate(engine.host(step.host)),
      actorHost: (step: OnActor, player) => actorOf(step, player).host.name,
      onExit: ({ label }: { label: string }, { self }) =>
        self.onExit((failed) => play.log(self.name, 'exiting', { label, failed })),
    },
  };
};
