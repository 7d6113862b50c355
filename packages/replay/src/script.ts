import { Action } from './action.js';
import type { Page, Spool } from './spool.js';

/** An actor holds one page at a time. */
const PAGE_CHARACTERS = 4096;

/** One actor's lines of one file, in order. */
export class Script {
  count = 0;
  private readonly pages: Page[] = [];
  private lines: string[] = [];
  private characters = 0;

  constructor(
    private readonly spool: Spool,
    readonly file: string,
    readonly actor: string,
    readonly firstLine: number,
  ) {}

  /** The line's number is kept in place of the actor's name. */
  add(line: number, fields: readonly string[]): void {
    const text = fields.with(0, String(line)).join(' ');
    this.count++;
    this.lines.push(text);
    this.characters += text.length;
    if (this.characters >= PAGE_CHARACTERS) this.endPage();
  }

  endPage(): void {
    if (this.lines.length > 0) this.pages.push(this.spool.store(this.lines.join('\n')));
    this.lines = [];
    this.characters = 0;
  }

  *actions(): Generator<Action> {
    for (const page of this.pages) {
      const text = `${this.spool.load(page)}\n`;
      for (let start = 0, end; (end = text.indexOf('\n', start)) >= 0; start = end + 1) {
        const fields = text.slice(start, end).split(' ');
        const line = Number(fields[0]);
        fields[0] = this.actor;
        yield new Action(this.file, line, fields);
      }
    }
  }
}
