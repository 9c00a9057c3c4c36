export interface Token {
  readonly kind: 'number' | 'name' | 'text' | 'symbol' | 'line end' | 'file end';
  readonly text: string;
  readonly line: number;
  /** Whether space comes before it. MATLAB reads `[1 -2]` as two numbers, and `[1-2]` as one. */
  readonly spaced: boolean;
}

const SPACE = /[^\S\r\n]+/y;
const LINE_END = /\r\n?|\n/y;
const COMMENT = /[%#][^\r\n]*/y;
const CONTINUATION = /\.\.\.[^\r\n]*(?:\r\n?|\n|$)/y;
const BLOCK_MARK = /[^\S\r\n]*[%#]([{}])[^\S\r\n]*(?=[\r\n]|$)/y;
const REST_OF_LINE = /[^\r\n]*/y;
const NUMBER = /[+-]?(?:(?:\d+(?:\.(?!\.\.)\d*)?|\.\d+)(?:[ed][+-]?\d+)?|inf|nan)(?!\w)/iy;
const NAME = /[a-z]\w*/iy;
const QUOTED = /'[^'\r\n]*'|"[^"\r\n]*"/y;
const SYMBOL = /\w+|[^]/y;

/** Hands out the tokens of MATLAB text one by one, without its comments and continuations. */
export function tokenise(source: string): () => Token {
  let at = 0;
  let line = 1;
  let startsLine = true;

  function take(pattern: RegExp): string | undefined {
    pattern.lastIndex = at;
    if (!pattern.test(source)) return undefined;
    return source.slice(at, (at = pattern.lastIndex));
  }

  /** `%{` and `%}`, each alone on its line, enclose a comment, and may nest. */
  function skipBlockComment(): void {
    for (let depth = 0; ; line++) {
      BLOCK_MARK.lastIndex = at;
      const mark = BLOCK_MARK.exec(source)?.[1];
      if (mark) depth += mark === '{' ? 1 : -1;
      if (depth <= 0) return;
      take(REST_OF_LINE);
      if (!take(LINE_END)) return;
    }
  }

  /** A doubled quote stands for a quote, and so carries the text on. */
  function takeText(): string | undefined {
    const start = at;
    if (!take(QUOTED)) return undefined;
    while (source[at] === source[start] && take(QUOTED));
    return source.slice(start + 1, at - 1);
  }

  return () => {
    const start = at;
    if (startsLine) skipBlockComment();
    for (take(SPACE); take(CONTINUATION); take(SPACE)) line++;
    take(COMMENT);

    const spaced = startsLine || at > start;
    const token = (kind: Token['kind'], text: string | undefined): Token | undefined =>
      text === undefined ? undefined : { kind, text, line, spaced };
    const next = token('number', take(NUMBER)) ??
      token('line end', take(LINE_END)) ??
      token('name', take(NAME)) ??
      token('text', takeText()) ??
      token('symbol', take(SYMBOL)) ?? { kind: 'file end', text: '', line, spaced };
    startsLine = next.kind === 'line end';
    if (startsLine) line++;
    return next;
  };
}
