import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { readCaseAt } from '@switchcurve/formats/node';
import { slicePeriods, type Solved } from '@switchcurve/model';
import { percent, type Run, timed } from './processes';

const PEER = fileURLToPath(new URL('pypsa_roll.py', import.meta.url));
const [WINDOW, STEP] = ['48', '24'];

export interface GridStudy {
  /** RTS-GMLC's folder, which does not ship with the project. */
  readonly path: string;
  readonly folder: string;
  readonly hours: number;
  /** A fraction, for each window. */
  readonly gap: number;
}

/** The whole system, with its network, storage and reserves, against a tenth of it. */
export async function measureGridYear(study: GridStudy): Promise<void> {
  console.log(`\nRolling RTS-GMLC, window ${WINDOW}, step ${STEP}, gap ${study.gap}\n`);
  console.log(
    '| Hours | Time | Peak memory | Cost | Certified gap |\n| --- | --- | --- | --- | --- |',
  );
  const times: number[] = [];
  for (const hours of [Math.round(study.hours / 10), study.hours]) {
    const { seconds, peakMegabytes, cost, gap } = await rolled(
      study,
      study.path,
      '--hours',
      `${hours}`,
    );
    console.log(
      `| ${hours} | ${seconds.toFixed(1)} s | ${peakMegabytes.toFixed(0)} MB | ${cost.toFixed(0)} | ${percent(gap)} |`,
    );
    times.push(seconds);
  }
  console.log(`\nTen times the horizon takes ${(times[1] / times[0]).toFixed(1)} times as long.`);
}

/** Both tools roll one PyPSA network, which holds what PyPSA can model of the system. */
export async function measureAgainstPypsa(study: GridStudy, python: string): Promise<void> {
  const { path, folder, hours, gap } = study;
  const [source, network] = [join(folder, 'rts.json'), join(folder, 'rts-pypsa')];
  writeFileSync(source, JSON.stringify(slicePeriods((await readCaseAt(path)).problem, 0, hours)));
  const peer = (...args: string[]): string => {
    const { status, stdout, stderr, error } = spawnSync(python, [PEER, ...args], {
      encoding: 'utf8',
      maxBuffer: Infinity,
    });
    if (status !== 0) throw new Error(`${python} could not run PyPSA: ${error?.message ?? stderr}`);
    return stdout.trim().split('\n').at(-1) ?? '';
  };
  peer('export', source, network);

  console.log(
    `\nRolling ${hours} hours of RTS-GMLC with no reserves, window ${WINDOW}, step ${STEP}, gap ${gap}\n`,
  );
  console.log('| Tool | Time | Cost | Certified gap |\n| --- | --- | --- | --- |');
  const ours = await rolled(study, network);
  console.log(
    `| switchcurve | ${ours.seconds.toFixed(1)} s | ${ours.cost.toFixed(0)} | ${percent(ours.gap)} |`,
  );
  const theirs: { version: string; seconds: number; cost: number } = JSON.parse(
    peer('roll', network, WINDOW, STEP, `${gap}`),
  );
  console.log(
    `| PyPSA ${theirs.version} | ${theirs.seconds.toFixed(1)} s | ${theirs.cost.toFixed(0)} | none |`,
  );
  console.log(`\nPyPSA takes ${(theirs.seconds / ours.seconds).toFixed(1)} times as long.`);
}

async function rolled(
  { folder, gap }: GridStudy,
  ...input: string[]
): Promise<Run & Pick<Solved, 'cost' | 'gap'>> {
  const out = join(folder, 'rolled.json');
  const run = await timed(
    'roll',
    ...input,
    '--window',
    WINDOW,
    '--step',
    STEP,
    '--gap',
    `${gap}`,
    '--out',
    out,
  );
  const result: Solved = JSON.parse(readFileSync(out, 'utf8'));
  return { ...run, cost: result.cost, gap: result.gap };
}
