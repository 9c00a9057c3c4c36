import { type Factors, Solver, type Triangle } from './solver';

/** A pivot is at least this share of the largest entry in its column. */
const PIVOT_THRESHOLD = 0.1;
/** An entry that has cancelled down to this share of what went into it counts as zero. */
const CANCELLATION = 1e-12;

/** A square matrix, as the entries of each row by column. */
export type SparseRows = Map<number, number>[];

/** One sparse vector for each step of the elimination, end to end. */
interface Factor {
  readonly starts: number[];
  readonly indices: number[];
  readonly values: number[];
}

interface Pivot {
  readonly row: number;
  readonly column: number;
  readonly value: number;
}

/**
 * Gaussian elimination that takes the sparsest column next, and uses up `rows`. It leaves the
 * diagonal where that is small, as beside a series capacitor. `undefined` for a singular matrix.
 */
export function factorise(rows: SparseRows): Solver | undefined {
  const columns = rows.map(() => new Set<number>());
  rows.forEach((entries, row) => entries.forEach((_, column) => columns[column].add(row)));
  const waiting = new Set(rows.keys());
  const lower: Factor = { starts: [0], indices: [], values: [] };
  const upper: Factor = { starts: [0], indices: [], values: [] };
  const pivots: Pivot[] = [];

  for (let most = 1; waiting.size > 0; most++) {
    for (const column of waiting) {
      if (columns[column].size > most) continue;
      const pivot = choosePivot(rows, column, columns[column]);
      if (!pivot) return undefined;
      eliminate(rows, columns, pivot, lower, upper);
      pivots.push(pivot);
      waiting.delete(column);
    }
  }
  return new Solver(inStepOrder(pivots, lower, upper));
}

/** The sum, or zero where that is only the rounding of a cancellation. */
export function sumOf(value: number, amount: number): number {
  return Math.abs(value + amount) <= CANCELLATION * Math.abs(amount) ? 0 : value + amount;
}

export function addEntry(entries: Map<number, number>, column: number, amount: number): void {
  entries.set(column, sumOf(entries.get(column) ?? 0, amount));
}

function choosePivot(rows: SparseRows, column: number, among: Set<number>): Pivot | undefined {
  const at = (row: number): Pivot => ({ row, column, value: rows[row].get(column) ?? 0 });
  let largest: Pivot | undefined;
  for (const row of among) {
    const entry = at(row);
    if (Math.abs(entry.value) > Math.abs(largest?.value ?? 0)) largest = entry;
  }
  if (!largest || !among.has(column)) return largest;
  const diagonal = at(column);
  return Math.abs(diagonal.value) >= PIVOT_THRESHOLD * Math.abs(largest.value) ? diagonal : largest;
}

function eliminate(
  rows: SparseRows,
  columns: Set<number>[],
  pivot: Pivot,
  lower: Factor,
  upper: Factor,
): void {
  const pivotRow = rows[pivot.row];
  for (const column of pivotRow.keys()) columns[column].delete(pivot.row);
  pivotRow.delete(pivot.column);
  for (const [column, value] of pivotRow) {
    upper.indices.push(column);
    upper.values.push(value / pivot.value);
  }
  for (const row of columns[pivot.column]) {
    const multiple = (rows[row].get(pivot.column) ?? 0) / pivot.value;
    rows[row].delete(pivot.column);
    lower.indices.push(row);
    lower.values.push(multiple);
    for (const [column, value] of pivotRow) {
      addEntry(rows[row], column, -multiple * value);
      columns[column].add(row);
    }
  }
  lower.starts.push(lower.indices.length);
  upper.starts.push(upper.indices.length);
}

/** Numbers the rows and columns by the step that took them. */
function inStepOrder(pivots: readonly Pivot[], lower: Factor, upper: Factor): Factors {
  const stepOfRow = new Int32Array(pivots.length);
  const stepOfColumn = new Int32Array(pivots.length);
  pivots.forEach(({ row, column }, step) => (stepOfRow[row] = stepOfColumn[column] = step));
  const packed = ({ starts, indices, values }: Factor, stepOf: Int32Array): Triangle => ({
    starts: new Int32Array(starts),
    steps: new Int32Array(indices).map((index) => stepOf[index]),
    values: new Float64Array(values),
  });
  return {
    stepOfRow,
    stepOfColumn,
    reciprocals: new Float64Array(pivots.map(({ value }) => 1 / value)),
    lower: packed(lower, stepOfRow),
    upper: packed(upper, stepOfColumn),
  };
}
