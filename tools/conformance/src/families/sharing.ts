import type { FlowDescription, Host, ParallelExecOptions } from '@sim/s4u';
import { unlessNegative, type Waiting } from '../case.js';
import type { FamilySetUp } from '../family.js';

type Kept = { activity: string };
type FactorTable = [size: number, factor: number][];
type Keys = {
  wifiLevels: { link: string; host: string; level: number }[];
  capacityTables: (({ host: string } | { link: string }) & { factors: number[] })[];
  latencyFactorTable: FactorTable;
  bandwidthFactorTable: FactorTable;
};

/** A parallel task, as a step or a graph gives it. */
export type ParallelEntry = Omit<ParallelExecOptions, 'hosts'> & { hosts: string[] };

function lookUp(table: FactorTable | undefined): ((flow: FlowDescription) => number) | undefined {
  return table && (({ bytes }) => (table.findLast(([size]) => bytes >= size) ?? table[0])[1]);
}

/** Other ways to share: wifi levels, capacity and factor functions, and parallel tasks. */
export const sharing: FamilySetUp = (play) => {
  const { engine } = play;
  const { wifiLevels = [], capacityTables = [], latencyFactorTable, bandwidthFactorTable } = play.keys<Keys>();
  for (const { link, host, level } of wifiLevels) engine.link(link).setWifiLevel(engine.host(host), level);
  for (const { factors, ...on } of capacityTables) {
    const resource = 'host' in on ? engine.host(on.host) : engine.link(on.link);
    resource.setCapacityFunction((nominal, n) => nominal * factors[Math.min(Math.max(n, 1), factors.length) - 1]);
  }
  if (latencyFactorTable || bandwidthFactorTable) {
    engine.setNetworkFactors({ latency: lookUp(latencyFactorTable), bandwidth: lookUp(bandwidthFactorTable) });
  }
  return {
    steps: {
      ptask(step: ParallelEntry & Waiting, player) {
        const hosts: Host[] = step.hosts.map((name) => engine.host(name));
        const options = { hosts, flops: step.flops, bytes: step.bytes, timeout: unlessNegative(step.timeout) };
        return player.start(
          step,
          () => player.self.executeParallel(options),
          () => player.self.executeParallelAsync(options),
        );
      },
      ptaskRemaining: ({ activity }: Kept, player) => player.activity(activity).remaining,
      ptaskSuspend: ({ activity }: Kept, player) => player.activity(activity).suspend(),
      ptaskResume: ({ activity }: Kept, player) => player.activity(activity).resume(),
      ptaskCancel: ({ activity }: Kept, player) => player.activity(activity).cancel(),
    },
  };
};
