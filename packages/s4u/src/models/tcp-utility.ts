import type { SharingRule } from '@sim/kernel';

/** The rate at which a flow's marginal utility equals a price: the inverse of U′. `delay` is the flow's penalty. */
type RateAtPrice = (price: number, delay: number) => number;

/** A full link is met to this fraction of its capacity. */
const ACCURACY = 1e-10;
const MOST_ROUNDS = 10_000;

/**
 * Maximises the sum of the flows' utilities, after S. Low's duality model of TCP. Each link has a price, and each flow takes
 * the rate that the prices of its route call for. The links take turns to set their price so as to be just full, or to 0.
 */
function maximiseUtility(rateAtPrice: RateAtPrice): SharingRule {
  return (demands, capacities) => {
    const prices = capacities.map(() => 0);
    const flowsOn = capacities.map(() => new Map<number, number>());
    demands.forEach(({ uses }, flow) => {
      for (const { resource, weight } of uses) flowsOn[resource].set(flow, (flowsOn[resource].get(flow) ?? 0) + weight);
    });
    const priceOf = (flow: number): number =>
      demands[flow].uses.reduce((sum, { resource, weight }) => sum + weight * prices[resource], 0);
    const rateOf = (flow: number, price: number): number =>
      Math.min(demands[flow].bound, rateAtPrice(price, demands[flow].penalty));

    /** Returns true if the price was already right. */
    const settle = (link: number): boolean => {
      const before = prices[link];
      prices[link] = 0;
      const flows = Array.from(flowsOn[link], ([flow, weight]) => ({ flow, weight, others: priceOf(flow) }));
      const excess = (price: number): number =>
        flows.reduce((sum, { flow, weight, others }) => sum + weight * rateOf(flow, others + weight * price), 0) -
        capacities[link];
      const error = before === 0 ? excess(0) : Math.abs(excess(before));
      const wasRight = error <= ACCURACY * capacities[link];
      prices[link] = wasRight ? before : capacities[link] === 0 ? Infinity : clearingPrice(excess, before);
      return wasRight;
    };
    for (let round = 0; round < MOST_ROUNDS; round++) {
      if (capacities.map((_, link) => settle(link)).every(Boolean)) break;
    }
    return demands.map((_, flow) => rateOf(flow, priceOf(flow)));
  };
}

/** The lowest price at which `excess`, which never rises, is not positive. Prices span hundreds of powers of two. */
function clearingPrice(excess: (price: number) => number, guess: number): number {
  if (excess(0) <= 0) return 0;
  let [low, high] = [guess || 1e-10, guess || 1e-10];
  for (let factor = 1.01; excess(high) > 0; factor *= factor) high = Math.min(1e150, high * factor);
  for (let factor = 1.01; excess(low) <= 0 && low > 1e-150; factor *= factor) low = Math.max(1e-150, low / factor);
  while (high > low * (1 + ACCURACY / 100)) {
    const middle = Math.sqrt(low * high);
    if (excess(middle) > 0) low = middle;
    else high = middle;
  }
  return high;
}

/** The older TCP models, by name. */
export const TCP_RULES: ReadonlyMap<string, SharingRule> = new Map([
  ['Vegas', maximiseUtility((price, delay) => delay / price)],
  ['Reno', maximiseUtility((price, delay) => Math.sqrt(Math.max(0, 1 / price - 2 / 3)) / delay)],
  // The positive root of 2y² + 3y = 3 / price, where y is delay times rate.
  ['Reno2', maximiseUtility((price, delay) => (Math.sqrt(9 + 24 / price) - 3) / (4 * delay))],
]);
