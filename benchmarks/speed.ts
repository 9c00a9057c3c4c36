// Times switchcurve against HiGHS, and prints the tables of docs/performance.md.
//   pnpm bench [PGLIB_FOLDER] [--network CASE] [--only SUITE,…] [--cap SECONDS] [--keep FOLDER]
// With no folder it is the quick form, on the cases in examples/.
import { cpus } from 'node:os';
import { basename, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { readCaseAt } from '@switchcurve/formats/node';
import { hasSchedule } from '@switchcurve/model';
import { solve } from '@switchcurve/scheduler';
import { type Case, example, kazarlis, pglibCases } from './speed/cases';
import { multiplied, week, withBindingLimits } from './speed/derived';
import { createRunner } from './speed/runner';
import { growth, quality, race, type Variation } from './speed/suites';
import { percent } from './speed/table';

const text = { type: 'string' } as const;
const { values, positionals } = parseArgs({
  options: { network: text, only: text, cap: { ...text, default: '600' }, keep: text },
  allowPositionals: true,
});
const typed = (path: string): string => resolve(process.env.INIT_CWD ?? '.', path);
const capSeconds = Number(values.cap);
if (!(capSeconds > 0)) throw new Error(`--cap: expected seconds, but got ${values.cap}`);
const runner = createRunner(capSeconds, values.keep && typed(values.keep));

const [folder] = positionals;
const pglib = folder === undefined ? [] : await pglibCases(typed(folder));
const sized = (least: number, most: number): Case[] =>
  pglib.filter(({ problem }) => problem.units.length >= least && problem.units.length < most);
const [rts, ca, ferc] = [sized(0, 200), sized(200, 800), sized(800, Infinity)];

async function variations(): Promise<Variation[]> {
  const list: Variation[] = [];
  for (const { name, problem: from } of ca.filter((_, index) => index % 5 === 1)) {
    list.push({ name: `${name}: 168 periods`, from, to: week(from) });
  }
  for (const { name, problem: from } of ferc.filter((_, index) => index % 3 === 0)) {
    const plain = await solve(from);
    if (!hasSchedule(plain)) throw new Error(`${name} has no schedule`);
    list.push(
      { name: `${name}: ten times the units`, from, to: multiplied(from, 10) },
      { name: `${name}: a crew and an energy limit`, from, to: withBindingLimits(from, plain) },
    );
  }
  return list;
}

const suites: Record<string, () => Promise<void> | void> = {
  async thesis() {
    const title = 'The thesis’s 100 units: proved optimal, against HiGHS to 0.01%';
    race(runner, title, [await example('meriched-hundred-units')], 1e-4, 0);
  },
  kazarlis: async () => race(runner, 'Kazarlis, to 0.1%', await kazarlis(), 1e-3),
  large: () => race(runner, '`ca` and `ferc`, to 0.1%', [...ca, ...ferc], 1e-3),
  rts() {
    race(runner, '`rts_gmlc`, to 1%', rts, 0.01);
    race(runner, '`rts_gmlc`, to 0.5%', rts, 0.005);
  },
  async network() {
    if (values.network === undefined) return;
    const { problem } = await readCaseAt(typed(values.network));
    race(runner, 'A network, to 0.1%', [{ name: basename(values.network), problem }], 1e-3);
  },
  'rts-default': () => quality(runner, '`rts_gmlc`, with default options', rts),
  async tight() {
    if (folder === undefined) return;
    quality(runner, 'Kazarlis, asked for 0.001%', await kazarlis(), 1e-5);
    quality(runner, '`ca`, asked for 0.02%', ca, 2e-4);
    quality(runner, '`ferc`, asked for 0.01%', ferc, 1e-4);
  },
  scale: async () => growth(runner, 'Larger problems, to 0.1%', await variations()),
  async threads() {
    if (ferc.length === 0) return;
    const on = ({ name, problem }: Case, gap?: number): Variation => ({
      name: gap === undefined ? name : `${name}, to ${percent(gap)}`,
      from: problem,
      options: { threads: 2, gap },
    });
    const some = ferc.filter((_, index) => index % 3 === 0);
    const tenfold = {
      name: `${ferc[0].name}, ten times the units`,
      problem: multiplied(ferc[0].problem, 10),
    };
    growth(runner, 'Two threads', [
      ...[...some, tenfold, await example('kazarlis-100')].map((each) => on(each)),
      ...some.map((each) => on(each, 1e-4)),
    ]);
  },
};

console.log(`${cpus()[0].model}, ${cpus().length} cores, Node ${process.version}`);
for (const name of values.only?.split(',') ?? Object.keys(suites)) {
  if (!suites[name])
    throw new Error(`--only: expected ${Object.keys(suites).join(', ')}, but got ${name}`);
  await suites[name]();
}
