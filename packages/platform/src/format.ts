const PREFIXES = ['', 'k', 'M', 'G', 'T', 'P', 'E', 'Z', 'Y'];
const FRACTIONS = ['s', 'ms', 'us', 'ns', 'ps'];

const rounded = (value: number): number => Number(value.toPrecision(4));

function withPrefix(value: number, unit: string): string {
  let step = 0;
  while (Number.isFinite(value) && step < PREFIXES.length - 1 && Math.abs(rounded(value / 1000 ** step)) >= 1000)
    step++;
  return `${rounded(value / 1000 ** step)} ${PREFIXES[step]}${unit}`;
}

/** Flops per second as `2.5 Gf`. Like the other formatters, it keeps four digits, in a form that the parsers read. */
export function formatSpeed(flopsPerSecond: number): string {
  return withPrefix(flopsPerSecond, 'f');
}

/** Bytes per second as `125 MBps`. */
export function formatBandwidth(bytesPerSecond: number): string {
  return withPrefix(bytesPerSecond, 'Bps');
}

/** Bytes as `1.5 GB`. */
export function formatSize(bytes: number): string {
  return withPrefix(bytes, 'B');
}

/** Seconds as `50 us` or `12.5 s`. Long times stay in seconds, and keep all their whole digits. */
export function formatTime(seconds: number): string {
  if (Math.abs(seconds) >= 1000) return `${Math.round(seconds)} s`;
  let step = 0;
  while (seconds !== 0 && step < FRACTIONS.length - 1 && Math.abs(rounded(seconds * 1000 ** step)) < 1) step++;
  return `${rounded(seconds * 1000 ** step)} ${FRACTIONS[step]}`;
}
