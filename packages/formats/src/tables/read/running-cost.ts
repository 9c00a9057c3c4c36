import { periodLabels } from '@switchcurve/model';
import { type Context, given, type Item, unitFaults } from './context';
import { periodIn } from './periods';
import type { Value } from './values';

const COST_TERMS = ['no_load_cost', 'linear_cost', 'quadratic_cost'];
const FUEL_TERMS = ['no_load_fuel', 'heat_rate', 'quadratic_fuel'];

interface Points {
  readonly cost: readonly Item[];
  readonly fuel: readonly Item[];
}

/** A unit's one running cost: coefficients, points, or a fuel curve and its price. */
export function readRunningCost(unit: Item, points: Points, context: Context): unknown {
  const { values, row } = unit;
  const fault = unitFaults(unit, context.findings);
  const fuelSources = [
    ...given(unit, ...FUEL_TERMS).slice(0, 1),
    ...(points.fuel.length ? ['fuel_points'] : []),
  ];

  if (fuelSources.length > 0) {
    const sources = [
      ...fuelSources,
      ...given(unit, ...COST_TERMS),
      ...(points.cost.length ? ['cost_points'] : []),
    ];
    if (sources.length > 1)
      return fault(
        `has both ${sources[0]} and ${sources[1]}; beside a fuel curve, only variable_cost adds to the cost`,
      );
    if (!('fuel_price' in values)) return fault(`has ${sources[0]}, but no fuel_price`);
    return {
      kind: 'heat-rate',
      fuel: points.fuel.length
        ? piecewise(points.fuel, 'fuel')
        : quadratic(FUEL_TERMS.map((term) => values[term])),
      fuelPrice: values.fuel_price,
      ...('variable_cost' in values && { variableCost: values.variable_cost }),
    };
  }

  if ('fuel_price' in values) return fault('has a fuel_price, but no heat_rate or fuel_points');
  if (given(unit, 'linear_cost', 'variable_cost').length > 1)
    return fault('has both linear_cost and variable_cost; add them up in one');
  const terms = [
    values.no_load_cost,
    values.linear_cost ?? values.variable_cost,
    values.quadratic_cost,
  ];
  const hasTerms = terms.some((term) => term !== undefined);
  if (terms.some(Array.isArray) || points.cost.some((point) => 'hour' in point.values)) {
    return curvesByPeriod(terms, points.cost, context, fault);
  }
  if (hasTerms && points.cost.length > 0) return fault('has both cost columns and cost_points');
  if (hasTerms) {
    for (const [power, column] of COST_TERMS.slice(0, 2).entries()) {
      if (terms[power] === undefined && row.entry(column))
        context.findings.warn(row.place(column), 'is empty, and taken as 0');
    }
    return quadratic(terms);
  }
  return points.cost.length > 0
    ? piecewise(points.cost, 'cost')
    : fault(
        'has no cost; expected linear_cost, heat_rate or cost_points (0 where it runs for nothing)',
      );
}

function curvesByPeriod(
  terms: (Value | undefined)[],
  points: readonly Item[],
  context: Context,
  fault: (cause: string) => void,
): unknown[] {
  const pointsOf = Array.from({ length: context.timeline.periods }, (): Item[] => []);
  for (const point of points) {
    if (!('hour' in point.values))
      context.findings.fault(
        point.row.place('hour'),
        "needs an hour, since this unit's cost differs by period",
      );
    else pointsOf[periodIn(point, 'hour', context) ?? -1]?.push(point);
  }
  const labels = periodLabels(context.timeline);
  return pointsOf.map((own, period) => {
    const now = terms.map((term) => (Array.isArray(term) ? (term[period] as Value) : term));
    const hasTerms = now.some((term) => term !== undefined && term !== null);
    if (own.length > 0 && hasTerms)
      fault(`has both cost columns and cost_points ${labels.during(period)}`);
    if (own.length > 0) return piecewise(own, 'cost');
    if (!hasTerms || now.includes(null))
      fault(`has no cost, or only part of one, ${labels.during(period)}`);
    return quadratic(now);
  });
}

function quadratic([noLoad, linear, square]: (Value | undefined)[]): unknown {
  return { kind: 'quadratic', noLoad: noLoad ?? 0, linear: linear ?? 0, quadratic: square ?? 0 };
}

function piecewise(points: readonly Item[], column: string): unknown {
  return { kind: 'piecewise', points: points.map(({ values }) => [values.output, values[column]]) };
}
