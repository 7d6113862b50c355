import { getOrAdd } from '../get-or-add.js';
import { OpenStates } from '../open-states.js';
import type { ContainerInfo, State } from '../sink.js';
import { count, LIMITS } from './limits.js';
import type { Series, SeriesStore } from './series-store.js';
import type { SummaryRow } from './summary.js';

export interface Row {
  readonly index: number;
  readonly summary: SummaryRow;
  readonly life: Series;
  /** By the index of a state. */
  readonly series: (Series | undefined)[];
}

/** The states of one type that a container is in, and the one that it shows. */
export class Stack extends OpenStates<Series> {
  shown: Series | undefined = undefined;

  constructor(
    readonly type: string,
    readonly row: Row,
    readonly isActors: boolean,
    /** The container's stack of another type. */
    readonly next: Stack | undefined,
  ) {
    super();
  }
}

const LISTED_HOSTS = 8;

/** Without its numbers: `worker` for `worker-3-12`. */
function groupOf(name: string): string {
  let end = name.length;
  while (end > 0 && /[\d\s_.:#-]/.test(name[end - 1])) end--;
  return end > 0 ? name.slice(0, end) : name;
}

/** The lines of a summary's timeline. */
export class RowTable {
  readonly rows: SummaryRow[] = [];
  readonly states: { type: string; name: string }[] = [];
  private readonly named = new Map<string, Row>();
  private readonly indexes = new Map<State, number>();
  private readonly keys = new Map<string, number>();

  constructor(
    private readonly store: SeriesStore,
    private readonly notes: Set<string>,
  ) {}

  /** An actor or a virtual machine that moves keeps its row. */
  rowOf({ kind, name }: ContainerInfo, host: string): Row {
    const isActor = kind === 'actor' || kind === 'other';
    const group = isActor ? groupOf(name) : 'hosts';
    const key = kind === 'other' ? `other ${this.rows.length}` : `${kind} ${name}`;
    let row = this.named.get(key);
    if (!row && this.rows.length < LIMITS.rows) row = this.addRow(key, name, group, isActor);
    if (!row) {
      this.notes.add(`Lines of the timeline beyond the first ${count(LIMITS.rows)} are merged by name.`);
      const like = this.named.has(`rest ${group}`) || this.rows.length < LIMITS.rows + 100 ? group : 'actors';
      return this.named.get(`rest ${like}`) ?? this.addRow(`rest ${like}`, `other ${like}`, like, isActor);
    }
    const { hosts } = row.summary;
    if (isActor && host && hosts.length < LISTED_HOSTS && hosts.at(-1) !== host) hosts.push(host);
    return row;
  }

  /** An actor shows the state that it entered last. A host that computes shows that, whatever it also moves. */
  show(time: number, stack: Stack): void {
    let entry = stack.top;
    if (!stack.isActors && entry?.below) entry = stack.list().find(({ state }) => state.name === 'execute') ?? entry;
    const series = entry && (entry.data ??= this.seriesOf(stack.row, entry.state));
    if (series === stack.shown) return;
    if (stack.shown) this.store.add(stack.shown, time, -1);
    if (series) this.store.add(series, time, 1);
    stack.shown = series;
  }

  private addRow(key: string, name: string, group: string, isActor: boolean): Row {
    const life = this.store.create();
    const summary = { name, group, isActor, hosts: [], life, states: [] };
    const row = { index: this.rows.push(summary) - 1, summary, life, series: [] };
    this.named.set(key, row);
    return row;
  }

  private seriesOf(row: Row, state: State): Series {
    const index = this.indexes.get(state) ?? this.addState(state);
    let series = row.series[index];
    if (!series) {
      series = row.series[index] = this.store.create();
      row.summary.states.push([index, series]);
    }
    return series;
  }

  private addState(state: State): number {
    const isKept = this.states.length < LIMITS.states;
    const { type, name } = isKept ? state : { type: state.type, name: 'other' };
    if (!isKept) this.notes.add(`States beyond the first ${LIMITS.states} count as "other".`);
    const index = getOrAdd(this.keys, `${type}\n${name}`, () => this.states.push({ type, name }) - 1);
    this.indexes.set(state, index);
    return index;
  }
}
