import { earlierFixings } from '@switchcurve/cost-models';
import type { Control, Fixings, Outcome, Prices, Stage } from '@switchcurve/model';
import { finalDispatch } from './dispatch/final-dispatch';
import { relax } from './relax';
import type { RelaxationInput } from './prices/first-prices';
import { statesOf } from './search/budgeted-dive';
import { closeGap, type Effort, rootTolerance, roundOff } from './search/close-gap';
import { resume } from './search/resume';
import { Safeguard } from './search/safeguard';
import { type Root, Search, type SearchInput } from './search/search';
import { RESUME } from './tuning';

export interface Task extends RelaxationInput, SearchInput, Effort {}

/** Prices the horizon for a bound, rounds the mixed units for a schedule, then closes the gap. */
export async function solveHorizon(task: Task, control: Control): Promise<Outcome> {
  const relaxation = relax(task, control);
  if (!relaxation) return { lowerBound: Infinity };

  const search = new Search(relaxation, control, task);
  const held = earlierFixings(task.system, task);
  const safeguard = new Safeguard(search);
  const root = await solveRoot(search, held, safeguard);
  const { bound, boundPrices } = root;
  if (bound === Infinity) return { lowerBound: bound };

  if (held && !search.incumbent) await resume(search, held, Infinity);
  if (bound < search.cutoff()) {
    if (held) relaxation.returnTo(root.prices);
    await roundOff(search, bound, { safeguard });
  }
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

/** The first prices may be enough, if the earlier decisions give a schedule within the gap of them. */
async function solveRoot(
  search: Search,
  held: Fixings | undefined,
  safeguard: Safeguard,
): Promise<Root & { boundPrices: Prices }> {
  const { relaxation, control } = search;
  const { firstBound } = relaxation;
  const rootAt = (bound: number): Root & { boundPrices: Prices } => ({
    bound,
    prices: relaxation.checkpoint(),
    boundPrices: relaxation.boundPrices(),
  });
  if (held) {
    const first = rootAt(firstBound);
    await resume(search, held, firstBound + RESUME.gaps * control.gap * Math.abs(firstBound));
    if (firstBound >= search.cutoff()) return first;
    relaxation.restrict(search.fixings);
    relaxation.returnTo(first.prices);
  }
  const goal = {
    tolerance: rootTolerance(search),
    onBound: (lowerBound: number) => control.report({ lowerBound }),
  };
  let root = rootAt(firstBound);
  for (let isFirst = true; ; isFirst = false) {
    const solved = await relaxation.solve({
      ...goal,
      floor: root.bound,
      control: safeguard.untilDue,
    });
    // The best prices are otherwise those of the safeguard's last step.
    if (isFirst || solved.bound > root.bound) root = rootAt(solved.bound);
    if (solved.cost < Infinity || solved.bound === Infinity || !safeguard.isDue) return root;
    const states = statesOf(search.fixings, search.modes);
    await safeguard.secure({ bound: root.bound, cost: root.bound, states });
    relaxation.restrict(search.fixings);
  }
}
