import { format } from 'd3';

const withPrefix = format('.3~s');

/** `1.25 GB/s` for a value of 1.25e9 and the unit `B/s`. */
export function quantity(value: number, unit: string): string {
  return withPrefix(value).replace(/^([−\d.]+)(\D?)$/, `$1 $2${unit}`);
}

/** No whole digit is lost. */
function rounded(value: number, digits: number): string {
  const maximumSignificantDigits = Math.max(digits, Math.ceil(Math.log10(value || 1)));
  return value.toLocaleString('en-US', { maximumSignificantDigits });
}

export function seconds(value: number, digits = 4): string {
  if (value === 0 || value >= 1) return `${rounded(value, digits)} s`;
  return format(`.${digits}~s`)(value).replace(/^([−\d.]+)(\D?)$/, '$1 $2s');
}

export function percent(share: number): string {
  if (share > 1e-9 && share < 0.0005) return '<0.1%';
  return `${(100 * Math.max(0, share)).toFixed(1)}%`;
}

export const number = (value: number): string => value.toLocaleString('en-US', { maximumSignificantDigits: 6 });

export const count = (n: number): string => n.toLocaleString('en-US');

export const plural = (n: number, noun: string): string => `${count(n)} ${noun}${n === 1 ? '' : 's'}`;

export const shorten = (text: string, length: number): string =>
  text.length > length ? `${text.slice(0, length - 1)}…` : text;

/** In a legend or a sentence. Tooltips have the whole name. */
export const LONGEST_NAME = 60;
