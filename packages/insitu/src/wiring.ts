import { decompose, type Box } from '@sim/dtlmod';
import type { Description, PublishedEntry, ReadEntry, StreamEntry } from './schema.js';

/** An entry of an application, and where it stands in the file. */
export interface Use<Entry> {
  readonly application: string;
  readonly ranks: number;
  readonly entry: Entry;
  readonly path: readonly PropertyKey[];
}

/** All that the applications publish, or all that they read, in the order of the file. */
export function usesOf(description: Description, kind: 'publishes'): Use<PublishedEntry>[];
export function usesOf(description: Description, kind: 'reads'): Use<ReadEntry>[];
export function usesOf({ applications }: Description, kind: 'publishes' | 'reads'): Use<unknown>[] {
  return Object.entries(applications).flatMap(([application, { ranks, [kind]: entries }]) =>
    entries.map((entry, i) => ({ application, ranks, entry, path: ['applications', application, kind, i] })),
  );
}

export function onStream<Entry extends { stream: string }>(uses: readonly Use<Entry>[], name: string): Use<Entry>[] {
  return uses.filter(({ entry }) => entry.stream === name);
}

/**
 * The streams, each after those that its publisher reads or publishes first. Staging makes both sides meet, so a join
 * that waited for a later stream first would block the application that has yet to feed it.
 */
export function streamsInTurn({ applications }: Description): string[] {
  const streams = new Set<string>();
  const waiting = new Set(Object.values(applications));
  // Each pass takes one application or more, as loops are refused.
  while (waiting.size > 0) {
    for (const application of waiting) {
      if (!application.reads.every(({ stream }) => streams.has(stream))) continue;
      for (const { stream } of application.publishes) streams.add(stream);
      waiting.delete(application);
    }
  }
  return [...streams];
}

/** The stream's reduction, if it applies to that variable. */
export function reductionOf({ reduction }: StreamEntry, variable: string): StreamEntry['reduction'] {
  return (reduction?.variables?.includes(variable) ?? true) ? reduction : undefined;
}

export function shapeOf({ shape }: PublishedEntry): readonly number[] {
  return shape ?? [1];
}

/** What a reader's ranks share out, in the coordinates of the blocks that are published. */
export function regionOf(read: ReadEntry, published: PublishedEntry, stream: StreamEntry): Box {
  const shape = shapeOf(published);
  const region = read.selection ?? { start: shape.map(() => 0), count: shape };
  const reduction = reductionOf(stream, read.variable);
  if (reduction?.method !== 'decimation' || reduction.by === 'subscribers') return region;
  const start = region.start.map((from, d) => Math.ceil(from / reduction.stride[d]));
  const ends = region.start.map((from, d) => Math.ceil((from + region.count[d]) / reduction.stride[d]));
  return { start, count: ends.map((end, d) => end - start[d]) };
}

/** One rank's part of a region. Each has the whole of a scalar, and of a region with no dimension to split. */
export function partOf(region: Box, rank: number, ranks: number, split: readonly number[] | undefined): Box {
  if (split?.length === 0 || region.count.includes(0) || region.count.every((count) => count === 1)) return region;
  const { start, count } = decompose(region.count, { rank, ranks, split });
  return { start: start.map((from, d) => from + region.start[d]), count };
}

/** The name of the file system that a stream would use with the File engine. */
export function fileSystemOf({ fileSystems }: Description, { fileSystem }: StreamEntry): string | undefined {
  const names = Object.keys(fileSystems);
  return fileSystem ?? (names.length === 1 ? names[0] : undefined);
}
