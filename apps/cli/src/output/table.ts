import Table from 'cli-table3';
import { printable } from './printable.js';

export type Cell = string | number;

interface TableOptions {
  readonly head?: readonly string[];
  /** By column. Left by default. */
  readonly align?: readonly ('left' | 'right')[];
}

const BORDERS = ['top', 'bottom'].flatMap((side) => [side, `${side}-mid`, `${side}-left`, `${side}-right`]);
const NO_LINES = Object.fromEntries(
  [...BORDERS, 'left', 'left-mid', 'mid', 'mid-mid', 'right', 'right-mid'].map((part) => [part, '']),
);

/** Aligned columns with no frame, and no line end after the last row. Cells are made printable. */
export function formatTable(rows: readonly (readonly Cell[])[], { head, align = [] }: TableOptions = {}): string {
  const table = new Table({
    chars: { ...NO_LINES, middle: '  ' },
    colAligns: [...align],
    style: { head: [], border: [], 'padding-left': 0, 'padding-right': 0, compact: true },
  });
  for (const row of head ? [head, ...rows] : rows) table.push(row.map((cell) => printable(String(cell))));
  return table.toString().replace(/ +$/gm, '');
}

/** A number for people: whole ones in full, others to nine digits. */
export function formatNumber(value: number): string {
  return String(Number.isInteger(value) ? value : Number(value.toPrecision(9)));
}
