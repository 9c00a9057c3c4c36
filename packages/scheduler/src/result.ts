import { type Incumbent, OPTIMAL_GAP, relativeGap, type Solved, verify } from '@switchcurve/model';
import type { Answer, SolveContext } from './engines/context';
import { ModuleError } from './modules/module-error';
import { perDemand } from './prices/losses';
import { toSchedule } from './schedule';
import { highestTrueBound, moneyAtStake } from './tolerances';
import { figure } from './words';

/** Of the money at stake: a bound this near the cost is the same sum, added up in another order. */
const SUM_ROUNDING = 1e-12;

/** Passes an engine's schedule through `verify`, and states only what that and the bound support. */
export function verified(
  context: SolveContext,
  answer: Answer,
  found: Incumbent,
): Omit<Solved, 'seconds'> {
  const { problem } = context;
  const { modules, stages = [] } = answer;
  const schedule = toSchedule(problem, found.commitment, found.dispatch);
  const { cost, violations, shortfalls } = verify(problem, schedule);
  if (violations.length > 0) {
    throw internalError(answer, `gave a schedule that verify rejects: ${violations[0].message}`);
  }
  const prices = perDemand(problem, found.dispatch.prices);
  if (!prices.energy.every(Number.isFinite)) throw internalError(answer, 'gave no finite prices');

  const lowerBound = boundUnder({ ...found, cost }, answer, context);
  const gap = relativeGap(cost, lowerBound);
  return {
    status: gap <= OPTIMAL_GAP ? 'optimal' : gap <= context.control.gap ? 'within-gap' : 'stopped',
    cost,
    lowerBound: finiteOrNull(lowerBound),
    gap: finiteOrNull(gap),
    ...schedule,
    prices,
    ...boundPricesOf(context, answer),
    ...(shortfalls.length > 0 && { shortfalls }),
    ...(stages.length > 0 && { stages }),
    modules,
  };
}

function boundPricesOf(
  { problem }: SolveContext,
  { boundPrices }: Answer,
): Pick<Solved, 'boundPrices'> {
  if (!boundPrices?.energy.every(Number.isFinite)) return {};
  return {
    boundPrices: perDemand(problem, { energy: boundPrices.energy, reserves: boundPrices.reserves }),
  };
}

export function finiteOrNull(value: number): number | null {
  return Number.isFinite(value) ? value : null;
}

/** The answer's bound, which rounding may have carried just past the cost. */
function boundUnder(incumbent: Incumbent, answer: Answer, { system }: SolveContext): number {
  const { cost } = incumbent;
  const { lowerBound, modules } = answer;
  if (lowerBound <= highestTrueBound(system, incumbent)) {
    return cost - lowerBound <= SUM_ROUNDING * moneyAtStake(system, incumbent) ? cost : lowerBound;
  }
  const fault = `gave a lower bound of ${figure(lowerBound)}, but a schedule costs ${figure(cost)}`;
  throw modules.boundRestsOn
    ? new ModuleError('bounder', modules.boundRestsOn, fault)
    : internalError(answer, fault);
}

function internalError({ modules }: Answer, fault: string): Error {
  return new Error(`internal error, please report it: the ${modules.engine} engine ${fault}`);
}
