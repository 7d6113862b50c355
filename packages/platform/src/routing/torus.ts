import type { RouteBuffer } from '../route-buffer.js';
import type { CableMaker, Cables } from './cables.js';
import { RegularRouting } from './regular.js';
import { rankCount, type Torus } from './topology.js';

/** Corrects one dimension after the other, the shorter way round. */
export class TorusRouting extends RegularRouting {
  /** The dimensions that have cables. Rank `r` owns the cable `r * sizes.length + d` to its next in dimension `d`. */
  private readonly sizes: number[];
  private readonly strides: number[] = [];
  private readonly cables: Cables;

  constructor(name: string, torus: Torus, maker: CableMaker) {
    super();
    this.sizes = torus.dimensions.filter((size) => size > 1);
    this.sizes.reduce((stride, size, d) => (this.strides[d] = stride) * size, 1);
    const degree = this.sizes.length;
    const prefix = `${name}_link_from_`;
    this.cables = maker.cables({
      count: rankCount(torus) * degree,
      prefix,
      nameOf: (cable) => {
        const rank = Math.floor(cable / degree);
        return `${prefix}${rank}_to_${this.next(rank, cable % degree)}`;
      },
      indexOf: ([from, to]) => from * degree + this.sizes.findIndex((_, d) => this.next(from, d) === to),
    });
    this.limiters = maker.limiters(0);
  }

  *wiring(): Generator<[number, number]> {
    const ranks = this.sizes.reduce((a, b) => a * b, 1);
    for (let rank = 0; rank < ranks; rank++) for (const d of this.sizes.keys()) yield [rank, this.next(rank, d)];
  }

  private coordinate(rank: number, d: number): number {
    return ((rank / this.strides[d]) | 0) % this.sizes[d];
  }

  private next(rank: number, d: number): number {
    return rank + this.strides[d] * (this.coordinate(rank, d) === this.sizes[d] - 1 ? 1 - this.sizes[d] : 1);
  }

  private previous(rank: number, d: number): number {
    return rank + this.strides[d] * (this.coordinate(rank, d) === 0 ? this.sizes[d] - 1 : -1);
  }

  protected travel(source: number, destination: number, into: RouteBuffer): void {
    const degree = this.sizes.length;
    let rank = source;
    for (let d = 0; d < degree; d++) {
      const size = this.sizes[d];
      const from = this.coordinate(source, d);
      const ahead = (this.coordinate(destination, d) - from + size) % size;
      const goesUp = 2 * ahead < size || (2 * ahead === size && 2 * from !== size);
      for (let steps = goesUp ? ahead : size - ahead; steps > 0; steps--) {
        this.limit(rank, into);
        if (goesUp) {
          into.push(this.cables.up + rank * degree + d);
          rank = this.next(rank, d);
        } else {
          rank = this.previous(rank, d);
          into.push(this.cables.down + rank * degree + d);
        }
      }
    }
  }
}
