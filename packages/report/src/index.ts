export type { ReportFigure, ReportOptions, ReportTable } from './page-data.js';
export { renderReport } from './render-report.js';
