import {
  type EnergyLimit,
  type QuadraticCurve,
  type Renewable,
  type Series,
  type Unit,
  valueAt,
} from '@switchcurve/model';
import { defined } from '../foreign/findings';
import {
  constantOf,
  highest,
  lowest,
  mapSeries,
  VALUES_IN_AN_OBJECT,
  valuesOf,
  zipSeries,
} from '../foreign/series';
import { commitmentRules, ramps, type Generator, type Limits } from './commitment';
import { type Context, readComponents } from './components';

/**
 * A generator that is not committable is always on. It is a renewable where its limits vary or
 * fall below zero and nothing else ties it, and otherwise a must-run unit.
 */
export function readGenerators(context: Context): {
  units: Unit[];
  renewables: Renewable[];
  energyLimits: EnergyLimit[];
} {
  const fleet: ReturnType<typeof readGenerators> = { units: [], renewables: [], energyLimits: [] };
  for (const generator of readComponents('generators', context)) {
    const limits = limitsOf(generator, context);
    const isSteady = typeof limits.minOutput === 'number' && typeof limits.maxOutput === 'number';
    const fitsUnit = lowest(limits.minOutput) >= 0 && generator.sign === 1;
    if (isSimple(generator) && !(isSteady && fitsUnit)) {
      fleet.renewables.push(toRenewable(generator, limits, context));
    } else if (fitsUnit) {
      fleet.units.push(toUnit(generator, limits, context));
      fleet.energyLimits.push(...energyLimit(generator, context));
    } else {
      const what = generator.sign === 1 ? 'a negative p_min_pu' : `a sign of ${generator.sign}`;
      const rules = 'commitment, ramps, a quadratic cost or an energy limit';
      context.findings.fault(generator.place, `${what} is not modelled together with ${rules}`);
    }
  }
  return fleet;
}

function isSimple(generator: Generator): boolean {
  const unramped = [generator.ramp_limit_up, generator.ramp_limit_down].every((limit) =>
    valuesOf(limit).every(Number.isNaN),
  );
  const unlimited = generator.e_sum_min === -Infinity && generator.e_sum_max === Infinity;
  const isLinear = constantOf(generator.marginal_cost_quadratic) === 0;
  return !generator.committable && unramped && unlimited && isLinear && generator.sign !== 0;
}

/** A set point closes the limits onto itself. A committable generator is off where they cross. */
function limitsOf(generator: Generator, { findings }: Context): Limits {
  const { p_nom: capacity, p_set: setPoint, place } = generator;
  if (!(capacity >= 0 && capacity < Infinity)) {
    findings.fault(
      place,
      `p_nom is ${capacity}, but must be a finite number of MW, and not negative`,
    );
  }
  if (capacity === 0) findings.warn(place, 'p_nom is 0 or left out, so it can make nothing');
  const limit = (share: Series, tighter: (a: number, b: number) => number): Series => {
    const series = zipSeries(share, setPoint, (each, set) =>
      Number.isNaN(set) ? each * capacity : tighter(each * capacity, set),
    );
    return constantOf(series) ?? series;
  };
  const [minOutput, maxOutput] = [
    limit(generator.p_min_pu, Math.max),
    limit(generator.p_max_pu, Math.min),
  ];
  const ranges = valuesOf(zipSeries(maxOutput, minOutput, (max, min) => max - min));
  const crossed = ranges.findIndex(
    (range, period) => range < 0 && (!generator.committable || valueAt(setPoint, period) > 0),
  );
  if (crossed >= 0) {
    findings.fault(
      place,
      `p_min_pu, p_max_pu and p_set leave no output to choose in snapshot ${crossed + 1}`,
    );
  }
  return { minOutput, maxOutput };
}

/** `sign` scales the power that reaches the bus, while the cost stays per unit of the generator's own. */
function toRenewable(generator: Generator, limits: Limits, context: Context): Renewable {
  const { name, bus, sign } = generator;
  const [minOutput, maxOutput] = (
    sign > 0 ? [limits.minOutput, limits.maxOutput] : [limits.maxOutput, limits.minOutput]
  ).map((limit) => mapSeries(limit, (megawatts) => sign * megawatts + 0));
  const cost = mapSeries(
    weighted(generator.marginal_cost, generator.place, context),
    (each) => each / sign,
  );
  return { name, bus, minOutput, maxOutput, cost };
}

function toUnit(generator: Generator, limits: Limits, context: Context): Unit {
  return defined<Unit>({
    name: generator.name,
    bus: generator.bus,
    minOutput: limits.minOutput,
    maxOutput: zipSeries(limits.maxOutput, limits.minOutput, Math.max),
    cost: runningCost(generator, context),
    ...ramps(generator, limits, context),
    ...(generator.committable ? commitmentRules(generator, limits, context) : { mustRun: true }),
  });
}

function runningCost(generator: Generator, context: Context): Unit['cost'] {
  const { committable, stand_by_cost, marginal_cost, marginal_cost_quadratic, place } = generator;
  const terms = [committable ? stand_by_cost : 0, marginal_cost, marginal_cost_quadratic].map(
    (term) => weighted(term, place, context),
  );
  const curveIn = (period: number): QuadraticCurve => {
    const [noLoad, linear, quadratic] = terms.map((term) => valueAt(term, period));
    return { kind: 'quadratic', noLoad, linear, quadratic };
  };
  if (terms.every((term) => constantOf(term) !== undefined)) return curveIn(0);
  context.spend(VALUES_IN_AN_OBJECT * context.snapshots.count, place);
  return Array.from({ length: context.snapshots.count }, (_, period) => curveIn(period));
}

/** A cost per hour or per MWh, times the snapshots' objective weights. */
export function weighted(cost: Series, place: string, { snapshots, spend }: Context): Series {
  if (cost === 0) return 0;
  spend(valuesOf(snapshots.weights.objective).length, place);
  return zipSeries(cost, snapshots.weights.objective, (each, weight) => each * weight);
}

function energyLimit(
  { name, place, e_sum_min, e_sum_max }: Generator,
  context: Context,
): EnergyLimit[] {
  if (e_sum_min === -Infinity && e_sum_max === Infinity) return [];
  const weights = context.snapshots.weights.generators;
  if (lowest(weights) !== highest(weights) || weights === 0) {
    context.findings.fault(
      place,
      'e_sum_min and e_sum_max are not modelled with generator weights that vary or are 0',
    );
  }
  const scaled = (energy: number): number | undefined =>
    Number.isFinite(energy) ? energy / highest(weights) : undefined;
  return [defined({ name, units: [name], min: scaled(e_sum_min), max: scaled(e_sum_max) })];
}
