import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { loadFiles, readCaseAt } from '@switchcurve/formats/node';
import { type Baseline, timeSolve } from './runner';
import { memory, percent, ratio, table, time } from './table';

/** Past this many on/off decisions over all scenarios, the extensive form would take gigabytes. */
const MOST_WRITTEN = 500_000;

const CA = 'pglib-uc/ca/2014-09-01_reserves_3.json.gz';
/** Each table of the collection's `scenarios` folder, with its case and the gap to reach. */
const DAYS = [
  { name: 'ten-units-5', from: 'scenarios/ten-units.json', gap: 0 },
  { name: 'rts-10', from: 'pglib-uc/rts_gmlc/2020-07-06.json.gz', gap: 2.5e-3 },
  { name: 'ca-10', from: CA, gap: 1e-3 },
  { name: 'ca-50', from: CA, gap: 1e-3 },
];

/** One commitment for several scenarios, against the plain day, two threads, and a baseline on the extensive form. */
export async function uncertainDays(
  collection: string,
  baseline: Baseline | undefined,
  only: string,
): Promise<void> {
  const row = table('Scenarios');
  for (const { name, from, gap } of DAYS) {
    const path = join(collection, 'scenarios', `${name}.csv`);
    if (!name.includes(only) || !existsSync(path)) continue;
    const [scenarios] = await loadFiles(path);
    const { problem } = await readCaseAt(join(collection, from), { scenarios });
    const ours = timeSolve(problem, { gap });
    const threaded = timeSolve(problem, { gap, threads: 2 });
    if (ours.ending === 'done' && threaded.ending === 'done' && ours.cost !== threaded.cost)
      throw new Error(`${name}: one thread costs ${ours.cost}, and two cost ${threaded.cost}`);

    const decisions =
      (problem.scenarios?.length ?? 1) * problem.units.length * problem.demand.length;
    const theirs = decisions <= MOST_WRITTEN ? await baseline?.run(problem, gap) : undefined;
    const cheapest = theirs?.cost ?? Infinity;
    if ((ours.lowerBound ?? -Infinity) > cheapest + 1e-6 * Math.abs(cheapest))
      throw new Error(`${name}: the bound ${ours.lowerBound} is above a known cost, ${cheapest}`);
    row({
      Case: name,
      'Asked for': percent(gap),
      Time: time(ours),
      Gap: percent(ours.gap),
      Memory: memory(ours),
      'Over the plain day': ratio(ours, timeSolve({ ...problem, scenarios: undefined }, { gap })),
      'Gain from two threads': ratio(ours, threaded),
      ...(baseline && {
        [baseline.name]: theirs ? time(theirs) : 'too large to write',
        'Its gap': theirs ? percent(theirs.gap) : '',
        Ratio: theirs ? ratio(theirs, ours) : '',
      }),
    });
  }
}
