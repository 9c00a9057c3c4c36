import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { hasSchedule, type Problem, relativeGap } from '@switchcurve/model';
import { solve, writeMps } from '@switchcurve/scheduler';
import { mpsOfAnySize } from '../../packages/milp/src/mps/mps';
import { type Baseline, median, type Run, timeProgram, withFile } from './runner';

const DEFAULT_GAP = 1e-3;
/** The share of a quadratic cost by which its tangents may fall short: this share of the gap, or the least. */
const TANGENTS_PER_GAP = 0.1;
const FINEST_TANGENTS = 1e-6;

/**
 * The `highs` command on our MPS export, on one thread. `keep` is a folder that holds its runs, so
 * that they need not be waited for again.
 */
export function nativeHighs(
  program: string,
  capSeconds: number,
  keep: string | undefined,
): Baseline {
  const { status, stdout } = timeProgram(program, ['--version']);
  if (status !== 0) {
    throw new Error(
      `cannot run "${program}". Install HiGHS, as with \`conda install -c conda-forge highs\`, or give --highs PROGRAM or --no-baseline`,
    );
  }
  const version = /\d+\.\d+\.\d+/.exec(stdout)?.[0];
  return {
    name: `HiGHS ${version}`,
    async run(problem, gap = DEFAULT_GAP) {
      const id = createHash('sha256')
        .update(JSON.stringify([problem, gap, version, TANGENTS_PER_GAP, FINEST_TANGENTS]))
        .digest('hex');
      const file = keep && join(keep, `${id}.json`);
      const kept =
        file && existsSync(file) ? (JSON.parse(readFileSync(file, 'utf8')) as Run) : undefined;
      if (kept && (kept.ending === 'done' || kept.seconds >= capSeconds)) return kept;

      const run = withFile('case.mps', await programOf(problem, gap), (mps) =>
        median(() => runOn(program, mps, gap, capSeconds)),
      );
      // A failure may be no more than Ctrl-C.
      if (file && run.ending !== 'failed') {
        mkdirSync(dirname(file), { recursive: true });
        writeFileSync(file, JSON.stringify(run));
      }
      return run;
    },
  };
}

/** A grid keeps only the limits that our own schedule reaches, which spares HiGHS finding them. */
async function programOf(problem: Problem, gap: number): Promise<Uint8Array> {
  const { network } = problem;
  // `writeMps` refuses a large fleet's extensive form, and its fine tangents slow HiGHS several times.
  if (problem.scenarios || !network)
    return mpsOfAnySize(problem, {}, Math.max(FINEST_TANGENTS, TANGENTS_PER_GAP * gap)).bytes;
  const result = await solve(problem);
  if (!hasSchedule(result)) return writeMps(problem, { lineLimits: 'intact' }).bytes;
  const reached = new Set(result.lines?.map(({ name }) => name));
  const lines = network.lines.map((line) =>
    reached.has(line.name)
      ? line
      : { ...line, limit: undefined, emergencyLimit: undefined, overflowPrice: undefined },
  );
  return writeMps({ ...problem, network: { ...network, lines } }, { lineLimits: result }).bytes;
}

/** The time is the one that HiGHS reports for its solve. */
function runOn(program: string, mps: string, gap: number, capSeconds: number): Run {
  const folder = dirname(mps);
  writeFileSync(
    join(folder, 'options'),
    `threads = 1\nmip_rel_gap = ${gap}\ntime_limit = ${capSeconds}\n`,
  );
  const { stdout, seconds } = timeProgram(program, ['--options_file', 'options', mps], folder);
  const field = (name: string): string =>
    new RegExp(`^\\s*(?:${name})[\\s:]+(.+)`, 'm').exec(stdout)?.[1].trim() ?? '';
  const figure = (name: string): number => Number.parseFloat(field(name));

  const status = field('Status|Model status');
  const cost = figure('Primal bound|Objective value');
  const found = relativeGap(cost, figure('Dual bound|Objective value'));
  return {
    ending: status === 'Optimal' ? 'done' : status === 'Time limit reached' ? 'capped' : 'failed',
    seconds: figure('Timing|HiGHS run time') || seconds,
    ...(Number.isFinite(found) && { cost, gap: found }),
  };
}
