import { valueAt } from '../compile/series';
import type { CompiledUnit, Horizon } from '../compile/unit';
import type { Feature } from '../features';
import type { Curve, Unit } from '../unit';
import { isNonConvex } from './convexity';

/** A ramp that is short of a unit's whole range by this share, from rounding, does not bind. */
const RANGE_ROUNDING = 1e-12;

type UnitTest = (unit: CompiledUnit, horizon: Horizon) => boolean;

/** For each feature that one unit can bring to a problem, whether this unit does. */
export const UNIT_FEATURES = {
  'piecewise-costs': ({ source }) => curvesOf(source).some(({ kind }) => kind === 'piecewise'),
  'heat-rate-costs': ({ source: { cost } }) => 'kind' in cost && cost.kind === 'heat-rate',
  'non-convex-costs': isNonConvex,
  'varying-units': varies,
  'fixed-status': ({ mustBeOn, mustBeOff }) => mustBeOn.includes(1) || mustBeOff.includes(1),
  'minimum-times': ({ minUp, minDown, heldPeriods }, { periods }) =>
    heldPeriods > 0 || (periods > 1 && Math.max(minUp, minDown) > 1),
  'start-costs': ({ source, initiallyOn }, { periods }) =>
    (paysToStart(source) && (periods > 1 || initiallyOn === false)) ||
    (Boolean(source.stopCost) && (periods > 1 || initiallyOn === true)),
  'varying-start-costs': ({ source }) => Array.isArray(source.startCost),
  ramps: rampsCanBind,
  'start-limits': ({ source: { maxStarts = Infinity, maxStops = Infinity } }, { periods }) =>
    Math.min(maxStarts, maxStops) < Math.ceil(periods / 2),
  'energy-limits': ({ source: { maxEnergy }, maxOutput }, { periodHours }) =>
    maxEnergy !== undefined && maxEnergy < periodHours * maxOutput.reduce((a, b) => a + b, 0),
  trajectories: ({ trajectory }) => trajectory !== undefined,
  losses: ({ delivery }) => delivery !== 1,
} satisfies Partial<Record<Feature, UnitTest>>;

/** Its curves of money or, for a heat rate, of fuel. */
export function curvesOf({ cost }: Unit): readonly Curve[] {
  if (!('kind' in cost)) return cost;
  return [cost.kind === 'heat-rate' ? cost.fuel : cost];
}

/** A list counts even where its values are equal, since a module may expect one number. */
function varies({ source, capacity, outage }: CompiledUnit): boolean {
  const { minOutput, maxOutput, cost, available, fixedOutput } = source;
  const fuelPrice = 'fuelPrice' in cost ? cost.fuelPrice : 0;
  return (
    [minOutput, maxOutput, cost, fuelPrice].some(Array.isArray) ||
    (fixedOutput?.some(Boolean) ?? false) ||
    (available !== undefined &&
      capacity.some((left, period) => !outage[period] && left < valueAt(maxOutput, period)))
  );
}

function paysToStart({ startCost = 0 }: Unit): boolean {
  if (typeof startCost === 'number') return startCost !== 0;
  if (startCost.kind === undefined) return startCost.some(Boolean);
  if (startCost.kind === 'stepped') return startCost.steps.some(({ cost }) => cost !== 0);
  return startCost.fixed + (startCost.kind === 'cooling' ? startCost.cold : startCost.perHour) > 0;
}

/** Reserve needs no test of its own: output plus reserve never passes `maxOutput` either. */
function rampsCanBind(unit: CompiledUnit): boolean {
  const { minOutput, maxOutput, initialOutput } = unit;
  const binds = (limit: number, move: number): boolean => limit < move * (1 - RANGE_ROUNDING);
  return maxOutput.some((highest, period) => {
    const canStart = period > 0 || unit.initiallyOn === false;
    if (canStart && binds(unit.startLimit, highest)) return true;
    const lowestBefore = period > 0 ? minOutput[period - 1] : initialOutput;
    const highestBefore = period > 0 ? maxOutput[period - 1] : initialOutput;
    if (lowestBefore === undefined || highestBefore === undefined) return false;
    return (
      binds(unit.stopLimit, highestBefore) ||
      binds(unit.rampUp[period], highest - lowestBefore) ||
      binds(unit.rampDown[period], highestBefore - minOutput[period])
    );
  });
}
