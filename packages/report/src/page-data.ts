import type { TraceSummary } from '@sim/trace';

/** A headline figure of the caller's, such as `{ label: 'Energy', value: '12.5 kJ' }`. */
export interface ReportFigure {
  readonly label: string;
  readonly value: string;
}

/** A table of the caller's. Numbers are shown to six digits, and aligned right. */
export interface ReportTable {
  readonly title: string;
  readonly columns: readonly string[];
  readonly rows: readonly (readonly (string | number)[])[];
}

/** What a page says beside the trace. All of it is shown as plain text. */
export interface ReportOptions {
  readonly title?: string;
  readonly subtitle?: string;
  /** Something that the reader must know first, such as that the run failed. */
  readonly warning?: string;
  readonly figures?: readonly ReportFigure[];
  /** The first 1,000 rows of each are shown. */
  readonly tables?: readonly ReportTable[];
  /** Blocks that are shown in a fixed-width font, as on a terminal. */
  readonly texts?: readonly string[];
}

/** All the series of a summary, end to end. The arrays are in base 64. */
export interface PackedSeries {
  /** For each series: its length, and if it is aggregated, the value of one unit of `steps`. */
  readonly shapes: readonly (readonly [length: number, unit?: number])[];
  /** Of the exact series: 64-bit dates and 32-bit values. */
  readonly times: string;
  readonly values: string;
  /** Of the aggregated series: 16-bit whole numbers. */
  readonly steps: string;
}

/** The JSON that a page holds. */
export interface PageData extends ReportOptions, Omit<TraceSummary, 'series'> {
  readonly title: string;
  readonly series: PackedSeries;
}
