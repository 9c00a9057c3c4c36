import {
  type CompiledUnit,
  type Series,
  type System,
  type Unit,
  valueAt,
} from '@switchcurve/model';
import type { UnitState } from './state';

/** An output this share above the stop limit was at that limit, but for a solver's rounding. */
const OUTPUT_ROUNDING = 1e-7;
const PERIOD_ROUNDING = 1e-9;

/**
 * The units of a window that begins at `first`, in the states that the earlier periods left them in.
 * Without states, the first period is free, so that the window keeps every schedule of the whole.
 */
export function handOverUnits(
  system: System,
  sliced: readonly Unit[],
  first: number,
  end: number,
  states?: readonly UnitState[],
): readonly Unit[] {
  if (first === 0) return sliced;
  const sizedByLargest = system.reserves.some(({ largestOf }) => largestOf.length > 0);
  const holdsHeadroom = needsHeadroom(system);
  return sliced.map((given, index) => {
    const rules = system.units[index];
    const excused = withExcusedMustRun(given, rules, first, end);
    if (!states) return withFreeStart(excused);
    const state = states[index];
    const stated = { ...excused, ...initialState(rules.source, state, system.periodHours) };
    const unit = rules.trajectory
      ? withTrajectoriesCarried(stated, rules, state, system.periodHours, first, end)
      : stated;
    const widened = withWidenedRamp(unit, rules, first, end, sizedByLargest);
    return holdsHeadroom && state.staysOn && stopTakesHeadroom(rules, state, first)
      ? withStatus(widened, end - first, onInFirst)
      : widened;
  });
}

/**
 * The periods that a window must see past those it keeps. A period's reserve can depend on the next
 * period's stops, and its outputs on the trajectories of later starts.
 */
export function leastLookAhead(system: System): number {
  const { units } = system;
  const seesStops =
    needsHeadroom(system) && units.some(({ stopCeiling }) => stopCeiling < Infinity);
  return units.reduce(
    (most, { source }) => Math.max(most, source.startTrajectory?.length ?? 0),
    Number(seesStops),
  );
}

/** A start that is under way goes on, and a stop trajectory that an outage has ended does not. */
function withTrajectoriesCarried(
  unit: Unit,
  { outage, minDown }: CompiledUnit,
  { on, hoursBefore, periods, startsIn = Infinity }: UnitState,
  periodHours: number,
  first: number,
  end: number,
): Unit {
  const { startTrajectory = [], stopTrajectory = [] } = unit;
  const done = startTrajectory.length - startsIn;
  const carried = { ...unit, initialStartPeriods: done > 0 ? done : undefined };
  const hoursOff = hoursBefore + periods * periodHours;
  const falls = stopTrajectory.length * periodHours;
  if (on || hoursOff >= falls || !outage.subarray(first - periods, first).includes(1))
    return carried;
  const rest = minDown - Math.floor(hoursOff / periodHours + PERIOD_ROUNDING);
  return withStatus({ ...carried, initialHours: -falls }, end - first, (period) =>
    period < rest ? false : null,
  );
}

function needsHeadroom({ reserves, problem }: System): boolean {
  return (
    reserves.length > 0 || !!problem.network?.contingencies?.some(({ units }) => units?.length)
  );
}

/** A stop caps the headroom of the period before it, which may have counted on more. */
function stopTakesHeadroom(rules: CompiledUnit, { output }: UnitState, first: number): boolean {
  return isAtStopLimit(output, rules.stopLimit) && rules.stopCeiling < rules.maxOutput[first - 1];
}

function isAtStopLimit(output: number, stopLimit: number): boolean {
  return output <= stopLimit + OUTPUT_ROUNDING * Math.max(1, stopLimit);
}

/** With no past, a start cost that grows without end would be infinite. */
function withFreeStart(unit: Unit): Unit {
  return {
    ...unit,
    initialHours: undefined,
    initialOutput: undefined,
    initialStartPeriods: undefined,
    startCost: undefined,
  };
}

