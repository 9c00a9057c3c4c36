import { type Control, FREE, type Incumbent, type Outcome, type Stage } from '@switchcurve/model';
import type { Shortcut } from './dispatch/hour-by-hour';
import { finalDispatch } from './dispatch/final-dispatch';
import { relax, type RelaxationInput } from './master/relax';
import { closeGap, type Effort, roundOff } from './search/close-gap';
import { Search } from './search/search';

/** The first bound is solved to this share of the gap, within these limits. */
const SHARE_OF_GAP = 0.3;
const LOOSEST = 1e-3;
const TIGHTEST = 1e-6;

export interface Task extends RelaxationInput, Effort {
  readonly incumbent?: Incumbent;
  readonly shortcut?: Shortcut;
}

/** Prices the horizon for a bound, rounds the mixed units for a schedule, then closes the gap. */
export async function solveHorizon(task: Task, control: Control): Promise<Outcome> {
  const relaxation = relax(task, control);
  if (!relaxation) return { lowerBound: Infinity };

  const { bound } = await relaxation.solve({
    tolerance: Math.max(TIGHTEST, Math.min(LOOSEST, SHARE_OF_GAP * control.gap)),
    floor: relaxation.firstBound,
    onBound: (lowerBound) => control.report({ lowerBound }),
  });
  if (bound === Infinity) return { lowerBound: bound };
  const boundPrices = relaxation.prices();
  const root = { bound, centres: relaxation.box.centres() };

  const fixings = task.fixings ?? new Int8Array(task.units.length * task.system.periods).fill(FREE);
  const search = new Search(relaxation, control, fixings, task.shortcut);
  search.incumbent = task.incumbent;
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
