import { sum } from 'd3';
import type { SummaryNode } from '@sim/trace';
import type { PageData } from '../page-data.js';
import { Curve, ZERO, type Slice } from './curve.js';
import type { Colored } from './dom.js';
import { percent, plural, quantity } from './format.js';
import { COLORS, GREY, KIND_COLORS } from './palette.js';

export const KINDS = ['host', 'link', 'disk'] as const;
export type Kind = (typeof KINDS)[number];
export const RATE_UNITS = { host: 'flop/s', link: 'B/s', disk: 'B/s' };

/** A zone, a router or a resource. */
export interface Place {
  readonly node: SummaryNode;
  readonly name: string;
  readonly parent: Place | undefined;
  readonly children: Place[];
  readonly capacity: Curve;
  readonly use: Curve;
  /** Of the categories that have a colour, by their rank; and of the others. */
  readonly categories: { readonly rank: number; readonly curve: Curve }[];
  /** A disk is, at each date, as full as the fullest of its read, write and combined bandwidths. */
  readonly fullness: Curve | undefined;
}

/** Resources of one kind that are shown as one. */
export interface Group {
  readonly name: string;
  readonly kind: Kind;
  readonly members: readonly Place[];
}

/** Means over a slice. */
export interface Load {
  readonly capacity: number;
  readonly use: number;
  readonly share: number;
  /** They add up to `share`, or to 1 if that is less. */
  readonly parts: (Colored & { readonly share: number })[];
}

const DISK_LIMITS = [
  ['use', 'capacity'],
  ['read', 'readCapacity'],
  ['write', 'writeCapacity'],
] as const;

/** The capacity of a busy disk is the use that would fill it. */
function capacityOfDisk(nominal: number, use: number, fullness: number): number {
  return fullness > 1e-9 ? use / fullness : nominal;
}

function addDiskCapacity(place: Place, fullness: Curve, slice: Slice, into: Float64Array): void {
  const [nominal, use, share] = [place.capacity, place.use, fullness].map((curve) =>
    curve.addMeans(slice, new Float64Array(into.length)),
  );
  for (let i = 0; i < into.length; i++) into[i] += capacityOfDisk(nominal[i], use[i], share[i]);
}

/** The platform, and how much of it is in use. */
export class Resources {
  readonly places: Place[] = [];
  /** The largest categories. All else is the last entry of `legendOf`. */
  readonly categories: Colored[];
  /** False if the trace does not record use. */
  readonly hasUse: boolean;
  private readonly restName: string;
  private readonly groups = new Map<Place, Partial<Record<Kind, Group>>>();

  constructor(data: PageData, curves: readonly Curve[]) {
    const curve = (index: number | undefined): Curve => (index === undefined ? ZERO : curves[index]);
    const weights = data.categories.map(() => 0);
    for (const { series, categories } of data.nodes) {
      const offered = curve(series.capacity).upTo(data.duration) || 1;
      for (const [category, index] of categories) weights[category] += curves[index].upTo(data.duration) / offered;
    }
    const largest = [...weights.keys()].sort((a, b) => weights[b] - weights[a]).slice(0, COLORS.length);
    const shown = largest.sort((a, b) => a - b);
    this.categories = shown.map((category, rank) => ({ name: data.categories[category], color: COLORS[rank] }));
    this.restName = shown.length < weights.length ? 'other' : 'no category';
    this.hasUse = data.nodes.some(({ series, categories }) => series.use !== undefined || categories.length > 0);
    for (const node of data.nodes) {
      const { series, kind, name } = node;
      const parent: Place | undefined = this.places[node.parent];
      const rankOf = (category: number): number => (shown.includes(category) ? shown.indexOf(category) : shown.length);
      const place: Place = {
        node,
        name: kind === 'disk' && !node.count ? `${parent?.name}/${name}` : kind === 'vm' ? `${name} (VM)` : name,
        parent,
        children: [],
        capacity: curve(series.capacity),
        use: curve(series.use),
        categories: node.categories.map(([category, index]) => ({ rank: rankOf(category), curve: curves[index] })),
        fullness:
          kind === 'disk' && series.use !== undefined
            ? Curve.highestRatio(DISK_LIMITS.map(([use, limit]) => [curve(series[use]), curve(series[limit])]))
            : undefined,
      };
      parent?.children.push(place);
      this.places.push(place);
    }
  }

