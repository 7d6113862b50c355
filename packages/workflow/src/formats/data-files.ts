import type { Draft, DraftTask } from './draft.js';

interface DataFile {
  readonly bytes: number;
  readonly producers: Set<DraftTask>;
  readonly consumers: Set<DraftTask>;
}

/** Picks, among the tasks that write a file, those that a reader gets it from. */
type SourceRule = (producers: ReadonlySet<DraftTask>, consumer: DraftTask) => readonly DraftTask[];

/** The files that tasks read and write, which become transfers. */
export class DataFiles {
  private readonly files = new Map<string, DataFile>();

  /** The first size that a file is given holds. */
  use(task: DraftTask, direction: 'input' | 'output', name: string, bytes: number): void {
    let file = this.files.get(name);
    if (!file) this.files.set(name, (file = { bytes: Math.floor(bytes), producers: new Set(), consumers: new Set() }));
    (direction === 'input' ? file.consumers : file.producers).add(task);
  }

  /** One transfer for each producer and consumer, by file name. `root` and `end` stand in where there is none. */
  toTransfers(draft: Draft, root: DraftTask, end: DraftTask, sourcesOf: SourceRule = (all) => [...all]): DraftTask[] {
    const transfers = [];
    for (const name of [...this.files.keys()].sort()) {
      const { bytes, producers, consumers } = this.files.get(name) as DataFile;
      for (const consumer of consumers.size > 0 ? consumers : [end]) {
        const sources = sourcesOf(producers, consumer);
        for (const producer of sources.length > 0 ? sources : [root]) {
          transfers.push(draft.transfer(`${producer.name}_${name}_${consumer.name}`, bytes, producer, consumer));
        }
      }
    }
    return transfers;
  }
}
