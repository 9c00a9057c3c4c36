import type { Unit } from '@switchcurve/model';
import { at } from './program';

const HOUR_ROUNDING = 1e-9;

/** One way to run a unit through the horizon that keeps its own on/off rules. */
export interface UnitDay {
  readonly on: readonly number[];
  readonly starts: readonly number[];
  readonly switchingCost: number;
}

export function isOut(
  { minOutput, maxOutput, available = maxOutput }: Unit,
  period: number,
): boolean {
  return at(available, period) <= 0 || at(available, period) < at(minOutput, period);
}

export function initialState({ initialHours, initialOutput }: Unit): number | undefined {
  const history = initialHours ?? initialOutput;
  return history === undefined ? undefined : Number(history > 0);
}

/** The least hours off between a stop and a start. */
export function restHours(unit: Unit, periodHours: number): number {
  const steps = [...(unit.stopTrajectory ?? []), ...(unit.startTrajectory ?? [])];
  return Math.max(unit.minDownHours ?? 0, periodHours * steps.length);
}

/** Every such day that keeps the fixings, in which a negative entry is free. */
export function legalDays(unit: Unit, fixings: readonly number[], periodHours: number): UnitDay[] {
  let days: number[][] = [[]];
  fixings.forEach((fixed, period) => {
    const states = [0, 1].filter(
      (state) => state !== 1 - fixed && mayBe(unit, state, period, periodHours),
    );
    days = days.flatMap((day) => states.map((state) => [...day, state]));
  });
  return days.flatMap((on) => priceDay(unit, on, periodHours) ?? []);
}

function mayBe(unit: Unit, state: number, period: number, periodHours: number): boolean {
  const [status, output] = [unit.status?.[period], unit.fixedOutput?.[period]];
  const { startTrajectory = [], initialStartPeriods = 0 } = unit;
  const isBarred = [0, ...startTrajectory].some(
    (_, ago) => ago <= period && isOut(unit, period - ago),
  );
  const soonest = initialState(unit) === 0 ? startTrajectory.length - initialStartPeriods : 0;
  if (state === 1) return !isBarred && period >= soonest && status !== false && output !== 0;
  if (status === true || output || (initialStartPeriods > 0 && period === soonest)) return false;
  if (!unit.mustRun || isBarred) return true;
  const restPeriods = restHours(unit, periodHours) / periodHours - HOUR_ROUNDING;
  for (let began = period; began >= 0 && period - began < restPeriods; began--) {
    if (isOut(unit, began) && (began === 0 || !isOut(unit, began - 1))) return true;
  }
  return false;
}

function priceDay(unit: Unit, on: number[], periodHours: number): UnitDay | undefined {
  const before = [initialState(unit) ?? on[0], ...on];
  const starts: number[] = [];
  let [hours, stops, switchingCost] = [Math.abs(unit.initialHours ?? Infinity), 0, 0];
  for (const [period, state] of on.entries()) {
    if (state !== before[period]) {
      const minimum = state
        ? restHours(unit, periodHours)
        : isOut(unit, period)
          ? 0
          : unit.minUpHours;
      if (hours + HOUR_ROUNDING < (minimum ?? 0)) return undefined;
      switchingCost += state ? costOfStart(unit, period, hours) : (unit.stopCost ?? 0);
      if (state) starts.push(period);
      else stops++;
      hours = 0;
    }
    hours += periodHours;
  }
  const allowed =
    starts.length <= (unit.maxStarts ?? Infinity) && stops <= (unit.maxStops ?? Infinity);
  return allowed ? { on, starts, switchingCost } : undefined;
}

function costOfStart({ startCost: start = 0 }: Unit, period: number, hours: number): number {
  if (typeof start === 'number' || !start.kind) return at(start, period);
  if (start.kind === 'stepped') {
    const next = start.steps.findIndex(({ afterHours }) => afterHours > hours + HOUR_ROUNDING);
    return start.steps[next < 0 ? start.steps.length - 1 : Math.max(0, next - 1)].cost;
  }
  const perHour = start.kind === 'banking' ? start.perHour : (start.bankingPerHour ?? Infinity);
  const cooling =
    start.kind === 'cooling'
      ? start.cold - start.cold / Math.exp(hours / start.timeConstantHours)
      : Infinity;
  return start.fixed + Math.min(cooling, perHour && perHour * hours);
}
