import type { Problem, Schedule } from '@switchcurve/model';
import { type Formulation, readSchedule } from './formulate';
import type { LinearSolver, Solution } from './program';
import { legalDays, type UnitDay } from './unit-days';

/** A set of schedules is passed over unless it might beat the best by this share of its cost. */
const TIE = 1e-10;
/** A binary column this close to 0 or 1 is there. */
const WHOLE = 1e-9;
/** Tangents are added until they hold a square up to within this share of its largest value. */
const TANGENT_GAP = 1e-11;
/** The solver's own tolerance may keep tangents from getting that close. */
const MOST_TANGENT_ROUNDS = 60;

export interface Optimum {
  readonly cost: number;
  readonly schedule: Schedule;
}

interface Search {
  readonly problem: Problem;
  readonly formulation: Formulation;
  readonly solver: LinearSolver;
  best?: Optimum;
}

/** For each unit, the days that it may still take. */
type Candidates = readonly (readonly UnitDay[])[];

/**
 * The cheapest schedule that keeps the fixings. It lists every legal day of each unit, and splits
 * the lists until one day is left in each. A split is dropped once its linear program, with the
 * undecided periods partly on, shows that it cannot win. The solver may be used again afterwards.
 */
export function cheapest(
  problem: Problem,
  formulation: Formulation,
  solver: LinearSolver,
  fixings?: ArrayLike<number>,
): Optimum | 'infeasible' {
  const periods = problem.demand.length;
  const candidates = problem.units.map((unit, index) => {
    const own = problem.demand.map((_, period) => fixings?.[index * periods + period] ?? -1);
    return legalDays(unit, own, (problem.periodMinutes ?? 60) / 60);
  });
  const search: Search = { problem, formulation, solver };
  if (candidates.every((days) => days.length > 0)) splitDays(search, candidates);
  return search.best ?? 'infeasible';
}

function splitDays(search: Search, candidates: Candidates): void {
  if (!crewsSuffice(search.problem, candidates)) return;
  const { program, layout } = search.formulation;
  const open: { unit: number; period: number; column: number }[] = [];
  let otherCosts = program.fixedCost;
  candidates.forEach((days, unit) => {
    otherCosts += days.reduce((least, day) => Math.min(least, day.switchingCost), Infinity);
    layout.units[unit].on.forEach((column, period) => {
      const [mayBeOff, mayBeOn] = [0, 1].map((state) =>
        days.some(({ on }) => on[period] === state),
      );
      search.solver.setBounds(column, Number(!mayBeOff), Number(mayBeOn));
      if (mayBeOff && mayBeOn) open.push({ unit, period, column });
    });
  });
  if (open.length === 0) return dispatch(search, otherCosts);

  const solution = promising(search, otherCosts, 2);
  if (!solution) return;
  const doubt = ({ column }: { column: number }): number => fraction(solution.values[column]);
  const { unit, period, column } = open.reduce((most, each) =>
    doubt(each) > doubt(most) ? each : most,
  );
  for (const state of nearerFirst(solution.values[column])) {
    const days = candidates[unit].filter(({ on }) => on[period] === state);
    splitDays(search, candidates.with(unit, days));
  }
}

function crewsSuffice({ plants = [], units, demand }: Problem, candidates: Candidates): boolean {
  return plants.every(({ name, maxSimultaneousStarts = Infinity }) => {
    const crew = candidates.filter((_, unit) => units[unit].plant === name);
    const starting = (period: number): number =>
      crew.filter((days) => days.every(({ starts }) => starts.includes(period))).length;
    return demand.every((_, period) => starting(period) <= maxSimultaneousStarts);
  });
}

/** With the commitment settled, splits on the pieces of cost curves and the modes of stores. */
function dispatch(search: Search, otherCosts: number): void {
  const { formulation, solver } = search;
  const solution = promising(search, otherCosts, MOST_TANGENT_ROUNDS);
  if (!solution) return;
  const { cost, values } = solution;
  const column = formulation.program.binaries.find((binary) => fraction(values[binary]) > WHOLE);
  if (column === undefined) {
    search.best = { cost: cost + otherCosts, schedule: readSchedule(formulation, values) };
    return;
  }
  for (const state of nearerFirst(values[column])) {
    solver.setBounds(column, state, state);
    dispatch(search, otherCosts);
  }
  solver.setBounds(column, 0, 1);
}

/** The program's solution after some rounds of tangents, unless it cannot beat the best. */
function promising(search: Search, otherCosts: number, rounds: number): Solution | undefined {
  const cutoff = search.best ? search.best.cost - TIE * Math.abs(search.best.cost) : Infinity;
  for (let round = 1; ; round++) {
    const solution = search.solver.solve();
    if (solution === 'infeasible' || solution.cost + otherCosts >= cutoff) return undefined;
    if (round === rounds || !addTangents(search, solution)) return solution;
  }
}

/** `P² ≥ 2aP − a²·on` holds for any a, whether the unit is on or off. */
function addTangents({ formulation: { program }, solver }: Search, { values }: Solution): boolean {
  const loose = program.squares.filter(({ square, output, on }) => {
    const miss = values[output] ** 2 - values[square] * values[on];
    return miss > TANGENT_GAP * Math.max(1, program.columns[square].max) && values[on] > WHOLE;
  });
  for (const { square, output, on } of loose) {
    const touch = values[output] / values[on];
    const terms = [
      [1, square],
      [-2 * touch, output],
      [touch ** 2, on],
    ] as const;
    solver.addRow({ terms, min: 0, max: Infinity });
  }
  return loose.length > 0;
}

function fraction(value: number): number {
  return Math.min(value, 1 - value);
}

function nearerFirst(value: number): number[] {
  return value >= 0.5 ? [1, 0] : [0, 1];
}
