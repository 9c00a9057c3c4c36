import type { SparseSolution } from '@switchcurve/model';
import type { Lagrangian } from '../prices/lagrangian';
import type { Injection, Row, Variable } from '../rows/row';
import { AT_LOWER, AT_UPPER, type ProgramBuilder } from './program-builder';

interface Column {
  value: number;
  status: number;
  /** Pairs of a row of the program and the variable's weight in it. */
  readonly entries: number[];
  index: number;
}

/**
 * The variables' columns. One that rests at zero, far from being worth its cost, has none until the
 * prices call for it.
 */
export class VariableColumns {
  private readonly lagrangian: Lagrangian;
  private readonly columns = new Map<Variable, Column>();
  /** By period, the injections of the variables that have a column. */
  private injections: Injection[][] | undefined;

  /** The Lagrangian's prices must be posted. A variable that they leave `farFrom` its cost is left out. */
  constructor(lagrangian: Lagrangian, farFrom: number) {
    this.lagrangian = lagrangian;
    for (const variable of lagrangian.variables)
      if (variable.min !== 0 || variable.reducedCost < farFrom) this.admit(variable);
    for (const { terms, entries } of lagrangian.rows)
      if (terms.length === 0) for (const [variable] of entries) this.admit(variable);
    this.admitWanted(Infinity);
  }

  readonly value = (variable: Variable): number => this.columns.get(variable)?.value ?? 0;

  admit(variable: Variable): void {
    if (this.columns.has(variable)) return;
    this.lagrangian.track(variable);
    this.injections = undefined;
    const status = variable.reducedCost < 0 ? AT_UPPER : AT_LOWER;
    this.columns.set(variable, { value: variable.min, status, entries: [], index: 0 });
  }

  /** Gives a column to the variables that the posted prices call for most. Returns how many. */
  admitWanted(most: number): number {
    const wanted: Variable[] = [];
    for (const variable of this.lagrangian.variables)
      if (variable.reducedCost < 0 && !this.columns.has(variable)) wanted.push(variable);
    for (const spares of this.lagrangian.spares.wanted)
      for (const { variable } of spares) if (variable.spare) wanted.push(variable);
    if (wanted.length > most) wanted.sort((a, b) => a.reducedCost - b.reducedCost).length = most;
    for (const variable of wanted) this.admit(variable);
    return wanted.length;
  }

  /** Calls back with each variable of a row that has a column. */
  private visit({ entries, injected }: Row, take: (column: Column, weight: number) => void): void {
    const { columns } = this;
    for (const [variable, weight] of entries) {
      const column = columns.get(variable);
      if (column) take(column, weight);
    }
    if (!injected) return;
    this.injections ??= this.lagrangian.injections.map((all) =>
      all.filter(({ variable }) => columns.has(variable)),
    );
    for (const { variable, node, weight } of this.injections[injected.period])
      take(columns.get(variable) as Column, weight * injected.byNode[node]);
  }

  /** The variables' part of a row's sum. */
  sum(row: Row): number {
    let sum = 0;
    this.visit(row, ({ value }, weight) => (sum += weight * value));
    return sum;
  }

  cost(): number {
    let cost = 0;
    for (const [variable, { value }] of this.columns) cost += variable.cost * value;
    return cost;
  }

  /** `rows` are the program's first. */
  addColumns(builder: ProgramBuilder, rows: readonly Row[]): void {
    rows.forEach((row, index) =>
      this.visit(row, ({ entries }, weight) => entries.push(index, weight)),
    );
    for (const [{ cost, min, max }, column] of this.columns) {
      const { entries } = column;
      for (let each = 0; each < entries.length; each += 2)
        builder.enter(entries[each], entries[each + 1]);
      entries.length = 0;
      column.index = builder.addColumn(cost, min, max, column.status);
    }
  }

  read({ values, basis }: SparseSolution): void {
    for (const [{ min, max }, column] of this.columns) {
      const status = (column.status = basis.columns[column.index]);
      const between = Math.max(min, Math.min(max, values[column.index]));
      column.value = status === AT_LOWER ? min : status === AT_UPPER ? max : between;
    }
  }
}
