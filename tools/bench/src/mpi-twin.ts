// The workloads of the race against SMPI: sim mpirun -np N -platform FILE mpi-twin.ts halo|alltoall|pingpong STEPS
import { max, type Rank } from '@sim/mpi';
import type { Op } from '@sim/s4u';

const FACE = 2048;
const BLOCK = 512;

/** A periodic cube of ranks. Each step computes, swaps six faces, and agrees on a residual. */
function* halo(mpi: Rank, steps: number): Op<void> {
  const { world } = mpi;
  const { rank, size } = world;
  const side = Math.round(Math.cbrt(size));
  if (side ** 3 !== size) throw new Error(`halo needs a cube of ranks, not ${size}.`);
  const neighbours = [1, side, side * side].flatMap((stride) => {
    const place = Math.floor(rank / stride) % side;
    return [side - 1, 1].map((step) => rank + (((place + step) % side) - place) * stride);
  });
  const facesOf = (array: Float64Array): Float64Array[] =>
    neighbours.map((_, f) => array.subarray(f * FACE, (f + 1) * FACE));
  const [outgoing, incoming] = [facesOf(new Float64Array(6 * FACE)), facesOf(new Float64Array(6 * FACE))];
  for (let step = 0; step < steps; step++) {
    yield* mpi.actor.execute(1e6);
    const requests = [];
    for (let f = 0; f < 6; f++)
      requests.push(yield* world.irecv({ from: neighbours[f], tag: f ^ 1, into: incoming[f] }));
    for (let f = 0; f < 6; f++) requests.push(yield* world.isend(outgoing[f], { to: neighbours[f], tag: f }));
    yield* mpi.waitall(requests);
    if ((yield* world.allreduce(rank + step, max)) !== size - 1 + step) world.abort();
  }
}

/** A transpose: blocks of 4 KiB from every rank to every other, all at once. */
function* alltoall({ world, actor }: Rank, steps: number): Op<void> {
  const [outgoing, into] = [new Float64Array(world.size * BLOCK), new Float64Array(world.size * BLOCK)];
  for (let step = 0; step < steps; step++) {
    yield* actor.execute(1e6);
    yield* world.alltoall(outgoing, { into });
  }
}

/** Round trips of 1 KiB between ranks 0 and 1. */
function* pingpong({ world }: Rank, steps: number): Op<void> {
  const ball = new Uint8Array(1024);
  for (let step = 0; step < steps && world.rank < 2; step++) {
    if (world.rank === 0) yield* world.send(ball, { to: 1 });
    yield* world.recv({ from: 1 - world.rank, tag: 0, into: ball });
    if (world.rank === 1) yield* world.send(ball, { to: 0 });
  }
}

/** One sum of all ranks for each step, which shows what a rank costs in memory. */
function* allreduce({ world }: Rank, steps: number): Op<void> {
  for (let step = 0; step < steps; step++)
    if ((yield* world.allreduce(world.rank, max)) !== world.size - 1) world.abort();
}

const WORKLOADS = new Map(Object.entries({ halo, alltoall, pingpong, allreduce }));

export default function* (mpi: Rank, [name, steps = '1']: readonly string[]): Op<void> {
  const workload = WORKLOADS.get(name);
  if (!workload) throw new Error(`The workload is one of ${[...WORKLOADS.keys()].join(', ')}, not "${name}".`);
  const start = yield* mpi.wtime();
  yield* workload(mpi, Number(steps));
  yield* mpi.world.barrier();
  if (mpi.world.rank === 0) console.log(((yield* mpi.wtime()) - start).toFixed(9));
}
