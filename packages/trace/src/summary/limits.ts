/** What keeps a summary small enough for a page. What goes beyond is merged or sampled, and a note says so. */
export const LIMITS = {
  resources: 20_000,
  edges: 50_000,
  rows: 5000,
  categories: 64,
  categorySeries: 30_000,
  states: 64,
  messages: 20_000,
  tasks: 20_000,
  marks: 2000,
} as const;

export const count = (n: number): string => n.toLocaleString('en-US');
