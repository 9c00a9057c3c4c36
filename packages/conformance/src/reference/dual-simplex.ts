import type { LinearSolver, Program, Row } from './program';

const FEASIBLE = 1e-8;
const SMALLEST_PIVOT = 1e-9;
/** The room in reduced cost within which a larger pivot is preferred. */
const COST_SLACK = 1e-10;
const MOST_PIVOTS = 2000;

/** Each row gives a basic variable in terms of the others. A row's own sum is a variable too. */
interface Tableau {
  readonly rows: Float64Array[];
  readonly reducedCosts: Float64Array;
  readonly basic: number[];
  readonly nonbasic: number[];
  /** By variable. */
  readonly min: number[];
  readonly max: number[];
  readonly values: number[];
}

/**
 * A dense dual simplex for tiny programs, which spares users a solver in WebAssembly. It needs no
 * first phase, as every column has finite bounds. Where it stalls, it answers "infeasible": its
 * answers are only ever offered as witnesses, which `verify` must accept.
 */
export function dualSimplex({ columns, rows }: Program): LinearSolver {
  const tableau: Tableau = {
    rows: [],
    reducedCosts: Float64Array.from(columns, ({ cost }) => cost),
    basic: [],
    nonbasic: [...columns.keys()],
    min: columns.map(({ min }) => min),
    max: columns.map(({ max }) => max),
    values: columns.map(() => 0),
  };
  for (const row of rows) addRow(tableau, row);
  return {
    addRow: (row) => addRow(tableau, row),
    setBounds(column, min, max) {
      [tableau.min[column], tableau.max[column]] = [min, max];
    },
    solve() {
      if (!optimise(tableau)) return 'infeasible';
      const values = tableau.values.slice(0, columns.length);
      return {
        values,
        cost: columns.reduce((sum, { cost }, index) => sum + cost * values[index], 0),
      };
    },
  };
}

function addRow(tableau: Tableau, { terms, min, max }: Row): void {
  const row = new Float64Array(tableau.nonbasic.length);
  for (const [factor, column] of terms) {
    const position = tableau.nonbasic.indexOf(column);
    if (position >= 0) row[position] += factor;
    else addMultiple(row, factor, tableau.rows[tableau.basic.indexOf(column)]);
  }
  tableau.rows.push(row);
  tableau.basic.push(tableau.values.push(0) - 1);
  tableau.min.push(min);
  tableau.max.push(max);
}

function optimise(tableau: Tableau): boolean {
  const { rows, basic, nonbasic, reducedCosts, min, max, values } = tableau;
  nonbasic.forEach((variable, position) => {
    const cost = reducedCosts[position];
    const wanted = Math.abs(cost) > COST_SLACK ? (cost > 0 ? min : max)[variable] : NaN;
    values[variable] = Number.isFinite(wanted) ? wanted : clamp(tableau, variable);
  });
  for (let pivots = 0; pivots < MOST_PIVOTS; pivots++) {
    const point = Float64Array.from(nonbasic, (variable) => values[variable]);
    let [leaving, worst] = [-1, 0];
    basic.forEach((variable, index) => {
      values[variable] = dot(rows[index], point);
      const miss = clamp(tableau, variable) - values[variable];
      if (Math.abs(miss) > Math.max(FEASIBLE, Math.abs(worst))) [leaving, worst] = [index, miss];
    });
    if (leaving < 0) return true;
    const entering = chooseEntering(tableau, rows[leaving], Math.sign(worst));
    if (entering < 0) return false;
    values[basic[leaving]] = clamp(tableau, basic[leaving]);
    pivot(tableau, leaving, entering);
  }
  return false;
}

/** Harris's test: of the moves that keep the costs' signs but for a little, the largest pivot. */
function chooseEntering(tableau: Tableau, row: Float64Array, direction: number): number {
  const { nonbasic, reducedCosts, min, max, values } = tableau;
  const movable = [...nonbasic.keys()].filter((position) => {
    const [variable, effect] = [nonbasic[position], direction * row[position]];
    if (Math.abs(effect) < SMALLEST_PIVOT) return false;
    return effect > 0 ? values[variable] < max[variable] : values[variable] > min[variable];
  });
  const ratio = (position: number, slack: number): number =>
    (Math.abs(reducedCosts[position]) + slack) / Math.abs(row[position]);
  const furthest = Math.min(...movable.map((position) => ratio(position, COST_SLACK)));
  return movable
    .filter((position) => ratio(position, 0) <= furthest)
    .reduce((best, each) => (Math.abs(row[best] ?? 0) < Math.abs(row[each]) ? each : best), -1);
}

function pivot(
  { rows, reducedCosts, basic, nonbasic }: Tableau,
  leaving: number,
  entering: number,
): void {
  const element = rows[leaving][entering];
  rows[leaving][entering] = -1;
  const solved = (rows[leaving] = rows[leaving].map((value) => -value / element));
  for (const row of [...rows, reducedCosts]) {
    const factor = row[entering];
    if (row === solved || factor === 0) continue;
    row[entering] = 0;
    addMultiple(row, factor, solved);
  }
  [basic[leaving], nonbasic[entering]] = [nonbasic[entering], basic[leaving]];
}

function clamp({ min, max, values }: Tableau, variable: number): number {
  return Math.min(max[variable], Math.max(min[variable], values[variable]));
}

function addMultiple(target: Float64Array, factor: number, source: Float64Array): void {
  for (let index = 0; index < target.length; index++) target[index] += factor * source[index];
}

function dot(one: Float64Array, other: Float64Array): number {
  let sum = 0;
  for (let index = 0; index < one.length; index++) sum += one[index] * other[index];
  return sum;
}
