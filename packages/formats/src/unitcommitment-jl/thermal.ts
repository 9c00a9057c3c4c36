import { type PiecewiseCurve, type Series, type Unit, valueAt } from '@switchcurve/model';
import { defined } from '../foreign/findings';
import { constantOf, highest, VALUES_IN_AN_OBJECT } from '../foreign/series';
import type { Context } from './context';
import type { Fields } from './schema';

export interface Thermal {
  readonly name: string;
  readonly place: string;
  readonly fields: Fields<'thermal'>;
}

/** That tool takes an initial power up to this many MW, of a unit that is off, for zero. */
const OFF_OUTPUT = 1e-3;

export function toUnit(thermal: Thermal, context: Context): Unit {
  const { name, fields } = thermal;
  const outputs = fields['Production cost curve (MW)'];
  const [minOutput, maxOutput] = [outputs[0], outputs[outputs.length - 1]];
  return defined<Unit>({
    name,
    bus: fields.Bus,
    minOutput,
    maxOutput,
    cost: runningCost(thermal, context),
    startCost: startCost(thermal, context),
    stopCost: fields['Shutdown cost ($)'],
    minUpHours: fields['Minimum uptime (h)'] ?? 1,
    minDownHours: fields['Minimum downtime (h)'] ?? 1,
    ...initialState(thermal, context),
    ...ramps(thermal, minOutput, maxOutput, context),
    ...forcedStatus(thermal, context),
  });
}

function runningCost({ place, fields }: Thermal, context: Context): Unit['cost'] {
  const outputs = fields['Production cost curve (MW)'];
  const costs = fields['Production cost curve ($)'];
  if (outputs.length !== costs.length) {
    const counts = `${outputs.length} points in MW but ${costs.length} in $`;
    context.findings.fault(place, `the production cost curve has ${counts}`);
    return [];
  }
  const curveIn = (period: number): PiecewiseCurve => ({
    kind: 'piecewise',
    points: outputs.map((output, point) => [
      valueAt(output, period),
      valueAt(costs[point], period) * context.periodsPerHour,
    ]),
  });
  if ([...outputs, ...costs].every((value) => constantOf(value) !== undefined)) return curveIn(0);
  context.spend(VALUES_IN_AN_OBJECT * (outputs.length + 1) * context.periods, place);
  return Array.from({ length: context.periods }, (_, period) => curveIn(period));
}

function startCost({ place, fields }: Thermal, { findings }: Context): Unit['startCost'] {
  const costs = fields['Startup costs ($)'];
  const delays = fields['Startup delays (h)'] ?? [1];
  if (costs === undefined) return undefined;
  if (costs.length !== delays.length) {
    findings.fault(place, `has ${costs.length} startup costs but ${delays.length} startup delays`);
  }
  const steps = costs.map((cost, step) => ({ afterHours: delays[step], cost }));
  return steps.length > 1 ? { kind: 'stepped', steps } : costs.at(0);
}

function initialState({ place, fields }: Thermal, { findings }: Context): Partial<Unit> {
  const initialHours = fields['Initial status (h)'];
  const initialOutput = fields['Initial power (MW)'];
  if (initialHours === undefined && initialOutput === undefined) {
    findings.warn(place, 'there is no "Initial status (h)", so the first period is free');
  }
  if (initialHours === undefined || initialHours > 0) return { initialHours, initialOutput };
  if (Math.abs(initialOutput ?? 0) > OFF_OUTPUT) {
    findings.fault(place, `is off at first, but its "Initial power (MW)" is ${initialOutput}`);
  }
  return { initialHours };
}

function ramps(
  { place, fields }: Thermal,
  minOutput: Series,
  maxOutput: Series,
  { findings, periodsPerHour }: Context,
): Partial<Unit> {
  const up = fields['Ramp up limit (MW)'];
  const down = fields['Ramp down limit (MW)'];
  // Ramps act above the minimum, so they cap a start and a stop too: cap = min(limit, minimum + ramp).
  // Where the minimum varies, that tool falls back on the limit alone.
  const minimum = constantOf(minOutput) ?? Infinity;
  const cap = (limit = Infinity, ramp = Infinity): number | undefined => {
    const least = Math.min(limit, minimum + ramp);
    return least < Infinity ? least : undefined;
  };
  const startLimit = cap(fields['Startup limit (MW)'], up);
  const stopLimit = cap(fields['Shutdown limit (MW)'], down);
  if (startLimit !== undefined && startLimit < highest(minOutput)) {
    findings.warn(
      place,
      '"Startup limit (MW)" is under the minimum output. It is kept, where UnitCommitment.jl raises it',
    );
  }
  return {
    rampUp: up && up * periodsPerHour,
    rampDown: down && down * periodsPerHour,
    startLimit,
    stopLimit,
    // The shutdown limit caps output, but not reserve.
    stopCeiling: stopLimit === undefined ? undefined : Math.max(stopLimit, highest(maxOutput)),
  };
}

function forcedStatus({ place, fields }: Thermal, context: Context): Partial<Unit> {
  const mustRun = fields['Must run?'] ?? false;
  const status = fields['Commitment status'];
  if (status === undefined && !Array.isArray(mustRun)) return { mustRun: mustRun || undefined };

  context.spend(context.periods, place);
  const inPeriod = <Value>(series: Value | Value[], period: number): Value =>
    Array.isArray(series) ? series[period] : series;
  const periods = Array.from({ length: context.periods }, (_, period) => ({
    must: inPeriod(mustRun, period),
    fixed: inPeriod(status ?? null, period),
  }));
  const clash = periods.findIndex(({ must, fixed }) => must && fixed === false);
  if (clash >= 0) {
    const message = `must run in period ${clash + 1}, but its "Commitment status" is false`;
    context.findings.fault(place, message);
  }
  return { status: periods.map(({ must, fixed }) => must || fixed) };
}
