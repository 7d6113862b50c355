export interface SlowResource {
  capacity: number;
  fatpipe: boolean;
}

export interface SlowWork {
  penalty: number;
  bound: number;
  uses: Map<SlowResource, number>;
}

/** The obvious solver: raise one level from 0, and freeze each work as it meets its bound or fills a resource. */
export function slowMaxMin(works: SlowWork[]): Map<SlowWork, number> {
  const rates = new Map<SlowWork, number>();
  const limitOn = (resource: SlowResource, work: SlowWork): number => {
    if (resource.fatpipe) return (resource.capacity / (work.uses.get(resource) ?? 0)) * work.penalty;
    let room = resource.capacity;
    let rising = 0;
    for (const other of works) {
      const weight = other.uses.get(resource) ?? 0;
      if (rates.has(other)) room -= weight && weight * (rates.get(other) ?? 0);
      else rising += weight / other.penalty;
    }
    return Math.max(0, room) / rising;
  };
  while (rates.size < works.length) {
    const open = works.filter((work) => !rates.has(work));
    const limits = open.map((work) =>
      Math.min(work.bound * work.penalty, ...[...work.uses.keys()].map((resource) => limitOn(resource, work))),
    );
    const level = Math.min(...limits);
    open.forEach((work, i) => limits[i] <= level * (1 + 1e-13) && rates.set(work, level / work.penalty));
  }
  return rates;
}
