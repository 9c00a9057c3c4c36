import type { Problem } from '@switchcurve/model';
import type { SolveOptions } from '@switchcurve/scheduler';
import type { Case } from './cases';
import type { Run, Runner } from './runner';
import { memory, percent, ratio, table, time, times } from './table';

/** switchcurve and HiGHS, to the same certified gap unless ours is given a tighter one. */
export function race(
  runner: Runner,
  title: string,
  cases: readonly Case[],
  gap: number,
  ourGap = gap,
): void {
  if (cases.length === 0) return;
  const row = table(title, [
    'Case',
    'Time',
    'Gap',
    'Memory',
    'HiGHS time',
    'HiGHS gap',
    'HiGHS memory',
    'Ratio',
    'Warm',
    'Warm ratio',
  ]);
  const runs = cases.map(({ name, problem }) => {
    const ours = runner.racing(problem, ourGap);
    const highs = runner.highs(problem, gap);
    row(
      name,
      time(ours),
      percent(ours.gap),
      memory(ours),
      time(highs),
      percent(highs.gap),
      memory(highs),
      ratio(highs, ours),
      ...warm(highs, ours),
    );
    return { ours, highs };
  });
  if (runs.length === 1) return;
  const [ours, highs] = [total(runs.map((run) => run.ours)), total(runs.map((run) => run.highs))];
  row(
    'In total',
    time(ours),
    '',
    '',
    time(highs),
    '',
    '',
    ratio(highs, ours),
    ...warm(highs, ours),
  );
}

function total(runs: readonly Run[]): Run {
  return {
    seconds: runs.reduce((sum, run) => sum + run.seconds, 0),
    warmSeconds: runs.reduce((sum, run) => sum + warmed(run).seconds, 0),
    ending: runs.find(({ ending }) => ending !== 'done')?.ending ?? 'done',
  };
}

function warmed(run: Run): Run {
  return { ...run, seconds: run.warmSeconds ?? run.seconds };
}

function warm(highs: Run, ours: Run): [time: string, ratio: string] {
  return [time(warmed(ours)), ratio(warmed(highs), warmed(ours))];
}

/** How close switchcurve comes within the default time limit. */
export function quality(runner: Runner, title: string, cases: readonly Case[], gap?: number): void {
  if (cases.length === 0) return;
  const row = table(title, ['Case', 'Time', 'Gap', 'Cost', 'Above the best known', 'Memory']);
  for (const { name, problem, bestKnown } of cases) {
    const run = runner.ours(problem, { gap });
    const above =
      run.cost === undefined || bestKnown === undefined ? undefined : run.cost / bestKnown - 1;
    const cost = run.cost?.toLocaleString('en', {
      minimumFractionDigits: 2,
      maximumFractionDigits: 2,
    });
    row(name, time(run), percent(run.gap), cost ?? 'none', percent(above), memory(run));
  }
}

export interface Variation {
  readonly name: string;
  readonly from: Problem;
  readonly to?: Problem;
  readonly options?: SolveOptions;
}

/** What a larger problem, or another option, costs against the plain solve. */
export function growth(runner: Runner, title: string, variations: readonly Variation[]): void {
  if (variations.length === 0) return;
  const row = table(title, [
    'Change',
    'Time before',
    'Time after',
    'Time ratio',
    'Gap',
    'Memory',
    'Memory ratio',
  ]);
  for (const { name, from, to = from, options } of variations) {
    const before = runner.ours(from, { ...options, threads: 1 });
    const after = runner.ours(to, options ?? {});
    const memoryRatio = times((after.megabytes ?? NaN) / (before.megabytes ?? NaN));
    row(
      name,
      time(before),
      time(after),
      ratio(after, before),
      percent(after.gap),
      memory(after),
      memoryRatio,
    );
  }
}
