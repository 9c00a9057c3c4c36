import { type Problem, verify } from '@switchcurve/model';
import loadHighs from 'highs';
import { cheapest, type Optimum } from '../../conformance/src/reference/cheapest';
import { formulate } from '../../conformance/src/reference/formulate';
import type { LinearSolver, Program } from '../../conformance/src/reference/program';

type Highs = Awaited<ReturnType<typeof loadHighs>>;
type Model = ReturnType<Highs['createModel']>;

const SOLVER_TOLERANCE = 1e-9;
/** How far the oracle's own cost may be from that of `verify`, relative to the cost or to 1. */
const AGREEMENT = 1e-7;

let loading: Promise<Highs> | undefined;

/**
 * The true optimum of a small problem among the schedules that keep the fixings, to about 1e-9 of
 * its cost. It shares nothing with `compile`, `cost-models` or any engine. Outputs on a quadratic
 * curve are only good to about 0.001 MW.
 */
export async function enumerate(
  problem: Problem,
  fixings?: ArrayLike<number>,
): Promise<Optimum | 'infeasible'> {
  const highs = await (loading ??= loadHighs());
  const formulation = formulate(problem);
  const model = highs.createModel();
  try {
    const solver = highsSolver(highs, model, formulation.program);
    const optimum = cheapest(problem, formulation, solver, fixings);
    return optimum === 'infeasible' ? optimum : confirmed(problem, optimum);
  } finally {
    model.dispose();
  }
}

/** The least cost of one commitment, starts included. One that breaks an on/off rule is infeasible. */
export function dispatchExactly(
  problem: Problem,
  commitment: ArrayLike<number>,
): Promise<Optimum | 'infeasible'> {
  return enumerate(problem, commitment);
}

function confirmed(problem: Problem, { cost, schedule }: Optimum): Optimum {
  const verdict = verify(problem, schedule);
  const agrees =
    Math.abs(verdict.cost - cost) <= AGREEMENT * Math.max(1, Math.abs(cost), scaleOf(problem));
  if (agrees && verdict.violations.length === 0) return { cost: verdict.cost, schedule };
  const details = JSON.stringify({ cost, verdict, problem, schedule });
  throw new Error(`The oracle and verify disagree: ${details}`);
}

/** Costs that cancel to nothing still carry the rounding of their parts, which grow with the load. */
function scaleOf({ demand }: Problem): number {
  return demand.reduce((sum, megawatts) => sum + Math.abs(megawatts), 0);
}

function highsSolver(highs: Highs, model: Model, { columns, rows }: Program): LinearSolver {
  const { optimal, infeasible, unboundedOrInfeasible } = highs.constants.modelStatus;
  const addRow: LinearSolver['addRow'] = ({ terms, min, max }) => {
    const large = terms.filter(([factor]) => Math.abs(factor) > SOLVER_TOLERANCE);
    model.addRow(min, max, {
      indices: large.map(([, column]) => column),
      values: large.map(([factor]) => factor),
    });
  };
  model.options.set({
    output_flag: false,
    presolve: 'off',
    primal_feasibility_tolerance: SOLVER_TOLERANCE,
    dual_feasibility_tolerance: SOLVER_TOLERANCE,
  });
  const bounds = columns.map(({ min, max }) => ({ min, max }));
  const load = (): void => {
    model.clearModel();
    bounds.forEach(({ min, max }, column) =>
      model.addCol(columns[column].cost, min, max, { indices: [], values: [] }),
    );
    rows.forEach(addRow);
  };
  load();

  return {
    addRow,
    setBounds(column, min, max) {
      if (bounds[column].min === min && bounds[column].max === max) return;
      bounds[column] = { min, max };
      model.changeColBounds(column, min, max);
    },
    solve() {
      for (let attempt = 0; attempt < 2; attempt++) {
        model.raw.run();
        const status = model.getModelStatus();
        if (status === infeasible || status === unboundedOrInfeasible) return 'infeasible';
        if (status === optimal)
          return { cost: model.getObjectiveValue(), values: model.getSolution().colValue };
        // Tangents that are all but parallel can make a basis singular. The search adds new ones.
        load();
      }
      throw new Error(`HiGHS ended the oracle's program with status ${model.getModelStatus()}`);
    },
  };
}
