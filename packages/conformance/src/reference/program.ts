import type { Series } from '@switchcurve/model';

/** `[coefficient, column]` */
export type Term = readonly [number, number];

export interface Column {
  readonly min: number;
  readonly max: number;
  cost: number;
}

export interface Row {
  readonly terms: readonly Term[];
  readonly min: number;
  readonly max: number;
}

/** A linear program whose columns all have finite bounds. */
export interface Program {
  readonly columns: Column[];
  readonly rows: Row[];
  /** Columns that must end at 0 or 1, apart from the commitment. */
  readonly binaries: number[];
  /** Columns that stand for the square of a unit's output, which tangents hold up from below. */
  readonly squares: { readonly square: number; readonly output: number; readonly on: number }[];
  fixedCost: number;
}

export interface Solution {
  /** Without the program's fixed cost. */
  readonly cost: number;
  readonly values: ArrayLike<number>;
}

/** Solves one program again and again, as its bounds change and its rows grow. */
export interface LinearSolver {
  addRow(row: Row): void;
  setBounds(column: number, min: number, max: number): void;
  solve(): Solution | 'infeasible';
}

/** Stands in for no limit on a quantity that the other rows keep far smaller. */
export const FAR = 1e7;

export function addColumn(program: Program, min: number, max: number, cost = 0): number {
  return program.columns.push({ min, max, cost }) - 1;
}

export function addBinary(program: Program): number {
  const column = addColumn(program, 0, 1);
  program.binaries.push(column);
  return column;
}

export function between(program: Program, min: number, max: number, ...terms: Term[]): void {
  if (min === -Infinity && max === Infinity) return;
  const merged = new Map<number, number>();
  for (const [factor, column] of terms) merged.set(column, (merged.get(column) ?? 0) + factor);
  const nonzero = [...merged].flatMap(([column, factor]): Term[] =>
    factor ? [[factor, column]] : [],
  );
  program.rows.push({ terms: nonzero, min, max });
}

export function atMost(program: Program, max: number, ...terms: Term[]): void {
  between(program, -Infinity, max, ...terms);
}

export function scaled(by: number, terms: readonly Term[]): Term[] {
  return terms.map(([factor, column]) => [by * factor, column]);
}

export function at(series: Series, period: number): number {
  return typeof series === 'number' ? series : series[period];
}
