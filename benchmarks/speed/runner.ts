import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Problem } from '@switchcurve/model';
import type { SolveOptions } from '@switchcurve/scheduler';

export const THIS_CHECKOUT = fileURLToPath(new URL('../..', import.meta.url));
const MEASURE = fileURLToPath(new URL('measure.mjs', import.meta.url));
/** A run quicker than this is repeated, and the median taken. */
const REPEAT_UNDER_SECONDS = 3;
const REPEATS = 3;

export interface Run {
  readonly ending: 'done' | 'capped' | 'failed';
  readonly seconds: number;
  /** Once the JavaScript engine has optimised the code, as in a study or the demo. */
  readonly warmSeconds?: number;
  readonly cost?: number;
  readonly lowerBound?: number | null;
  readonly gap?: number | null;
  readonly megabytes?: number;
}

/** What switchcurve is timed against. With no gap, it takes switchcurve's default. */
export interface Baseline {
  readonly name: string;
  run(problem: Problem, gap: number | undefined): Promise<Run> | Run;
}

export function anotherBuild(checkout: string): Baseline {
  return { name: 'Other build', run: (problem, gap) => timeSolve(problem, { gap }, 0, checkout) };
}

/** One call of `solve` in a fresh process, and then so many more for the warm time. */
export function timeSolve(
  problem: Problem,
  options: SolveOptions,
  warmRuns = 0,
  checkout = THIS_CHECKOUT,
): Run {
  return withFile('case.json', JSON.stringify(problem), (file) =>
    median(() => {
      const args = [MEASURE, checkout, file, JSON.stringify(options), String(warmRuns)];
      const { status, stdout, seconds } = timeProgram(process.execPath, args);
      if (status !== 0) return { ending: 'failed', seconds };
      const { status: result, ...run } = JSON.parse(stdout) as Omit<Run, 'ending'> & {
        status: string;
      };
      const isDone = result === 'optimal' || result === 'within-gap';
      return { ...run, ending: isDone ? 'done' : result === 'infeasible' ? 'failed' : 'capped' };
    }),
  );
}

export function timeProgram(
  program: string,
  args: string[],
  cwd?: string,
): { status: number | null; stdout: string; seconds: number } {
  const began = performance.now();
  const { status, stdout } = spawnSync(program, args, {
    cwd,
    encoding: 'utf8',
    stdio: ['ignore', 'pipe', 'inherit'],
    maxBuffer: Infinity,
  });
  return { status, stdout, seconds: (performance.now() - began) / 1000 };
}

export function median(once: () => Run): Run {
  const runs = [once()];
  while (runs[0].seconds < REPEAT_UNDER_SECONDS && runs.length < REPEATS) runs.push(once());
  return runs.sort((a, b) => a.seconds - b.seconds)[runs.length >> 1];
}

/** Gives the path of a file that is alone in a folder, and removes both afterwards. */
export function withFile<Value>(
  name: string,
  contents: string | Uint8Array,
  use: (file: string) => Value,
): Value {
  const folder = mkdtempSync(join(tmpdir(), 'switchcurve-bench-'));
  try {
    writeFileSync(join(folder, name), contents);
    return use(join(folder, name));
  } finally {
    rmSync(folder, { recursive: true });
  }
}
