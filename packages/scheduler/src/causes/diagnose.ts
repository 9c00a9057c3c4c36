import { type Cause, type Outcome, periodLabels, type Problem } from '@switchcurve/model';
import { searchWithBuiltIns } from '../engines/stages';
import { type SolveContext, sideContext } from '../engines/context';
import type { SolveOptions } from '../options';
import { capitalised, joined, listed, megawatts } from '../words';
import { type Conflict, findConflict, narrow } from './conflict';
import { firstPeriods, withoutCosts, withoutPricedRules } from './relaxations';
import { measureMiss, type Miss, SHORTFALL_GAP } from './slack';

/** Of the time left, the most that one trial may take, so that a hard one does not end the search. */
const SHARE_PER_TRIAL = 0.25;
/** Up to this many on/off decisions, HiGHS settles feasibility soonest. Beyond, prices do. */
const SMALL_PROBLEM = 100;
/** At this gap, the first schedule ends a search. */
const ANY_SCHEDULE = 1;

/**
 * The cause of a problem that is proved infeasible: the first period that cannot be reached, the
 * rules that conflict by then, and the MW by which it is missed. Each step keeps only what it proves.
 */
export async function diagnose(context: SolveContext): Promise<Cause> {
  const isInfeasible = async (problem: Problem): Promise<boolean> => {
    const small = problem.units.length * problem.demand.length <= SMALL_PROBLEM;
    const outcome = small
      ? await trial(context, withoutCosts(problem), { engine: 'milp', gap: ANY_SCHEDULE })
      : await trial(context, problem, { gap: ANY_SCHEDULE });
    return outcome.lowerBound === Infinity;
  };

  const whole = withoutPricedRules(context.problem);
  const periods = await firstThat(context.system.periods, (count) =>
    isInfeasible(firstPeriods(whole, count)),
  );
  const problem = firstPeriods(whole, periods);
  const conflict = await findConflict(problem, isInfeasible);
  const overReserve = [...conflict.keys()].some(({ constraint }) => constraint === 'reserve');
  const miss = await measureMiss(withoutCosts(problem), overReserve, (elastic) =>
    trial(context, elastic, { engine: 'milp', gap: SHORTFALL_GAP }),
  );
  return describe(problem, await narrow(problem, conflict, isInfeasible), miss);
}

async function trial(
  context: SolveContext,
  problem: Problem,
  options: SolveOptions,
): Promise<Outcome> {
  if (context.control.shouldStop()) return { lowerBound: -Infinity };
  return searchWithBuiltIns(sideContext(context, problem, options, SHARE_PER_TRIAL));
}

/** The least count from 1 that passes a test which `most` is known to pass. Small counts go first. */
export async function firstThat(
  most: number,
  passes: (count: number) => Promise<boolean>,
): Promise<number> {
  let [failing, passing] = [0, most];
  while (passing - failing > 1) {
    const count = Math.min(2 * failing + 1, (failing + passing) >> 1);
    if (await passes(count)) passing = count;
    else failing = count;
  }
  return passing;
}

function describe(problem: Problem, conflict: Conflict, miss: Miss | undefined): Cause {
  const period = problem.demand.length;
  const labels = periodLabels(problem);
  const rules = [...conflict];
  const units = rules.flatMap(([family, members]) =>
    members.flatMap((member) => family.unitsOf?.(problem, member) ?? []),
  );
  const others = rules.filter(([{ constraint }]) => constraint !== 'reserve');
  const given = (miss?.kind === 'reserve' ? others : rules).map(
    ([family, members]) => `${family.words} ${listed(members)}`,
  );
  const reason =
    given.length > 0 ? joined(given) : 'the output limits of the units that are available';
  return {
    period,
    message: miss
      ? `${capitalised(labels.during(period - 1))}, ${missWords(miss, problem)}. A miss cannot be avoided, given ${reason}.`
      : `No schedule meets the demand through ${labels.name(period - 1)} and keeps ${reason}.`,
    constraint:
      (others.at(-1) ?? rules.at(-1))?.[0].constraint ??
      (miss?.kind === 'surplus' ? 'minimum-output' : 'demand'),
    units: [...new Set(units)],
    shortfall: miss?.megawatts ?? null,
  };
}

function missWords(miss: Miss, { network }: Problem): string {
  const { kind, places } = miss;
  const amount = `${miss.exact ? '' : 'at least '}${megawatts(miss.megawatts)}`;
  const where = places.length > 0 ? ` (${network ? 'at bus' : 'in area'} ${listed(places)})` : '';
  switch (kind) {
    case 'reserve':
      return `the reserve ${listed(places.map((name) => `"${name}"`))} falls ${amount} short`;
    case 'unserved':
      return `demand cannot be met: ${amount} of load${where} would go unserved`;
    case 'surplus':
      return `output cannot come down to the load: ${amount}${where} would be left over`;
  }
}
