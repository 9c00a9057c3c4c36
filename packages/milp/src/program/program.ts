/** A row that is out by no more than this, with nothing left to vary, still holds. */
const ROW_ROUNDING = 1e-7;

/** The index of a column. */
export type Variable = number;
export type Term = readonly [coefficient: number, variable: Variable];

/** Two fixed columns stand in for every decision that is already made, and never enter a row. */
export const ZERO: Variable = 0;
export const ONE: Variable = 1;

/** What the rows and columns from here on are for. */
export interface Heading {
  readonly row: number;
  readonly column: number;
  readonly topic: string;
  readonly owner?: string;
  readonly period?: number;
}

/** A mixed-integer program to minimise, by rows. It is plain data, so it can cross to a worker. */
export interface Program {
  readonly cost: number[];
  readonly lower: number[];
  readonly upper: number[];
  readonly integer: (0 | 1)[];
  readonly rowLower: number[];
  readonly rowUpper: number[];
  readonly starts: number[];
  readonly columns: number[];
  readonly coefficients: number[];
  /** Set once a rule is seen to be impossible, with no need of a solver. */
  infeasible: boolean;
  /** Kept only for a program that is to be written out. */
  headings?: Heading[];
}

export function emptyProgram(): Program {
  return {
    cost: [0, 0],
    lower: [0, 1],
    upper: [0, 1],
    integer: [0, 0],
    rowLower: [],
    rowUpper: [],
    starts: [0],
    columns: [],
    coefficients: [],
    infeasible: false,
  };
}

export function heading(program: Program, topic: string, owner?: string, period?: number): void {
  program.headings?.push({
    row: program.rowLower.length,
    column: program.cost.length,
    topic,
    owner,
    period,
  });
}

export function addVariable(program: Program, lower: number, upper: number, cost = 0): Variable {
  if (lower === 0 && upper === 0) return ZERO;
  if (lower > upper + ROW_ROUNDING) program.infeasible = true;
  program.lower.push(lower);
  program.upper.push(Math.max(lower, upper));
  program.integer.push(0);
  return program.cost.push(cost) - 1;
}

export function addBinary(program: Program): Variable {
  const variable = addVariable(program, 0, 1);
  program.integer[variable] = 1;
  return variable;
}

export function addCost(program: Program, cost: number, variable: Variable): void {
  if (variable !== ZERO) program.cost[variable] += cost;
}

/** The same sum, with each variable once. */
export function merged(terms: readonly Term[]): Term[] {
  const sums = new Map<Variable, number>();
  for (const [coefficient, variable] of terms)
    sums.set(variable, coefficient + (sums.get(variable) ?? 0));
  return Array.from(sums, ([variable, coefficient]) => [coefficient, variable]);
}

/** How far a row lies under its upper limit. */
export function slackOf(program: Program, row: number, values: ArrayLike<number>): number {
  const { starts, columns, coefficients, rowUpper } = program;
  let slack = rowUpper[row];
  for (let entry = starts[row]; entry < starts[row + 1]; entry++)
    slack -= coefficients[entry] * values[columns[entry]];
  return slack;
}

export function valueOf(terms: readonly Term[], values: ArrayLike<number>): number {
  return terms.reduce((sum, [coefficient, variable]) => sum + coefficient * values[variable], 0);
}

/** The least and the most that the terms can add up to within their bounds. */
export function rangeOf({ lower, upper }: Program, terms: readonly Term[]): [number, number] {
  let least = 0;
  let most = 0;
  for (const [coefficient, variable] of terms) {
    if (coefficient === 0) continue;
    least += coefficient * (coefficient > 0 ? lower : upper)[variable];
    most += coefficient * (coefficient > 0 ? upper : lower)[variable];
  }
  return [least, most];
}

export function atMost(program: Program, terms: readonly Term[], upper: number): void {
  between(program, -Infinity, terms, upper);
}

export function equal(program: Program, terms: readonly Term[], value: number): void {
  between(program, value, terms, value);
}

/** Adds a rule, as a bound if it has one variable, and not at all if it cannot bind. */
export function between(
  program: Program,
  lower: number,
  terms: readonly Term[],
  upper: number,
): void {
  const [least, most] = rangeOf(program, terms);
  if (least >= lower && most <= upper) return;
  const row = addRow(program, lower, terms, upper);
  if (program.starts[row + 1] - program.starts[row] <= 1) foldLastRow(program);
}

/** Adds a row come what may, so that it has a price. No variable may appear in it twice. */
export function addRow(
  program: Program,
  lower: number,
  terms: readonly Term[],
  upper: number,
): number {
  const [least, most] = rangeOf(program, terms);
  if (least > upper + ROW_ROUNDING || most < lower - ROW_ROUNDING) program.infeasible = true;
  let constant = 0;
  for (const [coefficient, variable] of terms) {
    if (variable === ONE) constant += coefficient;
    else if (variable !== ZERO && coefficient !== 0) {
      program.columns.push(variable);
      program.coefficients.push(coefficient);
    }
  }
  program.starts.push(program.columns.length);
  program.rowLower.push(lower - constant);
  return program.rowUpper.push(upper - constant) - 1;
}

function foldLastRow(program: Program): void {
  const { lower, upper, starts, columns, coefficients, rowLower, rowUpper } = program;
  const row = rowLower.length - 1;
  const entry = starts[row];
  if (entry < columns.length) {
    const variable = columns[entry];
    if (program.integer[variable]) return;
    const ends = [rowLower[row] / coefficients[entry], rowUpper[row] / coefficients[entry]];
    lower[variable] = Math.min(upper[variable], Math.max(lower[variable], Math.min(...ends)));
    upper[variable] = Math.max(lower[variable], Math.min(upper[variable], Math.max(...ends)));
  }
  columns.length = coefficients.length = entry;
  rowLower.length = rowUpper.length = row;
  starts.pop();
}
