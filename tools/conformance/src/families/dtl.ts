import {
  Dtl,
  loadDtlConfig,
  type Box,
  type PublishedVariable,
  type Publisher,
  type ReductionParameters,
  type Stream,
  type StreamOptions,
  type Subscriber,
  type VariableDefinition,
  type View,
} from '@sim/dtlmod';
import { named } from '../case.js';
import type { Family, FamilySetUp } from '../family.js';
import type { Player } from '../player.js';

type Keys = { dtl: { config?: string } };
type OnStream = { stream: string };
type OnVariable = OnStream & { variable: string };
type Access = PublishedVariable | View;

const handleOf = <H = Publisher | Subscriber>({ stream }: OnStream, player: Player): H =>
  named(player.own<H>('handles'), stream);
const variablesOf = <A = Access>({ stream }: OnStream, player: Player): Map<string, A> => player.own(`on ${stream}`);
const variableOf = <A = Access>(step: OnVariable, player: Player): A =>
  named(variablesOf<A>(step, player), step.variable);

/** The `dtl` key, and steps on streams. */
export const dtl: FamilySetUp = (play): Family => {
  const { dtl: key } = play.keys<Keys>();
  if (!key) return { steps: {} };
  const layer = new Dtl(play.engine, key.config === undefined ? undefined : loadDtlConfig(play.path(key.config)));
  const streamOf = ({ stream }: OnStream): Stream => layer.stream(stream);

  return {
    steps: {
      dtlConnect: () => layer.connect(),
      dtlDisconnect: () => layer.disconnect(),
      dtlHasConnections: () => layer.hasConnections,
      dtlStreams: () =>
        Object.fromEntries(
          layer.streams.map(({ name, engine = null, transport = null, exportMetadata, reductionMethods }) => [
            name,
            { engine, transport, exportMetadata, reductions: reductionMethods },
          ]),
        ),
      dtlStream({ engine, transport, exportMetadata, ...step }: OnStream & StreamOptions) {
        streamOf(step).configure({ engine }).configure({ transport }).configure({ exportMetadata });
      },
      dtlOpen(step: OnStream & { mode: 'publish' | 'subscribe'; name?: string }, player) {
        player.own('handles').set(step.stream, streamOf(step).open(step.mode, step.name));
      },
      dtlMembers: (step: OnStream) => streamOf(step).members,
      dtlVariables: (step: OnStream) => streamOf(step).variableNames,
      dtlRemove: (step: OnVariable) => streamOf(step).removeVariable(step.variable),
      dtlDefine(step: OnVariable & VariableDefinition, player) {
        variablesOf(step, player).set(step.variable, handleOf<Publisher>(step, player).define(step.variable, step));
      },
      dtlInquire(step: OnVariable, player) {
        variablesOf(step, player).set(step.variable, handleOf<Subscriber>(step, player).inquire(step.variable));
      },
      dtlDescribe(step: OnVariable, player) {
        const { shape, elementSize, globalSize, localSize, reduction } = variableOf<Access>(step, player);
        return { shape, elementSize, globalSize, localSize, reducedBy: reduction?.by };
      },
      dtlSelect: (step: OnVariable & Box, player) => void variableOf<View>(step, player).select(step),
      dtlSelectTransactions: (step: OnVariable & { first: number; count?: number }, player) =>
        void variableOf<View>(step, player).selectTransactions(step.first, step.count),
      dtlReduce(step: OnVariable & { method: string; parameters?: ReductionParameters }, player) {
        streamOf(step).defineReduction(step.method);
        variableOf<Access>(step, player).reduce(step.method, step.parameters);
      },
      dtlReduction(step: OnVariable, player) {
        const { shape, globalSize, localSize, flopsToReduce } = variableOf<Access>(step, player).reduction ?? {};
        return { shape, globalSize, localSize, flops: flopsToReduce };
      },
      dtlBegin: (step: OnStream, player) => handleOf<Publisher | Subscriber>(step, player).begin(),
      dtlEnd: (step: OnStream, player) => handleOf<Publisher | Subscriber>(step, player).end(),
      dtlClose: (step: OnStream, player) => handleOf<Publisher | Subscriber>(step, player).close(),
      dtlPut: (step: OnVariable & { bytes?: number }, player) =>
        handleOf<Publisher>(step, player).put(variableOf(step, player), { bytes: step.bytes }),
      dtlGet: (step: OnVariable, player) => handleOf<Subscriber>(step, player).get(variableOf(step, player)),
      dtlCancel: (step: OnStream & { transaction?: number }) => streamOf(step).cancel(step.transaction),
      dtlMetadata: (step: OnStream) => streamOf(step).metadata?.split('\n').slice(0, -1) ?? [],
    },
  };
};
