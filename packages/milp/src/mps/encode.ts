import { ONE, type Program } from '../program/program';
import type { Names } from './names';

const OBJECTIVE = 'cost';
/** The whole text may be longer than a string can be, so it is encoded in pieces of this many characters. */
const PIECE = 2 ** 20;

/** A program in free MPS. Its fixed cost is that of a column fixed at 1, which every solver reads alike. */
export function encodeMps(title: string, program: Program, names: Names): Uint8Array {
  const encoder = new TextEncoder();
  const pieces: Uint8Array[] = [];
  let text = `NAME ${title}\n`;
  for (const section of [rowLines, columnLines, limitLines, boundLines]) {
    for (const line of section(program, names)) {
      text += `${line}\n`;
      if (text.length < PIECE) continue;
      pieces.push(encoder.encode(text));
      text = '';
    }
  }
  pieces.push(encoder.encode(`${text}ENDATA\n`));

  const bytes = new Uint8Array(pieces.reduce((sum, { length }) => sum + length, 0));
  pieces.reduce((offset, piece) => (bytes.set(piece, offset), offset + piece.length), 0);
  return bytes;
}

function* rowLines({ rowLower, rowUpper }: Program, { rows }: Names): Generator<string> {
  yield `ROWS\n N ${OBJECTIVE}`;
  for (const [row, name] of rows.entries()) {
    const [lower, upper] = [rowLower[row], rowUpper[row]];
    yield ` ${lower === upper ? 'E' : lower > -Infinity ? 'G' : upper < Infinity ? 'L' : 'N'} ${name}`;
  }
}

function* columnLines(program: Program, names: Names): Generator<string> {
  const { cost, integer, starts, columns, coefficients } = program;
  // Each column's entries, as a list that runs through `next`.
  const first = new Int32Array(cost.length).fill(-1);
  const [next, rowOf] = [new Int32Array(columns.length), new Int32Array(columns.length)];
  for (let row = starts.length - 2; row >= 0; row--) {
    for (let entry = starts[row]; entry < starts[row + 1]; entry++) {
      [next[entry], rowOf[entry]] = [first[columns[entry]], row];
      first[columns[entry]] = entry;
    }
  }

  yield 'COLUMNS';
  for (let column = ONE; column < cost.length; column++) {
    const name = names.columns[column];
    if (integer[column] && !integer[column - 1]) yield " MARKER 'MARKER' 'INTORG'";
    if (cost[column] !== 0 || first[column] < 0) yield ` ${name} ${OBJECTIVE} ${cost[column]}`;
    for (let entry = first[column]; entry >= 0; entry = next[entry])
      yield ` ${name} ${names.rows[rowOf[entry]]} ${coefficients[entry]}`;
    if (integer[column] && !integer[column + 1]) yield " MARKER 'MARKER' 'INTEND'";
  }
}

function* limitLines({ rowLower, rowUpper }: Program, { rows }: Names): Generator<string> {
  yield 'RHS';
  for (const [row, name] of rows.entries()) {
    const limit = rowLower[row] > -Infinity ? rowLower[row] : rowUpper[row];
    if (limit !== 0 && limit < Infinity) yield ` RHS ${name} ${limit}`;
  }
  yield 'RANGES';
  for (const [row, name] of rows.entries()) {
    const range = rowUpper[row] - rowLower[row];
    if (range > 0 && range < Infinity) yield ` RANGE ${name} ${range}`;
  }
}

function* boundLines({ lower, upper }: Program, { columns }: Names): Generator<string> {
  yield 'BOUNDS';
  for (let column = ONE; column < lower.length; column++) {
    const [name, least, most] = [columns[column], lower[column], upper[column]];
    if (least === most) yield ` FX BOUND ${name} ${least}`;
    else {
      if (least !== 0) yield least > -Infinity ? ` LO BOUND ${name} ${least}` : ` MI BOUND ${name}`;
      if (most < Infinity) yield ` UP BOUND ${name} ${most}`;
    }
  }
}
