import { quote, refuse } from './errors.js';

/** A number in the base unit (seconds, bytes, flops), or a text with a unit, such as `'125MBps'`. */
export type Quantity = number | string;

/** A kind of quantity, with its units. */
export interface Dimension {
  readonly name: string;
  readonly baseUnit: string;
  readonly examples: string;
  readonly units: ReadonlyMap<string, number>;
}

type Unit = readonly [string, number];

const powers = (prefixes: string, base: number): Unit[] =>
  prefixes.split(' ').map((prefix, i) => [prefix, base === 10 ? Number(`1e${3 * i + 3}`) : base ** (i + 1)]);
const DECIMAL: Unit[] = [['', 1], ...powers('k M G T P E Z Y', 10), ['K', 1e3]];
const BINARY = powers('Ki Mi Gi Ti Pi Ei Zi Yi', 1024);
const WORDS: Unit[] = [['', 1], ...powers('kilo mega giga tera peta exa zetta yotta', 10), ['zeta', 1e21]];
const prefixed = (prefixes: Unit[], unit: string, scale = 1): Unit[] =>
  prefixes.map(([prefix, factor]) => [prefix + unit, factor * scale]);
const dataUnits = (bytes: string, bits: string): Map<string, number> =>
  new Map([...prefixed([...DECIMAL, ...BINARY], bytes), ...prefixed([...DECIMAL, ...BINARY], bits, 1 / 8)]);

export const SPEED: Dimension = {
  name: 'speed',
  baseUnit: 'f',
  examples: 'f, kf, Mf, Gf or Tf (flops per second)',
  units: new Map([...prefixed(DECIMAL, 'f'), ...prefixed(WORDS, 'flops')]),
};
export const BANDWIDTH: Dimension = {
  name: 'bandwidth',
  baseUnit: 'Bps',
  examples: 'Bps, kBps, MBps, GBps or GiBps for bytes, or bps, Mbps or Gbps for bits',
  units: dataUnits('Bps', 'bps'),
};
const SIZE: Dimension = {
  name: 'size',
  baseUnit: 'B',
  examples: 'B, kB, MB, GB or GiB for bytes, or b, Mb or Gb for bits',
  units: dataUnits('B', 'b'),
};
export const TIME: Dimension = {
  name: 'time',
  baseUnit: 's',
  examples: 'w, d, h, m, s, ms, us, ns or ps',
  units: new Map(
    Object.entries({ w: 604800, d: 86400, h: 3600, m: 60, s: 1, ms: 1e-3, us: 1e-6, ns: 1e-9, ps: 1e-12 }),
  ),
};

const LEADING_NUMBER = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?/;

/** The value of a decimal number with nothing after it, or NaN. */
export function plainNumber(text: string): number {
  const trimmed = text.trim();
  const value = LEADING_NUMBER.exec(trimmed)?.[0] === trimmed ? Number(trimmed) : NaN;
  return Number.isFinite(value) ? value : NaN;
}

function unitAdvice(dimension: Dimension, digits: string, unit: string): string {
  if (/^,\d/.test(unit)) return `write a decimal point, as in "${digits}.${unit.slice(1, 20)}"`;
  const other = [SPEED, BANDWIDTH, SIZE, TIME].find(({ units }) => units.has(unit));
  const fault = other ? `${unit} is a unit of ${other.name}` : `${quote(unit)} is not a unit`;
  const respelt = unit
    .replace(/\/s(ec)?$/, dimension === BANDWIDTH ? 'ps' : '')
    .replace(/bits?/, 'b')
    .replace(/^[µμ]/, 'u')
    .replace(/^sec(onds?)?$/, 's')
    .replace(/^min$/, 'm')
    .replace(/^(.)flops?$/i, '$1f');
  const alike = [...dimension.units.keys()].filter((known) => known.toLowerCase() === respelt.toLowerCase());
  const near = dimension.units.has(respelt)
    ? [respelt]
    : alike.filter((known) => !known.startsWith('K') || known[1] === 'i');
  if (near.length === 0) return `${fault}. Use ${dimension.examples}`;
  return `${fault}. Did you mean ${near.map((known) => `"${digits}${known}"`).join(' or ')}?`;
}

/** A quantity in its base unit. `label` names it in errors. */
export function parseQuantity(dimension: Dimension, quantity: Quantity, label?: string): number {
  let value = quantity as number;
  const fail = (advice: string): never => {
    const shown = typeof quantity === 'string' ? quote(quantity) : String(quantity);
    return refuse(`${label ? `${label} ` : ''}${shown} is not a ${dimension.name}: ${advice}`);
  };
  if (typeof quantity === 'string') {
    const text = quantity.trim();
    const digits = LEADING_NUMBER.exec(text)?.[0] ?? fail(`write a number, then ${dimension.examples}`);
    const unit = text.slice(digits.length).trim();
    const factor = unit === '' ? 1 : (dimension.units.get(unit) ?? fail(unitAdvice(dimension, digits, unit)));
    // Dividing makes 50us exactly 5e-5.
    value = factor < 1 ? Number(digits) / Math.round(1 / factor) : Number(digits) * factor;
  }
  if (!Number.isFinite(value)) fail('it must be a finite number');
  if (value < 0) fail('it must not be negative');
  return value + 0;
}

/** Flops per second, from `'2.5Gf'` or a number. Like the other parsers, it throws an `InputError`. */
export function parseSpeed(speed: Quantity): number {
  return parseQuantity(SPEED, speed);
}

/** Bytes per second, from `'125MBps'`, `'1Gbps'` or a number. */
export function parseBandwidth(bandwidth: Quantity): number {
  return parseQuantity(BANDWIDTH, bandwidth);
}

/** Bytes, from `'4GiB'` or a number. */
export function parseSize(size: Quantity): number {
  return parseQuantity(SIZE, size);
}

/** Seconds, from `'50us'` or a number. */
export function parseTime(time: Quantity): number {
  return parseQuantity(TIME, time);
}
