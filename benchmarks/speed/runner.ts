import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Problem } from '@switchcurve/model';
import type { SolveOptions } from '@switchcurve/scheduler';

const MEASURE = fileURLToPath(new URL('measure.mjs', import.meta.url));
/** A run quicker than this is repeated, and the median taken. */
const REPEAT_UNDER_SECONDS = 3;
const REPEATS = 3;
/** A race solves the case this many times more in the same process, and times the last. */
const WARM_RUNS = 3;

export interface Run {
  readonly ending: 'done' | 'capped' | 'out of memory' | 'failed';
  readonly seconds: number;
  /** Once the JavaScript engine has optimised the code, as in a study or the demo. */
  readonly warmSeconds?: number;
  readonly cost?: number;
  readonly gap?: number | null;
  readonly megabytes?: number;
}

interface Report extends Omit<Run, 'ending'> {
  readonly status: string;
  readonly warnings?: readonly string[];
}

export interface Runner {
  ours(problem: Problem, options: SolveOptions): Run;
  racing(problem: Problem, gap: number): Run;
  highs(problem: Problem, gap: number): Run;
}

/** `keep` is a folder that holds the baseline's runs, so that tuning need not wait for them again. */
export function createRunner(capSeconds: number, keep: string | undefined): Runner {
  return {
    ours: (problem, options) => median(problem, options, 0),
    racing: (problem, gap) => median(problem, { gap }, WARM_RUNS),
    highs(problem, gap) {
      const options: SolveOptions = { engine: 'milp', gap, timeLimitSeconds: capSeconds };
      if (keep === undefined) return median(problem, options, WARM_RUNS);
      const id = createHash('sha256')
        .update(JSON.stringify([problem, gap]))
        .digest('hex');
      const file = join(keep, `${id}.json`);
      const kept = existsSync(file) ? (JSON.parse(readFileSync(file, 'utf8')) as Run) : undefined;
      if (kept && (kept.ending !== 'capped' || kept.seconds >= capSeconds)) return kept;
      const run = median(problem, options, WARM_RUNS);
      // A failure may be no more than Ctrl-C.
      if (run.ending === 'failed') return run;
      mkdirSync(keep, { recursive: true });
      writeFileSync(file, JSON.stringify(run));
      return run;
    },
  };
}

function median(problem: Problem, options: SolveOptions, warmRuns: number): Run {
  const folder = mkdtempSync(join(tmpdir(), 'switchcurve-bench-'));
  try {
    const file = join(folder, 'case.json');
    writeFileSync(file, JSON.stringify(problem));
    const runs = [once(file, options, warmRuns)];
    while (runs[0].seconds < REPEAT_UNDER_SECONDS && runs.length < REPEATS)
      runs.push(once(file, options, warmRuns));
    return runs.sort((a, b) => a.seconds - b.seconds)[runs.length >> 1];
  } finally {
    rmSync(folder, { recursive: true });
  }
}

function once(file: string, options: SolveOptions, warmRuns: number): Run {
  const began = performance.now();
  const child = spawnSync(
    process.execPath,
    [MEASURE, file, JSON.stringify(options), String(warmRuns)],
    {
      encoding: 'utf8',
      stdio: ['ignore', 'pipe', 'inherit'],
    },
  );
  if (child.status !== 0) return { ending: 'failed', seconds: (performance.now() - began) / 1000 };
  const { status, warnings = [], ...run } = JSON.parse(child.stdout) as Report;
  if (status === 'optimal' || status === 'within-gap') return { ...run, ending: 'done' };
  if (warnings.some((warning) => warning.includes('memory')))
    return { ...run, ending: 'out of memory' };
  return { ...run, ending: status === 'infeasible' ? 'failed' : 'capped' };
}
