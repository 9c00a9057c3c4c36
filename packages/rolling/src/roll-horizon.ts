import { scheduleCost } from '@switchcurve/cost-models';
import {
  compile,
  type Control,
  couplesPeriods,
  type Fixings,
  FREE,
  type Incumbent,
  InputError,
  type Outcome,
  type Prices,
  type Problem,
  relativeGap,
  type System,
  verify,
  type WarmStart,
} from '@switchcurve/model';
import { boundAtPrices, type BoundTools } from './bound/bound';
import { firmTerms, handOver } from './hand-over';
import { leastLookAhead, withStatus } from './hand-over-units';
import { horizonOf, type HorizonTools } from './horizon';
import { createOutlook } from './outlook/outlook';
import { flattened, type Part } from './part';
import { initialState } from './state';
import { Steps } from './steps';
import { type Proof, walk, type WalkOptions } from './walk';
import type { Windows } from './windows';

/** The outlook leaves out start costs, so its prices seldom prove a closer gap than this. */
const LOOSE_GAP = 0.002;

/** The windows of a roll, and the collaborators that solve and bound them. */
export interface RollingOptions extends Windows, HorizonTools, BoundTools, WalkOptions {
  /** The first periods, as an earlier run that ended early had solved them. */
  readonly resume?: Part;
}

/** The outcome of rolling a horizon, which may have been solved only in part. */
export interface Rolled extends Outcome {
  /** With no schedule of the whole horizon: the first periods, as far as they were solved. */
  readonly solved?: Part;
  /** Given where the problem is infeasible. */
  readonly proof?: Proof;
}

/**
 * Schedules a horizon window by window, and proves a bound on the whole from the windows' prices.
 * The windows share the time that `control` has left.
 */
export async function rollHorizon(
  problem: Problem,
  options: RollingOptions,
  control: Control,
  start: WarmStart = {},
): Promise<Rolled> {
  const { fixings } = start;
  const { step, resume } = options;
  const whole = compile(fixings ? withFixings(problem, fixings) : problem);
  const horizon = await horizonOf(whole, options, control);
  const { system, stocks } = horizon;

  // Periods that nothing couples need no look-ahead, and their windows' bounds add up.
  const isCoupled = couplesPeriods(problem);
  const mustSee = leastLookAhead(whole);
  const lookAhead = isCoupled ? Math.max(options.lookAhead, mustSee) : 0;
  const initial = initialState(system, stocks);
  const steps = new Steps(system, stocks, { step, lookAhead }, initial);
  if (resume) {
    const end = resume.prices.energy.length;
    const start = handOver(system, stocks, steps.state, end, firmTerms(system, stocks, end));
    // Its last periods may be on the way to later starts. They are solved again.
    const violation = verify(start, resume.schedule).violations.find(
      ({ constraint, period = 0 }) => constraint !== 'trajectory' || period <= end - mustSee,
    );
    if (violation)
      throw new InputError(`the periods to resume from break a rule: ${violation.message}`);
    steps.keep(resume, end - mustSee);
  }

  const { solved, sumOfBounds, proof } = await walk(horizon, steps, options, control, start);
  if (!solved || steps.state.period < whole.periods)
    return { lowerBound: proof ? Infinity : -Infinity, solved, proof };

  const incumbent = incumbentOf(whole, solved);
  control.report({ cost: incumbent.cost });
  let [lowerBound, boundPrices] = [
    isCoupled || resume ? -Infinity : sumOfBounds,
    solved.boundPrices,
  ];
  const prove = async (tried: Prices | undefined): Promise<void> => {
    const bound = tried
      ? await boundAtPrices(whole, tried, solved.schedule, options, control)
      : -Infinity;
    if (tried && bound > lowerBound) [lowerBound, boundPrices] = [bound, tried];
  };
  const isLoose = (): boolean =>
    relativeGap(incumbent.cost, lowerBound) > Math.max(control.gap, LOOSE_GAP) &&
    !control.shouldStop();
  if (lowerBound === -Infinity) await prove(solved.boundPrices);
  if (isCoupled && isLoose()) await prove(steps.fadedPrices());
  // Where the windows' prices disagree, a store or a unit could trade on that. The outlook's agree.
  const { solveLinear } = options;
  if (solveLinear && isLoose()) {
    const outlook = horizon.outlook ?? createOutlook(system, stocks, solveLinear, control);
    await prove(await outlook.prices(initial.amounts));
  }
  if (!fixings) control.report({ lowerBound: Math.min(lowerBound, incumbent.cost) });
  const stage = {
    name: 'windows',
    cost: incumbent.cost,
    ...(lowerBound > -Infinity && { lowerBound }),
  };
  return { incumbent, lowerBound, boundPrices, stages: [stage] };
}

function withFixings(problem: Problem, fixings: Fixings): Problem {
  const periods = problem.demand.length;
  const units = problem.units.map((unit, index) => {
    const own = fixings.subarray(index * periods, (index + 1) * periods);
    if (own.every((fixed) => fixed === FREE)) return unit;
    return withStatus(unit, periods, (period) => (own[period] === FREE ? null : own[period] === 1));
  });
  return { ...problem, units };
}

function incumbentOf(system: System, part: Part): Incumbent {
  const { commitment, dispatch } = flattened(part);
  const plain = scheduleCost(system, commitment, dispatch);
  // A window gives its penalties only as a sum, which takes in periods that were not kept.
  const { problem, reserves } = system;
  const canFallShort = problem.network || reserves.some(({ shortfallPrice }) => shortfallPrice);
  const cost = canFallShort ? verify(problem, part.schedule).cost : plain;
  return { commitment, dispatch: { ...dispatch, penalties: cost - plain }, cost };
}
