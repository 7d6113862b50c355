import { Lexer, type Token, type Tokens } from 'marked';

/** A code block of the manual that must work. */
export interface Example {
  /** `FILE:LINE` of its opening fence. */
  readonly place: string;
  readonly code: string;
  /** For an application: the options that its fence adds to `sim run`. */
  readonly appOptions?: readonly string[];
  readonly expected?: string;
}

function flatten(tokens: readonly Token[]): Token[] {
  return tokens.flatMap((token) => {
    if (token.type === 'list') return (token as Tokens.List).items.flatMap((item) => flatten(item.tokens));
    return token.type === 'space' ? [] : [token];
  });
}

const isCode = (token?: Token): token is Tokens.Code => token?.type === 'code';

/** The `ts` blocks of a page, but for those marked `ts fragment`. */
export function findExamples(file: string, markdown: string): Example[] {
  const fenceLines = markdown.split('\n').flatMap((line, index) => (/^\s*`{3,}ts(\s|$)/.test(line) ? [index + 1] : []));
  const tokens = flatten(Lexer.lex(markdown));
  return tokens.flatMap((token, index): Example[] => {
    if (!isCode(token)) return [];
    const [language, kind, ...options] = (token.lang ?? '').split(/\s+/);
    if (language !== 'ts') return [];
    const place = `${file}:${fenceLines.shift()}`;
    if (kind === 'fragment') return [];
    if (kind && kind !== 'app') throw new Error(`${place}: "ts ${kind}" must be "ts", "ts app" or "ts fragment".`);
    const next = tokens[index + 1];
    const expected = isCode(next) && next.lang === 'text' ? next.text : undefined;
    return [{ place, code: token.text, appOptions: kind ? options : undefined, expected }];
  });
}
