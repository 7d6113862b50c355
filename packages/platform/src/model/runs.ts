/** Consecutive numbers, from `first`, that one object stands for. */
export interface Run {
  readonly first: number;
  readonly count: number;
}

/** The run that holds a number, among runs in increasing order. */
export function runAt<T extends Run>(runs: readonly T[], index: number): T | undefined {
  let low = 0;
  let high = runs.length - 1;
  if (high < 0) return undefined;
  // Hosts and links that were declared one by one sit at their own index.
  if (index >= 0 && index <= high && runs[index].first === index) return runs[index];
  while (low < high) {
    const middle = (low + high + 1) >>> 1;
    if (runs[middle].first <= index) low = middle;
    else high = middle - 1;
  }
  const run = runs[low];
  return index >= run.first && index < run.first + run.count ? run : undefined;
}
