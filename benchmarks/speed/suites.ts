import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Awaitable, Problem } from '@switchcurve/model';
import { solve, type SolveOptions } from '@switchcurve/scheduler';
import { type Case, problemOf } from './cases';
import {
  type Baseline,
  median,
  type Run,
  THIS_CHECKOUT,
  timeProgram,
  timeSolve,
  withFile,
} from './runner';
import { memory, percent, ratio, table, time, times } from './table';

/** The warm time is that of the last of so many more solves in the same process. */
const WARM_RUNS = 3;
/** A best known cost is rounded to a hundredth. */
const COST_ROUNDING = 0.01;

/** switchcurve and a baseline, to the same certified gap. */
export async function race(
  title: string,
  baseline: Baseline | undefined,
  gap: number | undefined,
  cases: readonly Case[],
): Promise<void> {
  const row = table(title);
  const against = (ours: Run, theirs: Run | undefined): Record<string, string> =>
    theirs
      ? {
          [`${baseline?.name}`]: time(theirs),
          'Its gap': percent(theirs.gap),
          Ratio: ratio(theirs, ours),
        }
      : {};
  const runs: [ours: Run, theirs: Run | undefined][] = [];
  for (const each of cases) {
    const problem = await problemOf(each);
    const ours = checked(timeSolve(problem, { gap }, WARM_RUNS), each);
    const theirs = await baseline?.run(problem, gap);
    const { gurobi } = each;
    runs.push([ours, theirs]);
    row({
      Case: each.name,
      Time: time(ours),
      Warm: time({ ...ours, seconds: ours.warmSeconds ?? ours.seconds }),
      Gap: percent(ours.gap),
      Memory: memory(ours),
      ...against(ours, theirs),
      ...(cases.some((any) => any.gurobi) && {
        'Gurobi, 2020, elsewhere': gurobi ? `${gurobi.seconds} s to ${percent(gurobi.gap)}` : '',
      }),
    });
  }
  if (runs.length < 2) return;
  const ours = total(runs.map(([run]) => run));
  const theirs = baseline && total(runs.flatMap(([, run]) => run ?? []));
  row({ Case: 'In total', Time: time(ours), ...against(ours, theirs), 'Its gap': '' });
}

function total(runs: readonly Run[]): Run {
  return {
    seconds: runs.reduce((sum, run) => sum + run.seconds, 0),
    ending: runs.find(({ ending }) => ending !== 'done')?.ending ?? 'done',
  };
}

function checked(run: Run, { name, bestKnown = Infinity }: Case): Run {
  if ((run.lowerBound ?? -Infinity) <= bestKnown + COST_ROUNDING) return run;
  throw new Error(`${name}: the bound ${run.lowerBound} is above a known cost, ${bestKnown}`);
}

/** How close switchcurve comes within the default time limit. */
export async function quality(title: string, cases: readonly Case[], gap: number): Promise<void> {
  const row = table(title);
  for (const each of cases) {
    const run = checked(timeSolve(await problemOf(each), { gap }), each);
    const above = run.cost && each.bestKnown && run.cost / each.bestKnown - 1;
    row({
      Case: each.name,
      Time: time(run),
      Gap: percent(run.gap),
      'Above the best known': percent(above),
      Memory: memory(run),
    });
  }
}

export interface Variation {
  readonly name: string;
  readonly from: Case;
  readonly to?: (problem: Problem) => Awaitable<Problem>;
  readonly options?: SolveOptions;
}

/** What a changed problem, or another option, costs against the plain solve. */
export async function growth(title: string, variations: readonly Variation[]): Promise<void> {
  const row = table(title);
  for (const { name, from, to, options = {} } of variations) {
    const problem = await problemOf(from);
    const before = timeSolve(problem, {});
    const after = timeSolve(to ? await to(problem) : problem, options);
    row({
      Change: name,
      'Time before': time(before),
      'Time after': time(after),
      'Time ratio': ratio(after, before),
      Gap: percent(after.gap),
      Memory: memory(after),
      'Memory ratio': times((after.megabytes ?? NaN) / (before.megabytes ?? NaN)),
    });
  }
}

/** Both are warm, in this process, and the peak hour is the one that moves. */
export async function again(title: string, cases: readonly Case[]): Promise<void> {
  const row = table(title);
  for (const each of cases) {
    const problem = await problemOf(each);
    const start = await solve(problem);
    const peak = Math.max(...problem.demand);
    const moved = {
      ...problem,
      demand: problem.demand.with(problem.demand.indexOf(peak), 1.01 * peak),
    };
    const runs: Run[] = [];
    for (const options of [{}, { start }]) {
      for (let left = WARM_RUNS; left > 0; left--) await solve(moved, options);
      runs.push({ ...(await solve(moved, options)), ending: 'done' });
    }
    const [afresh, resumed] = runs;
    row({
      Case: each.name,
      'From nothing': time(afresh),
      'From the result': time(resumed),
      Gap: percent(resumed.gap),
      Ratio: ratio(afresh, resumed),
    });
  }
}

/** The whole command's time, less that of the solve inside it. */
export function command(title: string, cases: readonly Case[], against: string | undefined): void {
  const row = table(title);
  const around = ({ path }: Case, checkout: string): Run =>
    withFile('result.json', '', (out) =>
      median(() => {
        const args = [join(checkout, 'apps/cli/dist/bin.js'), 'solve', path, '--out', out];
        const { status, seconds } = timeProgram(process.execPath, args);
        if (status !== 0) return { ending: 'failed', seconds };
        return { ending: 'done', seconds: seconds - JSON.parse(readFileSync(out, 'utf8')).seconds };
      }),
    );
  for (const each of cases) {
    const ours = around(each, THIS_CHECKOUT);
    const theirs = against ? around(each, against) : undefined;
    row({
      Case: each.name,
      Time: time(ours),
      ...(theirs && { 'Other build': time(theirs), Ratio: ratio(theirs, ours) }),
    });
  }
}
