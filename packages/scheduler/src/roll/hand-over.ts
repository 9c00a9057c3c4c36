import {
  compile,
  type CompiledUnit,
  type Problem,
  type Series,
  slicePeriods,
  type Unit,
  valueAt,
} from '@switchcurve/model';
import type { History } from './history';
import { periodHoursOf, type Window } from './windows';

/** An output this share above the stop limit was at that limit, but for a solver's rounding. */
const OUTPUT_ROUNDING = 1e-7;

/** The window's units, each in the state that the kept periods left it in. */
export function handOverUnits(
  whole: Problem,
  window: Window,
  cut: Problem,
  histories: readonly History[],
): Unit[] {
  const sizedByLargest = whole.reserves?.some((reserve) => reserve.largestUnit) ?? false;
  return cut.units.map((sliced, index) => {
    const unit = { ...sliced, ...initialState(sliced, histories[index], periodHoursOf(whole)) };
    if (![unit.minOutput, unit.maxOutput, unit.available].some(Array.isArray)) return unit;

    // Limits that vary reach across the boundary in two more ways, which the window alone cannot see.
    const minDown = unit.mustRun ? Math.ceil((unit.minDownHours ?? 0) / periodHoursOf(whole)) : 0;
    const lead = Math.min(window.first, minDown + 1);
    const alone = {
      periodMinutes: whole.periodMinutes,
      demand: whole.demand,
      units: [whole.units[index]],
    };
    const [rules] = compile(slicePeriods(alone, window.first - lead, window.end)).units;
    return withWidenedRamp(withExcusedMustRun(unit, rules, lead), rules, lead, sizedByLargest);
  });
}

/** Hours past any that matter are not told apart, so that units in the same position stay identical. */
function initialState(
  unit: Unit,
  history: History,
  periodHours: number,
): Pick<Unit, 'initialHours' | 'initialOutput'> {
  const hours = history.hoursBefore + history.periods * periodHours;
  if (!history.on) {
    return { initialHours: hours < hoursUntilCold(unit) ? -hours : undefined, initialOutput: 0 };
  }
  const stopLimit = stopLimitOf(unit);
  const isAtStopLimit = history.output <= stopLimit + OUTPUT_ROUNDING * Math.max(1, stopLimit);
  return {
    initialHours: Math.min(hours, Math.max(unit.minUpHours ?? 0, periodHours)),
    initialOutput: Math.max(
      0,
      isAtStopLimit ? Math.min(history.output, stopLimit) : history.output,
    ),
  };
}

function hoursUntilCold({ minDownHours = 0, startCost = 0 }: Unit): number {
  if (typeof startCost === 'number' || !startCost.kind) return minDownHours;
  return startCost.kind === 'stepped'
    ? Math.max(minDownHours, startCost.steps.at(-1)?.afterHours ?? 0)
    : Infinity;
}

export function stopLimitOf({ stopLimit, stopCeiling }: Unit): number {
  return stopLimit ?? stopCeiling ?? Infinity;
}

/** A must-run unit is excused from the start of an outage, which may lie before the window. */
function withExcusedMustRun(unit: Unit, rules: CompiledUnit, lead: number): Unit {
  if (!unit.mustRun || !rules.outage.subarray(0, lead).includes(1)) return unit;
  return heldOn({ ...unit, mustRun: false }, rules.mustBeOn.subarray(lead));
}

/**
 * Where a limit moves at the boundary, the ramp widens by that move, which is more than a first
 * period's rule allows. So the reach of the wider ramp becomes the first period's limits instead.
 */
function withWidenedRamp(
  unit: Unit,
  rules: CompiledUnit,
  lead: number,
  sizedByLargest: boolean,
): Unit {
  const { initialOutput = 0, initialHours = 0 } = unit;
  const [up, down] = [rules.rampUp[lead], rules.rampDown[lead]];
  const capacity = rules.capacity[lead];
  const forcedUp =
    valueAt(rules.source.minOutput, lead) - valueAt(rules.source.minOutput, lead - 1);
  const forcedDown = rules.capacity[lead - 1] - capacity;
  const isWidened = up === forcedUp || down === forcedDown;
  if (initialHours <= 0 || rules.outage[lead] || !isWidened) return unit;

  const least = Math.max(valueAt(unit.minOutput, 0), initialOutput - down);
  const most = Math.min(capacity, initialOutput + up);
  const fixed = unit.fixedOutput?.[0] || least;
  const canStop = initialOutput <= rules.stopLimit;
  // The plain hand-over is stricter, and so is safe wherever these limits would say something else.
  if (!(least <= fixed && fixed <= most) || (most < capacity && sizedByLargest)) return unit;

  const periods = rules.outage.length - lead;
  const startingWith = (first: number, series: Series): number[] =>
    Array.from({ length: periods }, (_, period) =>
      period === 0 ? first : valueAt(series, period),
    );
  const limited = {
    ...unit,
    initialOutput: undefined,
    minOutput: startingWith(least, unit.minOutput),
    maxOutput: startingWith(most, unit.maxOutput),
  };
  return canStop ? limited : heldOn(limited, firstOf(periods));
}

/** A mark on the first of so many periods. */
export const firstOf = (periods: number): Uint8Array => new Uint8Array(periods).fill(1, 0, 1);

/** The unit, on in the marked periods. Where its own status is off, the two stay a clash. */
export function heldOn(unit: Unit, marked: Uint8Array): Unit {
  const clashes = (period: number): boolean =>
    marked[period] === 1 && unit.status?.[period] === false;
  const status = Array.from(
    marked,
    (mark, period) => mark === 1 || (unit.status?.[period] ?? null),
  );
  if (!status.some((_, period) => clashes(period))) return { ...unit, status };
  const fixedOutput = status.map((_, period) =>
    clashes(period) ? 0 : (unit.fixedOutput?.[period] ?? null),
  );
  return { ...unit, status, fixedOutput };
}
