import type { ContainerKind } from '../sink.js';

/**
 * A value over time, which is 0 until it is first set. With `times`, it is exact, and takes each value from that date.
 * Without, `values[i]` is its mean over the step number `i` of the summary.
 */
export interface SummarySeries {
  readonly times?: readonly number[];
  readonly values: ArrayLike<number>;
}

/** A zone or a resource. Series are given by their index in the summary. */
export interface SummaryNode {
  readonly kind: ContainerKind;
  readonly name: string;
  /** The index of its zone, or of a disk's host. The root, which comes first, has -1. */
  readonly parent: number;
  /** Set if it stands for several resources, beyond the limit. */
  count?: number;
  readonly isFatpipe?: boolean;
  /** `capacity` counts all cores. The last four are a disk's. */
  readonly series: Partial<Record<'capacity' | 'use' | 'read' | 'write' | 'readCapacity' | 'writeCapacity', number>>;
  readonly categories: [category: number, series: number][];
}

/** A line of the timeline: an actor, or a host that has states of its own. */
export interface SummaryRow {
  readonly name: string;
  /** The name that it shares with its like: `worker` for `worker-3-12`. */
  readonly group: string;
  readonly isActor: boolean;
  /** The hosts that it has been on, the first few of them. */
  readonly hosts: string[];
  /** How many of its members are alive: 0 or 1, unless it stands for several. */
  readonly life: number;
  /** How many of its members show each state. A member shows one state of each type at a time. */
  readonly states: [state: number, series: number][];
}

/** A trace, cut down to a size that does not depend on the length of the run. */
export interface TraceSummary {
  readonly duration: number;
  /** The width in seconds of the steps of aggregated series. Absent if all series are exact. */
  readonly step: number | undefined;
  readonly series: readonly SummarySeries[];
  readonly nodes: readonly SummaryNode[];
  readonly edges: readonly (readonly [node: number, node: number])[];
  readonly categories: readonly string[];
  readonly rows: readonly SummaryRow[];
  readonly states: readonly { readonly type: string; readonly name: string }[];
  readonly actorCount: number;
  /** All those that arrived; `messages` may be a sample. */
  readonly messageCount: number;
  readonly messages: readonly (readonly [
    fromRow: number,
    toRow: number,
    start: number,
    end: number,
    bytes: number | null,
    label: string,
  ])[];
  /** Named activities that belong to no actor. */
  readonly tasks: readonly (readonly [row: number, start: number, end: number, name: string])[];
  readonly marks: readonly (readonly [time: number, label: string])[];
  /** A sentence on each thing that was aggregated or left out. */
  readonly notes: readonly string[];
}
