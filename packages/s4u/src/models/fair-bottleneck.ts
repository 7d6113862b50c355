import type { SharingRule } from '@sim/kernel';

/** A resource with less than this fraction of its capacity left is full. */
const FULL = 1e-9;

/**
 * The sharing of `ptask_L07`. In rounds, each resource is cut equally among the uses of the tasks that are still open. A
 * closed task is charged its last gain again in each later round: that can leave capacity unused, and is how SimGrid's
 * users know the model.
 */
export const fairBottleneck: SharingRule = (demands, capacities) => {
  const rates = demands.map(() => 0);
  const gains = demands.map(() => 0);
  const left = [...capacities];
  let open = demands.map((_, index) => index);
  while (open.length > 0) {
    const useCounts = capacities.map(() => 0);
    for (const task of open) for (const { resource } of demands[task].uses) useCounts[resource]++;
    for (const task of open) {
      let gain = demands[task].bound - rates[task];
      for (const { resource, weight } of demands[task].uses) {
        gain = Math.min(gain, Math.max(0, left[resource]) / useCounts[resource] / weight);
      }
      rates[task] += gains[task] = gain;
    }
    demands.forEach(({ uses }, task) => {
      for (const { resource, weight } of uses) left[resource] -= weight * gains[task];
    });
    open = open.filter((task) => {
      const { bound, uses } = demands[task];
      return (
        rates[task] < bound * (1 - 1e-15) && uses.every(({ resource }) => left[resource] > FULL * capacities[resource])
      );
    });
  }
  return rates;
};
