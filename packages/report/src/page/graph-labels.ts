/** A name under a shape: `x` is its middle, and `y` its baseline. */
export interface Label {
  readonly text: string;
  readonly x: number;
  readonly y: number;
  /** It gives way to the others. */
  readonly isMinor: boolean;
}

const LINE_HEIGHT = 12;

export const widthOf = (text: string): number => 6.2 * text.length;

/** The labels that can be read together, beside those that are there in any case. The others are left to tooltips. */
export function legible(labels: readonly Label[], fixed: readonly Label[]): Label[] {
  const kept = [...fixed];
  for (const label of labels.toSorted((a, b) => Number(a.isMinor) - Number(b.isMinor))) {
    const overlaps = ({ text, x, y }: Label): boolean =>
      Math.abs(y - label.y) < LINE_HEIGHT && Math.abs(x - label.x) < (widthOf(text) + widthOf(label.text)) / 2 + 2;
    if (!kept.some(overlaps)) kept.push(label);
  }
  return kept.slice(fixed.length);
}
