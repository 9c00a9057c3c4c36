/** A pivot is at least this share of the largest entry in its column. */
const PIVOT_THRESHOLD = 0.1;
/** An entry that has cancelled down to this share of what went into it counts as zero. */
const CANCELLATION = 1e-12;

/** A square matrix, as the entries of each row by column. */
export type SparseRows = Map<number, number>[];

/** Returns the `x` of `A·x = rightSide`, and uses up `rightSide`. */
export type Solve = (rightSide: Float64Array) => Float64Array;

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
export function factorise(rows: SparseRows): Solve | undefined {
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
  return (rightSide) => substitute(pivots, lower, upper, rightSide);
}

/** Adds to an entry, and keeps what is only the rounding of a cancellation out of the matrix. */
export function addEntry(entries: Map<number, number>, column: number, amount: number): void {
  const sum = (entries.get(column) ?? 0) + amount;
  entries.set(column, Math.abs(sum) <= CANCELLATION * Math.abs(amount) ? 0 : sum);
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
    upper.values.push(value);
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

function substitute(
  pivots: readonly Pivot[],
  lower: Factor,
  upper: Factor,
  rightSide: Float64Array,
): Float64Array {
  for (let step = 0; step < pivots.length; step++) {
    const amount = rightSide[pivots[step].row];
    if (amount === 0) continue;
    for (let entry = lower.starts[step]; entry < lower.starts[step + 1]; entry++) {
      rightSide[lower.indices[entry]] -= lower.values[entry] * amount;
    }
  }
  const solution = new Float64Array(rightSide.length);
  for (let step = pivots.length - 1; step >= 0; step--) {
    const { row, column, value } = pivots[step];
    let rest = rightSide[row];
    for (let entry = upper.starts[step]; entry < upper.starts[step + 1]; entry++) {
      rest -= upper.values[entry] * solution[upper.indices[entry]];
    }
    solution[column] = rest / value;
  }
  return solution;
}
