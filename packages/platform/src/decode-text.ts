import { InputError } from '@sim/kernel';

/** How to read a text file. */
export interface TextOptions {
  /** If given, bytes that are not UTF-8 and declare no encoding are read as Windows-1252 and reported here, not refused. */
  readonly onGuess?: (message: string, line: number) => void;
}

function decode(bytes: Uint8Array, encoding: string): string {
  const decoder = new TextDecoder(encoding, { fatal: true });
  if (decoder.encoding !== 'windows-1252') return decoder.decode(bytes);
  // Unless they stream, some versions of Node read Windows-1252 as Latin-1.
  return decoder.decode(bytes, { stream: true });
}

/** The encoding that a byte-order mark, the zeros of UTF-16 or an XML declaration gives. */
function markedEncoding(bytes: Uint8Array): string | undefined {
  const [first, second] = bytes;
  if (first === 0xef && second === 0xbb) return 'utf-8';
  if ((first === 0xff && second === 0xfe) || (first > 0 && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second > 0)) return 'utf-16be';
  const head = String.fromCharCode(...bytes.subarray(0, 512));
  const declared = /^\s*<\?xml\s[^>]*?encoding\s*=\s*["']([^"']+)/.exec(head)?.[1];
  // A declaration that can be read byte by byte is not in UTF-16, whatever it says; UTF-8 is only what editors leave there.
  return declared === undefined || /^(utf-?(8|16)|(us-)?ascii)/i.test(declared)
    ? undefined
    : declared.replace(/^latin-1$/i, 'latin1');
}

/** The text of a file's bytes, without its byte-order mark. `name` is for errors. */
export function decodeText(bytes: Uint8Array, name: string, { onGuess }: TextOptions = {}): string {
  const marked = markedEncoding(bytes);
  let text: string;
  try {
    text = decode(bytes, marked ?? 'utf-8');
  } catch {
    if (marked)
      throw new InputError(`${name}:1: the file cannot be read as ${marked}, which it claims: save it as UTF-8`);
    const lenient = new TextDecoder().decode(bytes);
    const line = lenient.slice(0, lenient.indexOf('\ufffd')).split(/\r\n?|\n/).length;
    const fault = 'this line is not UTF-8, and the file declares no other encoding';
    if (!onGuess && !bytes.includes(0)) throw new InputError(`${name}:${line}: ${fault}: save it as UTF-8`);
    text = decode(bytes, 'windows-1252');
    onGuess?.(`${fault}: it is read as Windows-1252`, line);
  }
  if (text.includes('\0'))
    throw new InputError(`${name}:1: this is not text in UTF-8 or UTF-16: is the file compressed?`);
  return text;
}
