import { getOrAdd } from '../get-or-add.js';
import type { ContainerInfo, Variable } from '../sink.js';
import { roleOf } from '../vocabulary.js';
import { count, LIMITS } from './limits.js';
import type { Series, SeriesStore } from './series-store.js';
import type { SummaryNode } from './summary.js';

/** The zones and resources of a summary. */
export class NodeTable {
  readonly nodes: SummaryNode[] = [{ kind: 'zone', name: '', parent: -1, series: {}, categories: [] }];
  readonly edges: [number, number][] = [];
  readonly categories = new Map<string, number>();
  /** Virtual machines by name, and the nodes that stand for the rest of a zone. */
  private readonly shared = new Map<string, number>();
  private readonly series = new Map<string, Series>();
  private readonly edgeKeys = new Set<number>();
  private categorySeries = 0;

  constructor(
    private readonly store: SeriesStore,
    private readonly notes: Set<string>,
  ) {}

  /** Gives the index of the node that will hold the container's figures. */
  add(parent: number, { kind, name, isFatpipe }: ContainerInfo): number {
    const { nodes } = this;
    const push = (label: string, above = parent): number =>
      nodes.push({ kind, name: label, parent: above, ...(isFatpipe && { isFatpipe }), series: {}, categories: [] }) - 1;
    const known = kind === 'vm' ? this.shared.get(`named ${name}`) : undefined;
    if (known !== undefined) return known;
    if (nodes.length <= LIMITS.resources || (kind === 'zone' && nodes.length <= 1.25 * LIMITS.resources)) {
      return kind === 'vm' ? getOrAdd(this.shared, `named ${name}`, () => push(name)) : push(name);
    }
    this.notes.add(`Resources beyond the first ${count(LIMITS.resources)} are added up, zone by zone.`);
    if (kind === 'zone') return parent;
    const zone = kind === 'disk' ? nodes[parent].parent : parent;
    const rest = getOrAdd(this.shared, `rest ${kind} ${zone}`, () =>
      push(`other ${kind}s of ${nodes[zone].name}`, zone),
    );
    nodes[rest].count = (nodes[rest].count ?? 0) + 1;
    return rest;
  }

  connect(a: number, b: number): void {
    const key = Math.min(a, b) * 2 ** 24 + Math.max(a, b);
    if (a === b || this.edgeKeys.has(key)) return;
    if (this.edges.length >= LIMITS.edges) {
      return void this.notes.add(`The graph has only the first ${count(LIMITS.edges)} wires.`);
    }
    this.edgeKeys.add(key);
    this.edges.push([a, b]);
  }

  /** The series that a variable adds to, if a summary has a use for it. */
  seriesOf(index: number, variable: Variable): Series | undefined {
    const role = roleOf(variable);
    if (role === undefined) return undefined;
    if (role === 'category') return this.categorySeriesOf(index, variable.category as string);
    const key = role === 'cores' ? 'capacity' : role;
    const series = getOrAdd(this.series, `${index} ${key}`, () => this.store.create());
    this.nodes[index].series[key] = series;
    return series;
  }

  private categorySeriesOf(index: number, name: string): Series | undefined {
    const { categories } = this;
    if (categories.size < LIMITS.categories) getOrAdd(categories, name, () => categories.size);
    const category = categories.get(name);
    const known = this.series.get(`${index} ${category}`);
    if (known) return known;
    if (category === undefined || this.categorySeries >= LIMITS.categorySeries) {
      this.notes.add('There are too many categories to keep them all: the later ones count as "other".');
      return undefined;
    }
    const series = this.store.create();
    this.categorySeries++;
    this.series.set(`${index} ${category}`, series);
    this.nodes[index].categories.push([category, series]);
    return series;
  }
}
