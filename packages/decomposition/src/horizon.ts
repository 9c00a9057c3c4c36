import type { Control, Outcome, Stage } from '@switchcurve/model';
import { finalDispatch } from './dispatch/final-dispatch';
import { relax } from './master/relax';
import type { RelaxationInput } from './prices/first-prices';
import { closeGap, type Effort, roundOff } from './search/close-gap';
import { Search, type SearchInput } from './search/search';
import { ROOT } from './tuning';

export interface Task extends RelaxationInput, SearchInput, Effort {}

/** Prices the horizon for a bound, rounds the mixed units for a schedule, then closes the gap. */
export async function solveHorizon(task: Task, control: Control): Promise<Outcome> {
  const relaxation = relax(task, control);
  if (!relaxation) return { lowerBound: Infinity };

  const search = new Search(relaxation, control, task);
  const { bound } = await relaxation.solve({
    tolerance: Math.max(ROOT.tightest, Math.min(ROOT.loosest, ROOT.shareOfGap * control.gap)),
    floor: relaxation.firstBound,
    onBound: (lowerBound) => control.report({ lowerBound }),
  });
  if (bound === Infinity) return { lowerBound: bound };
  const boundPrices = relaxation.boundPrices();
  const root = { bound, prices: relaxation.checkpoint() };

  if (bound < search.cutoff()) await roundOff(search, bound);
  const stages: Stage[] = [{ name: 'relaxation', lowerBound: bound }];
  if (search.incumbent) stages.push({ name: 'rounding', cost: search.cost });

  const proved = await closeGap(search, root, task);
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
