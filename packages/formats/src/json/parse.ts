import { InputError } from '@switchcurve/model';
import { type Findings, quote } from '../findings';
import { checkLimit } from '../limits';

const SPACE = /[ \t\r\n]*/y;
const LITERAL = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?|true|false|null/y;
/** Most of a large case is lists of numbers, which this passes over many at a time. */
const RUN_OF_LITERALS = new RegExp(`(?:${SPACE.source}(?:${LITERAL.source}),){1,1000}`, 'y');
const PLAIN_TEXT = /[ !#-[\]-\uffff]*/y;
const ESCAPE = /\\(?:["\\/bfnrt]|u[\da-fA-F]{4})/y;
const WORD = /[\w.+-]{1,20}|[^]/y;

/**
 * `JSON.parse`, after a pass for what that leaves unsaid: the line and column of a fault,
 * a repeated key whose first value would be lost, and the depth of nesting.
 */
export function parseJson(name: string, text: string, findings: Findings): unknown {
  let at = 0;

  const place = (index = at): string => `${name}, ${lineAndColumn(text, index)}`;
  const skip = (pattern: RegExp): boolean => {
    pattern.lastIndex = at;
    if (!pattern.test(text)) return false;
    at = pattern.lastIndex;
    return true;
  };
  const take = (character: string): boolean => {
    skip(SPACE);
    if (text[at] !== character) return false;
    at++;
    return true;
  };
  const fail = (expected: string): never => {
    const start = at;
    const found = skip(WORD) ? quote(text.slice(start, at)) : 'the end of the file';
    throw new InputError(`${place(start)}: not valid JSON: expected ${expected}, found ${found}`);
  };

  function restOfString(): void {
    do skip(PLAIN_TEXT);
    while (skip(ESCAPE));
    if (text[at] !== '"') fail('a closing quote');
    at++;
  }

  function restOfObject(depth: number): void {
    if (take('}')) return;
    const keys = new Set<string>();
    do {
      if (!take('"')) fail('a key in double quotes');
      const start = at - 1;
      restOfString();
      const raw = text.slice(start + 1, at - 1);
      const key = raw.includes('\\') ? (JSON.parse(`"${raw}"`) as string) : raw;
      if (keys.has(key)) findings.fault(place(start), `the key ${quote(key)} is repeated`);
      keys.add(key);
      if (!take(':')) fail('":"');
      value(depth);
    } while (take(','));
    if (!take('}')) fail('"," or "}"');
  }

  function restOfArray(depth: number): void {
    if (take(']')) return;
    do {
      skip(RUN_OF_LITERALS);
      value(depth);
    } while (take(','));
    if (!take(']')) fail('"," or "]"');
  }

  function value(depth: number): void {
    checkLimit('levels of nesting', depth, name);
    if (take('{')) restOfObject(depth + 1);
    else if (take('[')) restOfArray(depth + 1);
    else if (take('"')) restOfString();
    else if (!skip(LITERAL)) fail('a value');
  }

  value(0);
  const end = at;
  if (take('}')) findings.warn(place(at - 1), 'ignored a stray "}" after the end of the JSON');
  skip(SPACE);
  if (at < text.length) fail('the end of the file');
  findings.throwFaults();
  return JSON.parse(text.slice(0, end));
}

function lineAndColumn(text: string, index: number): string {
  const lineEnd = /\r\n?|\n/g;
  let line = 1;
  let start = 0;
  while (lineEnd.test(text) && lineEnd.lastIndex <= index) {
    line++;
    start = lineEnd.lastIndex;
  }
  return `line ${line}, column ${index - start + 1}`;
}