/** Hours past any that matter are not told apart, so that units in the same position stay identical. */
function initialState(
  unit: Unit,
  state: UnitState,
  periodHours: number,
): Pick<Unit, 'initialHours' | 'initialOutput'> {
  const hours = state.hoursBefore + state.periods * periodHours;
  if (!state.on) {
    return { initialHours: hours < hoursUntilCold(unit) ? -hours : undefined, initialOutput: 0 };
  }
  const stopLimit = unit.stopLimit ?? unit.stopCeiling ?? Infinity;
  return {
    initialHours: Math.min(hours, Math.max(unit.minUpHours ?? 0, periodHours)),
    initialOutput: Math.max(
      0,
      isAtStopLimit(state.output, stopLimit) ? Math.min(state.output, stopLimit) : state.output,
    ),
  };
}

function hoursUntilCold({ minDownHours = 0, startCost = 0 }: Unit): number {
  if (typeof startCost === 'number' || !startCost.kind) return minDownHours;
  return startCost.kind === 'stepped'
    ? Math.max(minDownHours, startCost.steps.at(-1)?.afterHours ?? 0)
    : Infinity;
}

/** A must-run unit is excused from the start of an outage, which may lie before the window. */
function withExcusedMustRun(unit: Unit, rules: CompiledUnit, first: number, end: number): Unit {
  const lately = rules.outage.subarray(Math.max(0, first - rules.minDown), first);
  if (!unit.mustRun || !lately.includes(1)) return unit;
  const statusAt = (period: number): true | null => rules.mustBeOn[first + period] === 1 || null;
  return withStatus({ ...unit, mustRun: false }, end - first, statusAt);
}

/**
 * Where a limit moves at the boundary, the ramp widens by that move, which is more than a first
 * period's rule allows. So the reach of the wider ramp becomes the first period's limits instead.
 */
function withWidenedRamp(
  unit: Unit,
  rules: CompiledUnit,
  first: number,
  end: number,
  sizedByLargest: boolean,
): Unit {
  const { initialOutput = 0, initialHours = 0 } = unit;
  const [up, down] = [rules.rampUp[first], rules.rampDown[first]];
  const capacity = rules.capacity[first];
  const forcedUp =
    valueAt(rules.source.minOutput, first) - valueAt(rules.source.minOutput, first - 1);
  const forcedDown = rules.capacity[first - 1] - capacity;
  const isWidened = (up > 0 && up === forcedUp) || (down > 0 && down === forcedDown);
  if (initialHours <= 0 || rules.outage[first] || !isWidened) return unit;

  const least = Math.max(valueAt(unit.minOutput, 0), initialOutput - down);
  const most = Math.min(capacity, initialOutput + up);
  const fixed = unit.fixedOutput?.[0] || least;
  const canStop = initialOutput <= rules.stopLimit;
  // The plain hand-over is stricter, and so is safe wherever these limits would say something else.
  if (!(least <= fixed && fixed <= most) || (most < capacity && sizedByLargest)) return unit;

  const periods = end - first;
  const startingWith = (value: number, series: Series): number[] =>
    Array.from({ length: periods }, (_, period) =>
      period === 0 ? value : valueAt(series, period),
    );
  const limited = {
    ...unit,
    initialOutput: undefined,
    minOutput: startingWith(least, unit.minOutput),
    maxOutput: startingWith(most, unit.maxOutput),
  };
  return canStop ? limited : withStatus(limited, periods, onInFirst);
}

const onInFirst = (period: number): true | null => period === 0 || null;

/** The unit, with a status in more periods. Where its own is the opposite, the two stay a clash. */
export function withStatus(
  unit: Unit,
  periods: number,
  statusAt: (period: number) => boolean | null,
): Unit {
  const added = Array.from({ length: periods }, (_, period) => statusAt(period));
  const own = (period: number): boolean | null => unit.status?.[period] ?? null;
  const clashes = added.map((status, period) => status !== null && own(period) === !status);
  const status = added.map((each, period) => clashes[period] || (each ?? own(period)));
  if (!clashes.includes(true)) return { ...unit, status };
  const fixedOutput = clashes.map((clash, period) =>
    clash ? 0 : (unit.fixedOutput?.[period] ?? null),
  );
  return { ...unit, status, fixedOutput };
}
