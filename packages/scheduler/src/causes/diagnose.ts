import type { Cause, Outcome, Problem } from '@switchcurve/model';
import { isSettled } from '../engines/answers';
import { type Job, withShareOfTime } from '../engines/job';
import { milp } from '../engines/runs';
import { joined, listed, megawatts } from '../words';
import { type Conflict, findConflict } from './conflict';
import { firstPeriods, withoutCosts } from './relaxations';
import { measureMiss, type Miss } from './slack';

/** Of the time left, the most that one trial may take, so that a hard one does not end the search. */
const SHARE_PER_TRIAL = 0.25;
/** A shortfall is stated only once it is proved to within this share. */
const SHORTFALL_GAP = 1e-4;

/**
 * The cause of a problem that is proved infeasible: the first period that cannot be reached, the
 * rules that conflict by then, and the MW by which it is missed. Each step keeps only what it proves.
 */
export async function diagnose(job: Job): Promise<Cause> {
  const trial = async (problem: Problem): Promise<Outcome> => {
    if (job.control.shouldStop()) return { lowerBound: -Infinity };
    const control = withShareOfTime(job.control, SHARE_PER_TRIAL);
    return milp(job).solve(problem, { ...control, gap: SHORTFALL_GAP, report: () => {} });
  };
  const isInfeasible = async (problem: Problem): Promise<boolean> =>
    (await trial(problem)).lowerBound === Infinity;

  const whole = withoutCosts(job.problem);
  const periods = await firstThat(job.system.periods, (count) =>
    isInfeasible(firstPeriods(whole, count)),
  );
  const problem = firstPeriods(whole, periods);
  const conflict = await findConflict(problem, isInfeasible);
  const overReserve = [...conflict.keys()].some(({ constraint }) => constraint === 'reserve');
  const kinds: Miss['kind'][] = [
    ...(overReserve ? ['reserve' as const] : []),
    'unserved',
    'surplus',
  ];
  const miss = await measureMiss(problem, kinds, async (elastic) => {
    const outcome = await trial(elastic);
    return isSettled(outcome, SHORTFALL_GAP) ? outcome.incumbent : undefined;
  });
  return describe(problem, conflict, miss);
}

/** The least count from 1 that passes a test which `most` is known to pass. Small counts go first. */
async function firstThat(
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
      ? `In period ${period}, ${missWords(miss, problem)}, given ${reason}.`
      : `No schedule meets the demand through period ${period} and keeps ${reason}.`,
    constraint:
      (others.at(-1) ?? rules.at(-1))?.[0].constraint ??
      (miss?.kind === 'surplus' ? 'minimum-output' : 'demand'),
    units: [...new Set(units)],
    shortfall: miss?.megawatts ?? null,
  };
}

function missWords({ kind, megawatts: amount, places }: Miss, { network }: Problem): string {
  const where = places.length > 0 ? ` (${network ? 'at bus' : 'in area'} ${listed(places)})` : '';
  switch (kind) {
    case 'reserve':
      return `the reserve ${listed(places.map((name) => `"${name}"`))} falls ${megawatts(amount)} short`;
    case 'unserved':
      return `demand cannot be met: ${megawatts(amount)} of load${where} would go unserved`;
    case 'surplus':
      return `output cannot come down to the load: ${megawatts(amount)}${where} would be left over`;
  }
}
