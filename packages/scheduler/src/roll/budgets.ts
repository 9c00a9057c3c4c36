import { curveValue } from '@switchcurve/cost-models';
import { type EnergyLimit, type Problem, ratesOf, type Unit, valueAt } from '@switchcurve/model';
import type { History } from './history';
import { periodHoursOf, type Window } from './windows';

/**
 * Gives a window its part of the limits that hold over the whole horizon. A `paced` window gets
 * an even share of what is left. Any other may use all of it, and owes only what later periods
 * could not make up.
 */
export type Budgets = (
  cut: Problem,
  window: Window,
  histories: readonly History[],
  paced: boolean,
) => Problem;

export function createBudgets(whole: Problem): Budgets {
  const indexOf = new Map(whole.units.map(({ name }, index) => [name, index]));
  const groups = (whole.energyLimits ?? []).map((limit) => {
    const members = limit.units.flatMap((name) => indexOf.get(name) ?? []);
    return {
      limit,
      members,
      mostFrom: limit.min === undefined ? [] : mostFromEachPeriod(whole, limit, members),
    };
  });

  return (cut, { first, end }, histories, paced) => {
    const share = paced ? (end - first) / (whole.demand.length - first) : 1;
    // Rounding may leave a cap overspent by a hair.
    const left = (cap: number, used: number): number =>
      share * Math.max(cap - used, Math.min(0, cap));

    const units = cut.units.map((unit, index) => {
      const { starts, stops, energy } = histories[index];
      return {
        ...unit,
        ...(unit.maxStarts !== undefined && { maxStarts: Math.ceil(left(unit.maxStarts, starts)) }),
        ...(unit.maxStops !== undefined && { maxStops: Math.ceil(left(unit.maxStops, stops)) }),
        ...(unit.maxEnergy !== undefined && { maxEnergy: left(unit.maxEnergy, energy) }),
      };
    });
    const energyLimits = groups.map(({ limit, members, mostFrom }) => {
      const used = members.reduce(
        (sum, index) => sum + histories[index][limit.measure ?? 'energy'],
        0,
      );
      const max = limit.max === undefined ? undefined : left(limit.max, used);
      if (limit.min === undefined) return { ...limit, max };

      const owed = limit.min - used;
      const due = owed - mostFrom[end];
      const even = mostFrom[first] > 0 ? owed * (1 - mostFrom[end] / mostFrom[first]) : due;
      const min = paced ? Math.max(due, even) : due;
      // What must be burnt now comes before the even share of a cap.
      return { ...limit, min, max: max === undefined ? undefined : Math.max(max, min) };
    });
    const emissions = cut.emissions?.map((emission) => {
      const emitted = whole.units.reduce((sum, unit, index) => {
        const { energy = 0, fuel = 0 } = ratesOf(unit, emission.name) ?? {};
        return sum + energy * histories[index].energy + fuel * histories[index].fuel;
      }, 0);
      return { ...emission, max: emission.max && left(emission.max, emitted) };
    });
    return { ...cut, units, emissions, ...(groups.length > 0 && { energyLimits }) };
  };
}

export function hasBudgets({ units, energyLimits = [], emissions = [] }: Problem): boolean {
  const isCapped = ({ maxStarts, maxStops, maxEnergy }: Unit): boolean =>
    (maxStarts ?? maxStops ?? maxEnergy) !== undefined;
  return (
    energyLimits.length > 0 ||
    emissions.some(({ max }) => max !== undefined) ||
    units.some(isCapped)
  );
}

/** The most that the group could make or burn from each period to the horizon's end. */
function mostFromEachPeriod(
  whole: Problem,
  limit: EnergyLimit,
  members: readonly number[],
): number[] {
  const most = new Array<number>(whole.demand.length + 1).fill(0);
  for (let period = whole.demand.length - 1; period >= 0; period--) {
    const rate = members.reduce(
      (sum, index) => sum + highestRate(whole.units[index], limit, period),
      0,
    );
    most[period] = most[period + 1] + periodHoursOf(whole) * rate;
  }
  return most;
}

function highestRate(unit: Unit, { measure }: EnergyLimit, period: number): number {
  const { cost, available = Infinity } = unit;
  const fixed = unit.fixedOutput?.[period];
  const least = valueAt(unit.minOutput, period);
  const most = fixed ?? Math.min(valueAt(unit.maxOutput, period), valueAt(available, period));
  if (unit.status?.[period] === false || most < least || valueAt(available, period) === 0) return 0;
  if (measure !== 'fuel' || !('fuel' in cost)) return most;
  const corners = cost.fuel.kind === 'piecewise' ? cost.fuel.points.map(([output]) => output) : [];
  const outputs = [least, most, ...corners.filter((output) => output > least && output < most)];
  return outputs.reduce((highest, output) => Math.max(highest, curveValue(cost.fuel, output)), 0);
}
