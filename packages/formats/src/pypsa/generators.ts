import {
  type QuadraticCurve,
  type Renewable,
  type Series,
  type Unit,
  valueAt,
} from '@switchcurve/model';
import { defined } from '../foreign/findings';
import {
  constantOf,
  lowest,
  mapSeries,
  VALUES_IN_AN_OBJECT,
  valuesOf,
  zipSeries,
} from '../foreign/series';
import { alwaysOn, commitmentRules, type Generator, isHeldAtFirst, ramps } from './commitment';
import type { Context } from './context';
import { type Limits, limitsOf } from './limits';
import { weighted } from './snapshots';

/**
 * A generator that is not committable is always on. It is a renewable where its limits vary or
 * fall below zero and nothing else ties it, and otherwise a must-run unit. Those that `counted`
 * names are in a limit over the horizon.
 */
export function readGenerators(
  generators: readonly Generator[],
  counted: ReadonlySet<string>,
  context: Context,
): { units: Unit[]; renewables: Renewable[] } {
  const fleet: ReturnType<typeof readGenerators> = { units: [], renewables: [] };
  const anyCommittable = generators.some(({ committable }) => committable);
  for (const generator of generators) {
    const limits = checkedLimits(generator, context);
    const isSteady = typeof limits.minOutput === 'number' && typeof limits.maxOutput === 'number';
    const fitsUnit = lowest(limits.minOutput) >= 0 && generator.sign === 1;
    const isFree = !counted.has(generator.name) && !isHeldAtFirst(generator, context);
    if (isSimple(generator) && isFree && !(isSteady && fitsUnit)) {
      fleet.renewables.push(toRenewable(generator, limits, context));
    } else if (fitsUnit) {
      const rules = generator.committable
        ? commitmentRules(generator, limits, context)
        : alwaysOn(generator, limits, anyCommittable, context);
      fleet.units.push(toUnit(generator, limits, rules, context));
    } else {
      const what = generator.sign === 1 ? 'a negative p_min_pu' : `a sign of ${generator.sign}`;
      const rules = 'commitment, ramps, a quadratic cost or a limit on energy or emissions';
      context.findings.fault(generator.place, `${what} is not modelled together with ${rules}`);
    }
  }
  return fleet;
}

function isSimple(generator: Generator): boolean {
  const unramped = [generator.ramp_limit_up, generator.ramp_limit_down].every((limit) =>
    valuesOf(limit).every(Number.isNaN),
  );
  const isLinear = constantOf(generator.marginal_cost_quadratic) === 0;
  return !generator.committable && unramped && isLinear && generator.sign !== 0;
}

/** A committable generator is off where its limits cross. */
function checkedLimits(generator: Generator, { findings }: Context): Limits {
  const { p_nom, p_min_pu, p_max_pu, p_set: setPoint, place } = generator;
  if (p_nom === 0 && !generator.p_nom_extendable)
    findings.warn(place, 'p_nom is 0 or left out, so it can make nothing');
  if (generator.p_nom_mod > 0 && generator.committable)
    findings.fault(place, 'p_nom_mod is not modelled for a committable generator');
  const { minOutput, maxOutput } = limitsOf(p_nom, p_min_pu, p_max_pu, setPoint);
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
  const fuelType = generator.carrier || undefined;
  return defined({ name, bus, fuelType, minOutput, maxOutput, cost });
}

function toUnit(
  generator: Generator,
  limits: Limits,
  rules: Partial<Unit>,
  context: Context,
): Unit {
  const unlessCrossed = (limit: Series): Series => {
    const room = zipSeries(limits.maxOutput, limits.minOutput, (max, min) => max - min);
    return lowest(room) < 0
      ? zipSeries(limit, room, (value, left) => (left < 0 ? 0 : value))
      : limit;
  };
  return defined<Unit>({
    name: generator.name,
    bus: generator.bus,
    fuelType: generator.carrier || undefined,
    minOutput: unlessCrossed(limits.minOutput),
    maxOutput: unlessCrossed(limits.maxOutput),
    cost: runningCost(generator, context),
    ...ramps(generator, limits, context),
    ...rules,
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
