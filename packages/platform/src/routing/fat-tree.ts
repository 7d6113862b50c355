import type { RouteBuffer } from '../route-buffer.js';
import type { CableMaker, Cables } from './cables.js';
import { RegularRouting } from './regular.js';
import { rankCount, type FatTree } from './topology.js';

/**
 * One level of nodes, with its cables to the level above. A node's index there is `copy + copies * subtree`: it is one
 * of the `copies` nodes that stand above the same subtree of `span` ranks.
 */
interface Level {
  readonly copies: number;
  readonly span: number;
  /** Among all nodes, ranks first. */
  readonly firstNode: number;
  readonly firstCable: number;
  /** How many nodes of this level a parent has, how many parents each has, and how many cables join a pair. */
  readonly siblings: number;
  readonly parents: number;
  readonly parallel: number;
}

/** Goes up by the destination's position, until above it, then down. */
export class FatTreeRouting extends RegularRouting {
  private readonly levels: Level[] = [];
  private readonly ranks: number;
  private readonly cables: Cables;
  /** The number of hosts in the platform's earlier fat trees. */
  private readonly offset: number;

  constructor(tree: FatTree, maker: CableMaker, counters: { fatTreeHosts: number; fatTreeCables: number }) {
    super();
    this.ranks = rankCount(tree);
    let [copies, span, firstNode, firstCable] = [1, 1, 0, 0];
    for (let l = 0; l <= tree.children.length; l++) {
      const [siblings, parents, parallel] = [tree.children[l] ?? 1, tree.parents[l] ?? 0, tree.cables?.[l] ?? 1];
      this.levels.push({ copies, span, firstNode, firstCable, siblings, parents, parallel });
      const nodes = (this.ranks / span) * copies;
      firstNode += nodes;
      firstCable += nodes * parents * parallel;
      copies *= parents;
      span *= siblings;
    }
    const base = counters.fatTreeCables;
    this.cables = maker.cables({
      count: firstCable,
      prefix: 'link_from_',
      nameOf: (cable) =>
        `link_from_${this.endsOf(cable)
          .map((node) => this.numberOf(node))
          .join('_')}_${base + cable}`,
      indexOf: (numbers) => numbers[2] - base,
    });
    this.limiters = maker.limiters(firstNode - this.ranks);
    this.offset = counters.fatTreeHosts;
    counters.fatTreeHosts += this.ranks;
    counters.fatTreeCables += firstCable;
  }

  private endsOf(cable: number): [child: number, parent: number] {
    const l = this.levels.findLastIndex(({ firstCable }) => firstCable <= cable);
    const { copies, firstNode, firstCable, siblings, parents, parallel } = this.levels[l];
    const pair = Math.floor((cable - firstCable) / parallel);
    const child = Math.floor(pair / parents);
    const subtree = Math.floor(child / copies / siblings);
    const parent = (child % copies) + copies * ((pair % parents) + parents * subtree);
    return [firstNode + child, this.levels[l + 1].firstNode + parent];
  }

  /** Switches are numbered downwards from twice the number of ranks. */
  private numberOf(node: number): number {
    return node < this.ranks ? node : 3 * this.ranks - 1 - node;
  }

  *wiring(): Generator<[number, number]> {
    for (let cable = 0; cable < this.levels[this.levels.length - 1].firstCable; cable++) yield this.endsOf(cable);
  }

  protected travel(source: number, destination: number, into: RouteBuffer): void {
    const { levels } = this;
    let l = 0;
    let copy = 0;
    let subtree = source;
    do {
      const { copies, firstNode, firstCable, siblings, parents, parallel } = levels[l++];
      const node = copy + copies * subtree;
      const choice = (((this.offset + destination) / copies) | 0) % (parents * parallel);
      const parent = choice % parents;
      this.limit(firstNode + node, into);
      into.push(this.cables.up + firstCable + (node * parents + parent) * parallel + ((choice / parents) | 0));
      copy += copies * parent;
      subtree = (subtree / siblings) | 0;
    } while (subtree !== ((destination / levels[l].span) | 0));

    let port = -1;
    while (l > 0) {
      const left = levels[l].firstNode + copy + levels[l].copies * subtree;
      const { copies, span, firstCable, siblings, parents, parallel } = levels[--l];
      const parent = (copy / copies) | 0;
      copy %= copies;
      subtree = (destination / span) | 0;
      const digit = subtree % siblings;
      // The cable on the lowest port above the last one, as in SimGrid.
      let cable = port < 0 ? parallel : ((port - digit + siblings) / siblings) | 0;
      if (cable >= parallel) cable = (this.offset + source) % parallel;
      port = cable * siblings + digit;
      into.push(this.cables.down + firstCable + ((copy + copies * subtree) * parents + parent) * parallel + cable);
      this.limit(left, into);
    }
  }
}
