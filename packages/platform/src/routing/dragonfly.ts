import type { RouteBuffer } from '../route-buffer.js';
import type { CableMaker, Cables } from './cables.js';
import { RegularRouting } from './regular.js';
import { rankCount, type Dragonfly } from './topology.js';

const pairCount = (size: number): number => (size * (size - 1)) / 2;

/** The rank of `low < high` among the pairs of `size` things. */
const pairIndex = (low: number, high: number, size: number): number =>
  pairCount(size) - pairCount(size - low) + high - low - 1;

function pairAt(index: number, size: number): [low: number, high: number] {
  let low = 0;
  while (index >= size - low - 1) index -= size - ++low;
  return [low, low + 1 + index];
}

/** Green cables join the routers of a chassis, black ones the chassis of a group, and blue ones the groups. */
export class DragonflyRouting extends RegularRouting {
  private readonly ranks: number;
  private readonly local: Cables;
  private readonly green: Cables;
  private readonly black: Cables;
  private readonly blue: Cables;

  constructor(
    private readonly shape: Dragonfly,
    maker: CableMaker,
    counters: { dragonflyCables: number },
  ) {
    super();
    const { groups, chassis, routers, hosts } = shape;
    const make = (prefix: string, count: number, width: number, middle: (cable: number) => string): Cables => {
      const base = counters.dragonflyCables;
      counters.dragonflyCables += count;
      const nameOf = (cable: number): string => `${prefix}${middle(cable)}_${base + cable}`;
      return maker.cables({ count, prefix, nameOf, indexOf: (numbers) => numbers[numbers.length - 1] - base }, width);
    };
    this.ranks = rankCount(shape);
    this.local = make('local_link_from_router_', this.ranks, 1, (k) => `${Math.floor(k / hosts)}_to_node_${k % hosts}`);
    this.green = make('green_link_in_chassis_', groups * chassis * pairCount(routers), shape.green ?? 1, (k) => {
      const [low, high] = pairAt(k % pairCount(routers), routers);
      return `${Math.floor(k / pairCount(routers)) % chassis}_between_routers_${low}_and_${high}`;
    });
    this.black = make('black_link_in_group_', groups * pairCount(chassis) * routers, shape.black ?? 1, (k) => {
      const pair = Math.floor(k / routers);
      const [low, high] = pairAt(pair % pairCount(chassis), chassis);
      return `${Math.floor(pair / pairCount(chassis))}_between_chassis_${low}_and_${high}_blade_${k % routers}`;
    });
    this.blue = make('blue_link_between_group_', pairCount(groups), shape.blue ?? 1, (k) => {
      const [low, high] = pairAt(k, groups);
      return `${low}_and_${high}_routers_${low * chassis * routers + high}_and_${high * chassis * routers + low}`;
    });
    this.limiters = maker.limiters(groups * chassis * routers);
  }

  *wiring(): Generator<[number, number]> {
    const { groups, chassis, routers, hosts } = this.shape;
    const node = (g: number, c: number, b: number): number => this.ranks + (g * chassis + c) * routers + b;
    for (let rank = 0; rank < this.ranks; rank++) yield [rank, this.ranks + Math.floor(rank / hosts)];
    for (let g = 0; g < groups; g++) {
      for (let c = 0; c < chassis; c++) {
        for (let b = 0; b < routers; b++) {
          for (let other = b + 1; other < routers; other++) yield [node(g, c, b), node(g, c, other)];
          for (let other = c + 1; other < chassis; other++) yield [node(g, c, b), node(g, other, b)];
        }
      }
      for (let other = g + 1; other < groups; other++) yield [node(g, 0, other), node(other, 0, g)];
    }
  }

  protected travel(source: number, destination: number, into: RouteBuffer): void {
    const { groups, chassis, routers, hosts } = this.shape;
    const first = (source / hosts) | 0;
    const last = (destination / hosts) | 0;
    const group = (first / (routers * chassis)) | 0;
    const lastGroup = (last / (routers * chassis)) | 0;
    const lastChassis = ((last / routers) | 0) % chassis;
    const lastBlade = last % routers;
    let inChassis = ((first / routers) | 0) % chassis;
    let blade = first % routers;

    this.limit(source, into);
    into.push(this.local.up + source);
    if (group !== lastGroup) {
      if (blade !== lastGroup) this.greenHop(group, inChassis, blade, lastGroup, into);
      if (inChassis !== 0) this.blackHop(group, inChassis, lastGroup, 0, into);
      into.push(this.between(this.blue, group, lastGroup, groups, 1));
      this.limitRouter(group, 0, lastGroup, into);
      inChassis = 0;
      blade = group;
    }
    if (blade !== lastBlade) {
      this.greenHop(lastGroup, inChassis, blade, lastBlade, into);
      // Physically wrong inside one group, but results obtained with SimGrid depend on it.
      inChassis = 0;
    }
    if (inChassis !== lastChassis) this.blackHop(lastGroup, inChassis, lastBlade, lastChassis, into);
    this.limit(this.ranks + last, into);
    into.push(this.local.down + destination);
  }

  private greenHop(group: number, inChassis: number, blade: number, to: number, into: RouteBuffer): void {
    const { chassis, routers } = this.shape;
    this.limitRouter(group, inChassis, blade, into);
    into.push(this.between(this.green, blade, to, routers, 1) + (group * chassis + inChassis) * pairCount(routers));
  }

  private blackHop(group: number, inChassis: number, blade: number, to: number, into: RouteBuffer): void {
    const { chassis, routers } = this.shape;
    this.limitRouter(group, inChassis, blade, into);
    into.push(this.between(this.black, inChassis, to, chassis, routers) + group * pairCount(chassis) * routers + blade);
  }

  private between(cables: Cables, from: number, to: number, size: number, stride: number): number {
    return from < to
      ? cables.up + pairIndex(from, to, size) * stride
      : cables.down + pairIndex(to, from, size) * stride;
  }

  private limitRouter(group: number, inChassis: number, blade: number, into: RouteBuffer): void {
    this.limit(this.ranks + (group * this.shape.chassis + inChassis) * this.shape.routers + blade, into);
  }
}
