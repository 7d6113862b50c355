const CAPACITY = 1 << 18;
/** What the short writes of one event may add between two calls of `endEvent`. */
const SLACK = 1024;
const encoder = new TextEncoder();

/** The four digits of each number below 10,000, as one little-endian word. */
const QUADS = Uint32Array.from({ length: 10_000 }, (_, n) => {
  const digit = (unit: number): number => 48 + (Math.floor(n / unit) % 10);
  return digit(1000) | (digit(100) << 8) | (digit(10) << 16) | (digit(1) << 24);
});
const POWERS = Array.from({ length: 9 }, (_, exponent) => 10 ** exponent);

/** Text that is encoded once, and copied four bytes at a time. */
export class Phrase {
  readonly words: number[] = [];
  readonly length: number;

  constructor(readonly text: string) {
    const bytes = encoder.encode(text);
    this.length = bytes.length;
    for (let i = 0; i < bytes.length; i += 4) {
      this.words.push(bytes[i] | (bytes[i + 1] << 8) | (bytes[i + 2] << 16) | (bytes[i + 3] << 24));
    }
  }
}

/** Builds a file in one reused buffer. Joining strings and `toFixed` would cost several times the simulation itself. */
export class ByteWriter {
  private readonly bytes = new Uint8Array(CAPACITY + SLACK);
  private readonly view = new DataView(this.bytes.buffer);
  private at = 0;
  /** The last date, and where it stands in the buffer. */
  private lastDate = NaN;
  private dateStart = 0;
  private dateLength = 0;

  constructor(private readonly output: (bytes: Uint8Array) => void) {}

  flush(): void {
    const { at } = this;
    this.at = 0;
    this.lastDate = NaN;
    if (at > 0) this.output(this.bytes.subarray(0, at));
  }

  endEvent(): void {
    this.bytes[this.at++] = 10;
    if (this.at > CAPACITY) this.flush();
  }

  char(code: number): void {
    this.bytes[this.at++] = code;
  }

  text(text: string): void {
    if (this.at + 3 * text.length > CAPACITY) this.flush();
    if (3 * text.length > CAPACITY) this.output(encoder.encode(text));
    else this.at += encoder.encodeInto(text, this.bytes.subarray(this.at)).written;
  }

  phrase(phrase: Phrase): void {
    const { view, at } = this;
    const { words, length } = phrase;
    if (at + length > CAPACITY) return this.text(phrase.text);
    for (let i = 0; i < words.length; i++) view.setInt32(at + 4 * i, words[i], true);
    this.at = at + length;
  }

  /** As `fixed`, for a number that is often the same as the last time. */
  date(date: number, decimals: number): void {
    const { view, at, dateStart, dateLength } = this;
    if (date === this.lastDate) {
      for (let i = 0; i < dateLength; i += 4) view.setInt32(at + i, view.getInt32(dateStart + i, true), true);
      this.at = at + dateLength;
      return;
    }
    this.fixed(date, decimals);
    this.lastDate = date;
    this.dateStart = at;
    this.dateLength = this.at - at;
  }

  /** A finite number, never with an exponent. */
  fixed(value: number, decimals: number): void {
    if (!(value >= 0 && value < 1e15 && decimals <= 8)) return this.ascii(slowFixed(value, decimals));
    let whole = Math.floor(value);
    let fraction = Math.round((value - whole) * POWERS[decimals]);
    if (fraction === POWERS[decimals]) {
      whole++;
      fraction = 0;
    }
    this.whole(whole);
    if (decimals === 0) return;
    this.char(46);
    this.digits(fraction | 0, decimals);
  }

  /** A whole number from 0 to 1e15. */
  whole(value: number): void {
    if (value >= 1e8) {
      const high = Math.floor(value / 1e8);
      this.small(high | 0);
      this.digits((value - high * 1e8) | 0, 8);
    } else this.small(value | 0);
  }

  private small(n: number): void {
    if (n < 1e4) this.digits(n, n < 100 ? (n < 10 ? 1 : 2) : n < 1000 ? 3 : 4);
    else this.digits(n, n < 1e6 ? (n < 1e5 ? 5 : 6) : n < 1e7 ? 7 : 8);
  }

  /** From 1 to 8 digits, with leading zeros. */
  private digits(n: number, count: number): void {
    const { view, at } = this;
    if (count <= 4) view.setInt32(at, QUADS[n] >>> (32 - 8 * count), true);
    else {
      const high = (n / 10_000) | 0;
      view.setInt32(at, QUADS[high] >>> (64 - 8 * count), true);
      view.setInt32(at + count - 4, QUADS[n - high * 10_000], true);
    }
    this.at = at + count;
  }

  private ascii(text: string): void {
    for (let i = 0; i < text.length; i++) this.char(text.charCodeAt(i));
  }
}

function slowFixed(value: number, decimals: number): string {
  if (Math.abs(value) < 1e21) return value.toFixed(decimals);
  const finite = Math.max(-Number.MAX_VALUE, Math.min(value, Number.MAX_VALUE));
  return `${BigInt(finite)}${(0).toFixed(decimals).slice(1)}`;
}
