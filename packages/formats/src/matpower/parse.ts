import { InputError } from '@switchcurve/model';
import { quote } from '../foreign/findings';
import { checkLimit } from '../limits';
import { type Token, tokenise } from './tokens';

export interface Row {
  readonly line: number;
  readonly cells: readonly (number | string)[];
}

/** `mpc.NAME = …`. A number or a text is a table of one cell. */
export interface Assignment {
  readonly field: string;
  readonly line: number;
  readonly rows: readonly Row[];
}

const ONLY_DATA = 'a case is read as data and never run, so save it with savecase first';

/** Reads the assignments of literal values, and refuses any statement that would have to be run. */
export function parseAssignments(source: string): Assignment[] {
  const next = tokenise(source);
  let token = next();
  let cellCount = 0;

  const advance = (): Token => {
    const passed = token;
    token = next();
    return passed;
  };
  const is = (symbol: string): boolean => token.kind === 'symbol' && token.text === symbol;
  const isWord = (word: string): boolean => token.kind === 'name' && token.text === word;
  const take = (symbol: string): boolean => is(symbol) && Boolean(advance());
  const endsLine = (): boolean => token.kind === 'line end' || token.kind === 'file end';
  const endsStatement = (): boolean => endsLine() || is(';') || is(',');
  const fail = (expected: string, advice = ONLY_DATA): never => {
    const found = endsLine() ? `the ${token.kind}` : quote(token.text);
    throw new InputError(`line ${token.line}: expected ${expected}, but found ${found}; ${advice}`);
  };
  const name = (expected: string): string =>
    token.kind === 'name' ? advance().text : fail(expected);

  /** The struct that the function returns. Version 1 returns each table by itself. */
  function header(): string | undefined {
    advance();
    const struct = is('[') ? undefined : name('the name of the case');
    const outputs: string[] = [];
    for (let named = false; !endsLine() && !is(';'); advance()) {
      named ||= is('=');
      if (!named && token.kind === 'name') outputs.push(token.text);
    }
    return struct ?? (outputs.length === 1 ? outputs[0] : undefined);
  }

  function cell(field: string): number | string {
    checkLimit('cells', ++cellCount, `line ${token.line}`);
    if (token.kind === 'text') return advance().text;
    if (token.kind !== 'number') return fail(`a plain number in ${field}`);
    return Number(advance().text.replace(/d/i, 'e').replace(/inf/i, 'Infinity'));
  }

  function table(field: string, closer: string): Row[] {
    const rows: Row[] = [];
    while (!take(closer)) {
      if (token.kind === 'file end') fail(`"${closer}" to close ${field}`, 'the file is cut short');
      if (is(';') || endsLine()) advance();
      else rows.push(row(field, closer));
    }
    return rows;
  }

  function row(field: string, closer: string): Row {
    const { line } = token;
    const cells = [cell(field)];
    for (let comma = take(','); !is(';') && !is(closer) && !endsLine(); comma = take(',')) {
      if (!comma && !token.spaced) fail(`a space or a comma between the numbers of ${field}`);
      cells.push(cell(field));
    }
    return { line, cells };
  }

  function assignment(struct: string | undefined): Assignment {
    const { line } = token;
    const expected = `an assignment such as "${struct ? `${struct}.` : ''}bus = […]"`;
    if (struct && !isWord(struct)) fail(expected);
    const path = [name(expected)];
    while (take('.')) path.push(name('the name of a field'));
    const whole = path.join('.').slice(0, 100);
    if (!take('=')) fail(`"=" after ${whole}`);

    const closer = take('[') ? ']' : take('{') ? '}' : undefined;
    const rows = closer ? table(whole, closer) : [{ line, cells: [cell(whole)] }];
    if (!endsStatement()) fail(`the end of the statement that sets ${whole}`);
    return { field: path.slice(struct ? 1 : 0).join('.'), line, rows };
  }

  while (token.kind === 'line end') advance();
  const struct = isWord('function') ? header() : 'mpc';
  const assignments: Assignment[] = [];
  while (token.kind !== 'file end' && !isWord('return')) {
    if (endsStatement() || ['end', 'endfunction', 'define_constants'].some(isWord)) advance();
    else assignments.push(assignment(struct));
  }
  return assignments;
}
