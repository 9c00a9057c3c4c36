import { type Fixings, FREE, type System } from '@switchcurve/model';
import { type Fleet, type Group, wholeShare } from '../fleet';
import type { WholeUnits } from '../whole-units/whole-units';

/** Gives each group's count to its free members in order, with the least cost of reversing each. */
export function shareOut(
  { periods, periodHours }: System,
  period: number,
  { groups }: Fleet,
  fixings: Fixings,
  whole: WholeUnits | undefined,
  { share, flipCost }: { readonly share: Float64Array; readonly flipCost: Float64Array },
): void {
  for (let each = 0; each < groups.length; each++) {
    const group = groups[each];
    if (group.most === 0) continue;
    let left = group.count - group.least;
    for (let member = 0; member < group.members.length; member++) {
      const unit = group.members[member];
      const index = unit * periods + period;
      if (fixings[unit] === FREE) {
        share[index] = wholeShare(left);
        flipCost[index] = reversalCost(group, left-- >= 0.5, whole) * periodHours;
      } else share[index] = fixings[unit];
    }
  }
}

/** Going against the prices adds |S| to L. A member with a twin in the other state just swaps with it. */
function reversalCost(group: Group, on: boolean, whole: WholeUnits | undefined): number {
  const againstPrices = Math.max(0, on ? -group.value : group.value);
  if (!whole) return againstPrices;
  const swaps = group.count > group.least && group.count < group.most;
  return Math.max(0, Math.max(againstPrices, swaps ? 0 : whole.changeCost(group)) - whole.extra);
}
