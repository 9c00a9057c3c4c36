import { earlierFixings } from '@switchcurve/cost-models';
import type { Control, Fixings, Outcome, Stage } from '@switchcurve/model';
import { finalDispatch } from './dispatch/final-dispatch';
import { relax } from './relax';
import type { RelaxationInput } from './prices/first-prices';
import { closeGap, type Effort, roundOff } from './search/close-gap';
import { resume } from './search/resume';
import { cutPockets, type PricedRoot, rootAt, solveRoot } from './search/root';
import { Safeguard } from './search/safeguard';
import { Search, type SearchInput } from './search/search';
import { RESUME } from './tuning';

export interface Task extends RelaxationInput, SearchInput, Effort {}

/** Prices the horizon for a bound, rounds the mixed units for a schedule, then closes the gap. */
export async function solveHorizon(task: Task, control: Control): Promise<Outcome> {
  const relaxation = await relax(task, control);
  if (!relaxation) return { lowerBound: Infinity };

  const search = new Search(relaxation, control, task);
  const held = earlierFixings(task.system, task);
  const safeguard = new Safeguard(search);
  const root = (held && (await resumedRoot(search, held))) ?? (await solveRoot(search, safeguard));
  const { bound, boundPrices } = root;
  if (bound === Infinity) return { lowerBound: bound };

  const cut = await cutPockets(search, root, safeguard);
  if (cut.bound === Infinity && !search.incumbent) return { lowerBound: Infinity };

  if (held && !search.incumbent) await resume(search, held, Infinity);
  if (cut.bound < search.cutoff()) {
    if (held) relaxation.returnTo(cut.prices);
    await roundOff(search, cut.bound, { safeguard });
  }
  const stages: Stage[] = [{ name: 'relaxation', lowerBound: bound }];
  if (search.incumbent) stages.push({ name: 'rounding', cost: search.cost });

  const proved = await closeGap(search, cut, task);
  const incumbent = await finalDispatch(search);
  if (!incumbent) return { lowerBound: proved, boundPrices };
  const lowerBound = Math.min(proved, incumbent.cost);
  control.report({ cost: incumbent.cost, lowerBound });
  return {
    incumbent,
    lowerBound,
    boundPrices,
    stages: [...stages, { name: 'search', cost: incumbent.cost, lowerBound }],
  };
}

/** The first prices are enough, if the earlier decisions give a schedule within the gap of them. */
async function resumedRoot(search: Search, held: Fixings): Promise<PricedRoot | undefined> {
  const { relaxation, control } = search;
  const { firstBound } = relaxation;
  const first = rootAt(search, firstBound);
  await resume(search, held, firstBound + RESUME.gaps * control.gap * Math.abs(firstBound));
  if (firstBound >= search.cutoff()) return first;
  relaxation.restrict(search.fixings);
  relaxation.returnTo(first.prices);
  return undefined;
}
