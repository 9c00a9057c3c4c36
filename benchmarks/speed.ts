// Times switchcurve beside native HiGHS, and prints the tables of docs/performance.md.
//   pnpm bench [CASES_FOLDER] [--only GROUP,…] [--case TEXT] [--highs PROGRAM] [--cap SECONDS]
//              [--keep FOLDER] [--no-baseline] [--against CHECKOUT]
// With no folder it is the quick form, on the cases in examples/.
import { cpus } from 'node:os';
import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { hasSchedule, type Problem } from '@switchcurve/model';
import { solve } from '@switchcurve/scheduler';
import { type Case, casesIn, examples } from './speed/cases';
import { multiplied, week, withBindingLimits, withoutNetwork } from './speed/derived';
import { nativeHighs } from './speed/highs';
import { anotherBuild } from './speed/runner';
import { uncertainDays } from './speed/scenarios';
import { again, command, growth, quality, race, type Variation } from './speed/suites';

const text = { type: 'string' } as const;
const { values, positionals } = parseArgs({
  options: {
    only: text,
    case: { ...text, default: '' },
    highs: { ...text, default: 'highs' },
    cap: { ...text, default: '600' },
    keep: text,
    against: text,
    'no-baseline': { type: 'boolean' },
  },
  allowPositionals: true,
});
const typed = (path: string): string => resolve(process.env.INIT_CWD ?? '.', path);
const capSeconds = Number(values.cap);
if (!(capSeconds > 0)) throw new Error(`--cap: expected seconds, but got ${values.cap}`);
const against = values.against && typed(values.against);
const baseline = values['no-baseline']
  ? undefined
  : against
    ? anotherBuild(against)
    : nativeHighs(values.highs, capSeconds, values.keep && typed(values.keep));

const chosen = (cases: readonly Case[]): Case[] =>
  cases.filter(({ name }) => name.includes(values.case));
const all = (folder: string): Case[] =>
  positionals.length > 0 ? casesIn(typed(positionals[0]), folder) : [];
const pglib = (system: string): Case[] =>
  chosen(all('pglib-uc').filter(({ name }) => name.startsWith(`${system}/`)));
const [rts, ca, ferc] = ['rts_gmlc', 'ca', 'ferc'].map(pglib);
const grids = chosen(all('argonne'));
const days = chosen(all('modern-days'));
const kazarlis = chosen(examples(...[10, 20, 40, 100].map((units) => `cases/kazarlis-${units}`)));
const every = (step: number, cases: readonly Case[]): Case[] =>
  cases.filter((_, index) => index % step === 0);

const varied = (cases: readonly Case[], change: string, more: Partial<Variation>): Variation[] =>
  cases.map((from) => ({ name: `${from.name}: ${change}`, from, ...more }));

async function withLimits(problem: Problem): Promise<Problem> {
  const plain = await solve(problem);
  if (!hasSchedule(plain)) throw new Error('expected a case that has a schedule');
  return withBindingLimits(problem, plain);
}

const groups: Record<string, () => Promise<void> | void> = {
  small: () =>
    race('Small systems, with default options', baseline, undefined, [
      ...chosen(
        examples('cases/meriched-ten-units-dynamic', 'my-fleet', 'cases/meriched-hundred-units'),
      ),
      ...kazarlis,
      ...chosen(all('faults').filter(({ name }) => name === 'five-units-three-days')),
    ]),
  rts: () => race('`rts_gmlc`, to 0.1%', baseline, 1e-3, rts),
  large: () => race('`ca` and `ferc`, to 0.1%', baseline, 1e-3, [...ca, ...ferc]),
  grids: () => race('Grids, to 0.1%', baseline, 1e-3, grids),
  days: () => race('Modern days, to 0.1%', baseline, 1e-3, days),
  async scenarios() {
    if (positionals.length > 0) await uncertainDays(typed(positionals[0]), baseline, values.case);
  },
  'one-bus': () =>
    growth('Grids, without their networks', varied(grids, 'one bus', { to: withoutNetwork })),
  again: () => again("Solving again, after one hour's demand moves by 1%", every(3, ca)),
  command: () => command('Starting, reading and printing', every(3, ferc), against),
  async tight() {
    if (positionals.length === 0) return;
    await quality('Kazarlis, asked for 0.001%', kazarlis, 1e-5);
    await quality('`ca`, asked for 0.02%', ca, 2e-4);
    await quality('`ferc`, asked for 0.01%', ferc, 1e-4);
  },
  scale: () =>
    growth('Larger problems, to 0.1%', [
      ...varied(every(5, ca), '168 periods', { to: week }),
      ...varied(every(3, ferc), 'ten times the units', { to: (from) => multiplied(from, 10) }),
      ...varied(every(3, ferc), 'a crew and an energy limit', { to: withLimits }),
    ]),
  threads: () =>
    growth(
      'Two threads',
      varied([...every(4, ferc), ...every(4, grids.slice(3))], 'two threads', {
        options: { threads: 2 },
      }),
    ),
};

console.log(`${cpus()[0].model}, ${cpus().length} cores, Node ${process.version}`);
for (const name of values.only?.split(',') ?? Object.keys(groups)) {
  if (!groups[name])
    throw new Error(`--only: expected ${Object.keys(groups).join(', ')}, but got ${name}`);
  await groups[name]();
}
