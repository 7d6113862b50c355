import type { PlatformWarning } from '../platform.js';

/** One XML file that is being read. */
export class XmlFile {
  private readonly warned = new Set<string>();

  constructor(
    readonly name: string,
    /** Its dialect. A bare series of tags has that of the file that includes it. */
    public version: number,
    private readonly warnings: PlatformWarning[],
  ) {}

  /** Warns of the first use of a construct in this file. */
  warnOnce(construct: string, message: string, line: number): void {
    if (this.warned.has(construct)) return;
    this.warned.add(construct);
    this.warnings.push({ message, place: { file: this.name, line } });
  }
}
