import { computed } from '@preact/signals';
import type { Solved } from '@switchcurve/model';
import { chosen, history, type Selection, step } from './session';
import { firstScheduled, scheduled } from './solving';

/** The schedule before the edit that led to the one in view. */
export const baseline = computed(
  () => firstScheduled(history(scheduled.value?.step).slice(1))?.result,
);

/** How many on/off decisions differ. A unit that was not there before was off. */
export function decisionsChanged(before: Solved, after: Solved): number {
  return after.units.reduce(
    (count, { on }, unit) =>
      count + on.filter((state, at) => state !== (before.units.at(unit)?.on[at] ?? 0)).length,
    0,
  );
}

/** Until the user chooses a cell: the first start or stop of the case's first schedule. */
export const selection = computed((): Selection => {
  // An undo may have taken away the unit that was chosen.
  const last = (step.value?.problem.units.length ?? 0) - 1;
  if (chosen.value)
    return chosen.value.unit <= last ? chosen.value : { ...chosen.value, unit: Math.max(0, last) };
  const units = firstScheduled(history(scheduled.value?.step).reverse())?.result.units ?? [];
  const switches = units.map(({ on }) => on.indexOf(1 - on[0]));
  const unit = switches.findIndex((period) => period > 0);
  return unit < 0 || unit > last ? { unit: 0, period: 0 } : { unit, period: switches[unit] };
});

export function select(change: Partial<Selection>): void {
  const { unit, period } = { ...selection.value, ...change };
  if (unit !== chosen.value?.unit || period !== chosen.value.period)
    chosen.value = { unit, period };
}