  get root(): Place {
    return this.places[0];
  }

  legendOf(kind: Kind): Colored[] {
    if (this.categories.length === 0) return [{ name: 'in use', color: KIND_COLORS[kind] }];
    return [...this.categories, { name: this.restName, color: GREY }];
  }

  /** The resources of a kind in a zone, at any depth. Virtual machines are left out, as their hosts show their use. */
  within(zone: Place, kind: Kind): Group {
    const known = this.groups.get(zone) ?? {};
    this.groups.set(zone, known);
    const below = (place: Place): Place[] => (place.node.kind === kind ? [place] : place.children.flatMap(below));
    return (known[kind] ??= {
      name: zone.parent ? `${kind}s of ${zone.name}` : `all ${kind}s`,
      kind,
      members: below(zone),
    });
  }

  load({ kind, members }: Group, slice: Slice): Load {
    const entries = this.legendOf(kind);
    const amounts = entries.map(() => 0);
    const width = slice[1] - slice[0];
    let [offered, used] = [0, 0];
    for (const place of members) {
      let categorized = 0;
      for (const { rank, curve } of place.categories) {
        const amount = curve.integral(slice);
        amounts[rank] += amount;
        categorized += amount;
      }
      const total = Math.max(place.use.integral(slice), categorized);
      const nominal = place.capacity.integral(slice);
      offered += place.fullness ? capacityOfDisk(nominal, total, place.fullness.integral(slice) / width) : nominal;
      amounts[amounts.length - 1] += total - categorized;
      used += total;
    }
    const parts = entries.map((entry, i) => ({ ...entry, share: amounts[i] / Math.max(offered, used) || 0 }));
    return { capacity: offered / width, use: used / width, share: offered > 0 ? used / offered : 0, parts };
  }

  /** For each entry of the legend, the mean use in each column of a slice; and the capacity. */
  sample({ kind, members }: Group, slice: Slice, columns: number): { layers: Float64Array[]; capacity: Float64Array } {
    const layers = this.legendOf(kind).map(() => new Float64Array(columns));
    const [total, capacity] = [new Float64Array(columns), new Float64Array(columns)];
    for (const place of members) {
      place.use.addMeans(slice, total);
      if (place.fullness) addDiskCapacity(place, place.fullness, slice, capacity);
      else place.capacity.addMeans(slice, capacity);
      for (const { rank, curve } of place.categories) curve.addMeans(slice, layers[rank]);
    }
    const rest = layers[layers.length - 1];
    for (let i = 0; i < columns; i++) rest[i] += Math.max(0, total[i] - sum(layers, (layer) => layer[i]));
    return { layers, capacity };
  }

  /** The lines of a tooltip. */
  describe(group: Group, slice: Slice): string[] {
    const { capacity, use, share, parts } = this.load(group, slice);
    const { name, kind, members } = group;
    const size = sum(members, ({ node }) => node.count ?? 1);
    const unit = RATE_UNITS[kind];
    return [
      size > 1 ? `${name} (${plural(size, kind)})` : name,
      `${percent(share)} in use: ${quantity(use, unit)} of ${quantity(capacity, unit)}`,
      ...(parts.length > 1 ? parts.filter((part) => part.share > 1e-6) : []).map(
        (it) => `${it.name}: ${percent(it.share)}`,
      ),
      ...(size === 1 && members[0].node.isFatpipe ? ['A fatpipe: each flow has the whole bandwidth.'] : []),
    ];
  }
}

/** One resource on its own; nothing for a zone or a router. */
export function groupOf(place: Place): Group | undefined {
  const kind = place.node.kind === 'vm' ? 'host' : KINDS.find((it) => it === place.node.kind);
  return kind && { name: place.name, kind, members: [place] };
}
