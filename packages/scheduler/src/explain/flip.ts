import { keepsOnOffRules, scheduleCost } from '@switchcurve/cost-models';
import {
  type Commitment,
  FREE,
  type Incumbent,
  Interrupted,
  type Problem,
} from '@switchcurve/model';
import type { SolveContext } from '../engines/context';
import { dispatcherFor } from '../modules/built-in';
import { startFrom } from '../start';
import { reversalsOf, reversed } from './reversals';
import type { Situation, Spell } from './situation';

/** The problem with the reverse of the decision as a fixed status. */
export function pinned(problem: Problem, { index, period, on }: Situation): Problem {
  const unit = problem.units[index];
  const status = (unit.status ?? problem.demand.map(() => null)).with(period, !on);
  return { ...problem, units: problem.units.with(index, { ...unit, status }) };
}

/**
 * The context for solving again with the decision reversed, starting from a schedule near the result's.
 */
export async function flippedContext(
  context: SolveContext,
  situation: Situation,
): Promise<SolveContext> {
  const { system, index, period, on } = situation;
  const fixings = new Int8Array(system.units.length * system.periods).fill(FREE);
  fixings[index * system.periods + period] = on ? 0 : 1;
  // A named dispatcher has to set the outputs of whichever schedule wins.
  const incumbent = context.options.dispatcher
    ? undefined
    : await nearbySchedule(context, situation);
  return {
    ...context,
    start: { ...startFrom(context.problem, situation.result), fixings, incumbent },
  };
}

async function nearbySchedule(
  context: SolveContext,
  situation: Situation,
): Promise<Incumbent | undefined> {
  const commitment = nearbyCommitment(situation);
  if (!commitment) return undefined;
  try {
    const dispatch = await (
      await dispatcherFor(context).prepare(context.problem, context.control)
    )(commitment);
    if (dispatch === 'infeasible') return undefined;
    return { commitment, dispatch, cost: scheduleCost(context.system, commitment, dispatch) };
  } catch (error) {
    if (error instanceof Interrupted) return undefined;
    throw error;
  }
}

/** Reverses the decision, with as few of the same unit's neighbouring periods as its rules need. */
function nearbyCommitment(situation: Situation): Commitment | undefined {
  const { system, runs, index } = situation;
  const commitment = Uint8Array.from(runs.flatMap((each) => each.on));
  const keepsRules = (way: Spell): boolean => {
    commitment.set(reversed(situation, way), index * system.periods);
    return keepsOnOffRules(system, commitment);
  };
  return reversalsOf(situation).some(keepsRules) ? commitment : undefined;
}
