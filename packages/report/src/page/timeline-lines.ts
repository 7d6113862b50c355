import { groups } from 'd3';
import type { SummaryRow } from '@sim/trace';
import { count } from './format.js';

/** A line of the timeline: one row, or the mean of a family of rows. */
export interface Line {
  readonly name: string;
  readonly rows: readonly SummaryRow[];
  /** Set on the line of a family, which a click opens or closes. */
  readonly family?: string;
}

/**
 * A line for each row, if they fit. Otherwise each large family shows its mean and its first members, so that the
 * many do not push the few out of sight.
 */
export function linesOf(rows: readonly SummaryRow[], room: number, opened: ReadonlySet<string>): Line[] {
  const single = (row: SummaryRow): Line => ({ name: row.name, rows: [row] });
  if (rows.length <= room) return rows.map(single);
  const families = groups(rows, (row) => row.group);
  const share = Math.max(2, Math.floor(room / families.length));
  return families.flatMap(([family, members]) => {
    if (members.length <= share) return members.map(single);
    const isOpen = opened.has(family);
    const head = { name: `${isOpen ? '−' : '+'} ${family} ×${count(members.length)}`, rows: members, family };
    return [head, ...(isOpen ? members : members.slice(0, share - 1)).map(single)];
  });
}
