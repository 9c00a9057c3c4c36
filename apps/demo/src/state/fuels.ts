import { curveValue, runningCurve } from '@switchcurve/cost-models';
import { type Curve, type Problem, type Series, type Unit, valueAt } from '@switchcurve/model';

/** The units that burn one fuel, and what it costs. */
export interface Fuel {
  readonly name: string;
  readonly units: readonly Unit[];
  /** Whether `price` is of a unit of fuel. Otherwise some unit has no heat rate, and it is of a MWh at full load. */
  readonly hasHeatRates: boolean;
  /** The mean over those units and the horizon. */
  readonly price: number;
}

const mean = (values: Series): number =>
  typeof values === 'number' ? values : values.reduce((a, b) => a + b) / values.length;

function fuelPriceOf({ cost }: Unit): Series | undefined {
  return 'kind' in cost && cost.kind === 'heat-rate' ? cost.fuelPrice : undefined;
}

/** Per MWh, in the first period. */
export function fullLoadCost({ cost, maxOutput }: Unit): number {
  const capacity = valueAt(maxOutput, 0);
  return capacity > 0 ? curveValue(runningCurve(cost, 0), capacity) / capacity : 0;
}

/** By fuel type. Units with a heat rate and no fuel type count as burning one fuel. */
export function fuelsOf({ units }: Problem): Fuel[] {
  const nameOf = (unit: Unit): string | undefined =>
    unit.fuelType ?? (fuelPriceOf(unit) === undefined ? undefined : 'Fuel');
  return [...new Set(units.flatMap((unit) => nameOf(unit) ?? []))].flatMap((name) => {
    const own = units.filter((unit) => nameOf(unit) === name);
    const hasHeatRates = own.every((unit) => fuelPriceOf(unit) !== undefined);
    const price = mean(
      own.map((unit) => (hasHeatRates ? mean(fuelPriceOf(unit) ?? 0) : fullLoadCost(unit))),
    );
    return hasHeatRates || price !== 0 ? { name, units: own, hasHeatRates, price } : [];
  });
}

/** Each unit's price moves in proportion, so that their differences and the day's shape remain. */
export function withFuelPrice(problem: Problem, fuel: Fuel, price: number): Problem {
  const repriced = ({ cost }: Unit): Unit['cost'] => {
    if (!fuel.hasHeatRates || !('fuelPrice' in cost)) return scaledCost(cost, price / fuel.price);
    return {
      ...cost,
      fuelPrice: moved(cost.fuelPrice, fuel.price, price),
    };
  };
  const units = problem.units.map((unit) =>
    fuel.units.includes(unit) ? { ...unit, cost: repriced(unit) } : unit,
  );
  return { ...problem, units };
}

/** Every pollutant that is priced, capped or emitted, with its mean price per tonne. */
export function pollutantsOf({ emissions = [], units }: Problem): Map<string, number> {
  const emitted = units.flatMap((unit) =>
    Object.keys({ ...unit.emissionRates, ...unit.fuelEmissionRates }),
  );
  return new Map([
    ...emitted.map((name) => [name, 0] as const),
    ...emissions.map(({ name, price = 0 }) => [name, mean(price)] as const),
  ]);
}

export function withEmissionPrice(problem: Problem, name: string, price: number): Problem {
  const { emissions = [] } = problem;
  const old = emissions.find((each) => each.name === name);
  const edited = { ...old, name, price: moved(old?.price ?? 0, mean(old?.price ?? 0), price) };
  return {
    ...problem,
    emissions: old ? emissions.with(emissions.indexOf(old), edited) : [...emissions, edited],
  };
}

/** A series whose mean, or that of its group, goes from one figure to another. */
function moved(series: Series, from: number, to: number): Series {
  return from === 0 || series === from ? to : scaled(series, to / from);
}

export function scaled(series: Series, by: number): Series {
  return typeof series === 'number' ? by * series : series.map((each) => by * each);
}

export function scaledCost(cost: Unit['cost'], by: number): Unit['cost'] {
  if (!('kind' in cost)) return cost.map((curve) => scaledCurve(curve, by));
  if (cost.kind !== 'heat-rate') return scaledCurve(cost, by);
  const { fuelPrice, variableCost = 0 } = cost;
  return { ...cost, fuelPrice: scaled(fuelPrice, by), variableCost: by * variableCost };
}

function scaledCurve(curve: Curve, by: number): Curve {
  return curve.kind === 'piecewise'
    ? { ...curve, points: curve.points.map(([output, value]) => [output, by * value]) }
    : {
        ...curve,
        noLoad: by * curve.noLoad,
        linear: by * curve.linear,
        quadratic: by * curve.quadratic,
      };
}
