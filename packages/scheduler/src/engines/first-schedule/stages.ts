import { keepsOnOffRules, scheduleCost } from '@switchcurve/cost-models';
import type { Strain } from '@switchcurve/dispatch';
import {
  type Commitment,
  type Dispatch,
  type Incumbent,
  InputError,
  Interrupted,
  type Stage,
  verify,
} from '@switchcurve/model';
import { dispatcherFor } from '../../modules/built-in';
import { toSchedule } from '../../schedule';
import { type Answer, type SolveContext, withShareOfTime } from '../context';
import type { SolveStage } from '../in-turn';
import { STEERING } from '../steering';
import { boundsAt } from './bound';
import { draftOf } from './draft';
import { relieve } from './relieve';

const ENGINE = 'first-schedule';
const MODULES = { engine: ENGINE, dispatcher: 'forward', bounder: 'switching-curves' };
export const ROUGH =
  'the solve went no further than its first schedule in some or all periods, where the outputs and ' +
  'prices take no account of line limits or of later periods; allow it more time or a smaller gap';

/** A schedule and a bound in a small share of a solve's time. It may find none, which proves nothing. */
export const firstSchedule: SolveStage = async (soFar, context) => {
  const { system, control, start } = context;
  if (soFar.stages) return soFar;
  const nothing: Answer = {
    lowerBound: -Infinity,
    modules: MODULES,
    provisional: true,
    stages: [],
  };
  const hasOwnStart = start.incumbent || (start.earlier && control.gap < 1);
  const draft = control.shouldStop() || hasOwnStart ? undefined : await draftOf(context);
  if (!draft) return nothing;

  const { prices, timetable, changes, dispatch } = draft;
  const { byPeriod, overHorizon } = boundsAt(system, prices, timetable, start.fixings);
  const incumbent = dispatch && accepted(context, timetable.commitment, dispatch);
  const stages: Stage[] = [
    { name: 'switching-curves', engine: ENGINE, lowerBound: byPeriod },
    { name: 'min-up-down', engine: ENGINE, lowerBound: overHorizon },
    { name: 'branch-and-bound', engine: ENGINE, changes },
    ...(incumbent ? [{ name: 'dispatch', engine: ENGINE, cost: incumbent.cost }] : []),
  ];
  const lowerBound = Math.min(overHorizon, incumbent?.cost ?? Infinity);
  control.report({ cost: incumbent?.cost, lowerBound: start.fixings ? undefined : lowerBound });
  return { ...nothing, incumbent, lowerBound, boundPrices: prices, stages };
};

/**
 * For a problem that loading the periods in turn cannot serve, as with firm line limits. The same
 * commitment goes to a dispatcher that sees the whole horizon, with more units on at each refusal.
 */
export const safeSchedule: SolveStage = async (soFar, given) => {
  if (soFar.incumbent || soFar.lowerBound === Infinity || given.control.shouldStop()) return soFar;
  const context = { ...given, control: withShareOfTime(given.control, STEERING.safeShareOfTime) };
  const { system, control } = context;
  const { timetable, dispatch } = (await draftOf(context)) ?? {};
  // A solve that began from an earlier result has not tried the first schedule yet.
  const incumbent =
    given.start.earlier &&
    timetable &&
    dispatch &&
    accepted(context, timetable.commitment, dispatch);
  if (incumbent) return { ...soFar, incumbent, provisional: true, modules: MODULES };
  const among = new Uint8Array(system.units.length).fill(1);
  for (const margin of STEERING.safetyMargins) {
    if (!timetable || control.shouldStop()) break;
    const strains = Array.from(system.load, (load, period): Strain => {
      return { period, megawatts: margin * Math.abs(load), priced: false, among };
    });
    await relieve(system, timetable, strains);
    if (!keepsOnOffRules(system, timetable.commitment)) break;
    const found = await dispatched(soFar, timetable.commitment.slice(), context);
    if (found) return { ...found, modules: { ...found.modules, engine: ENGINE } };
  }
  return soFar;
};

/** Where the first schedule is still the best, it gets its cheapest outputs and its true prices. */
export const finalDispatch: SolveStage = async (soFar, context) => {
  const { incumbent, provisional, warnings = [] } = soFar;
  if (!incumbent || !provisional) return soFar;
  // A gap of 100% asks for any schedule, at once.
  const mayTry = context.control.gap < 1 && !context.control.shouldStop();
  const found = mayTry ? await dispatched(soFar, incumbent.commitment, context) : undefined;
  return found ?? { ...soFar, warnings: [...warnings, ROUGH] };
};

/** The answer with a commitment's exact dispatch for its schedule, if it has one. */
async function dispatched(
  soFar: Answer,
  commitment: Commitment,
  context: SolveContext,
): Promise<Answer | undefined> {
  const { problem, control } = context;
  const dispatcher = dispatcherFor(context);
  try {
    const dispatch = await (await dispatcher.prepare(problem, control))(commitment);
    const incumbent = dispatch !== 'infeasible' && accepted(context, commitment, dispatch);
    if (!incumbent) return undefined;
    const { cost } = incumbent;
    control.report({ cost });
    return {
      ...soFar,
      incumbent,
      provisional: false,
      stages: [...(soFar.stages ?? []), { name: 'dispatch', engine: ENGINE, cost }],
      modules: { ...soFar.modules, dispatcher: dispatcher.name },
    };
  } catch (error) {
    // A dispatcher refuses a horizon that is too long for it with an `InputError`.
    if (error instanceof Interrupted || error instanceof InputError) return undefined;
    throw error;
  }
}

/** The schedule, if `verify` accepts it, with the shortfalls and overflows that it finds. */
export function accepted(
  { problem, system }: Pick<SolveContext, 'problem' | 'system'>,
  commitment: Commitment,
  dispatch: Dispatch,
): Incumbent | undefined {
  const { cost, violations } = verify(problem, toSchedule(problem, commitment, dispatch));
  if (violations.length > 0) return undefined;
  const penalties = cost - scheduleCost(system, commitment, { ...dispatch, penalties: 0 });
  return { commitment, dispatch: { ...dispatch, penalties }, cost };
}
