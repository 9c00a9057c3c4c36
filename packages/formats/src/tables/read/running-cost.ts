import { periodLabels } from '@switchcurve/model';
import { type Context, given, type Item, unitFaults } from './context';
import { isPriceOfHeat, withEfficiencyApplied } from './efficiency';
import { periodIn } from './periods';
import { combine, type Value } from './values';

const COST_TERMS = ['no_load_cost', 'linear_cost', 'quadratic_cost'];
const FUEL_TERMS = ['no_load_fuel', 'heat_rate', 'quadratic_fuel'];

interface Points {
  readonly cost: readonly Item[];
  readonly fuel: readonly Item[];
}

/**
 * A unit's one running cost: coefficients, points, or a fuel curve and its price.
 * @param filled The columns in which some unit has a value.
 */
export function readRunningCost(
  typed: Item,
  points: Points,
  filled: ReadonlySet<string>,
  context: Context,
): unknown {
  const hasPoints = points.cost.length + points.fuel.length > 0;
  const converted = withEfficiencyApplied(typed, hasPoints, context.findings);
  const unit = withFuelCostPlaced(converted, points, context);
  const refuseIfEmpty = (column: string): void => {
    if (!filled.has(column) || column in unit.values) return;
    const advice = 'write 0 if it really is nothing';
    context.findings.fault(
      unit.row.place(column),
      `is empty, though other units have a value here; ${advice}`,
    );
  };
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
    if (points.fuel.length === 0) refuseIfEmpty('heat_rate');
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
    return fault(
      'has both linear_cost and variable_cost; if they are meant to add up, rename the column of linear_cost to fuel_cost',
    );
  const { fuel_cost: fuel, variable_cost: variable } = values;
  const perMegawattHour =
    fuel === undefined
      ? (values.linear_cost ?? variable)
      : combine([fuel, variable ?? 0], (one, other) => one + other);
  const terms = [values.no_load_cost, perMegawattHour, values.quadratic_cost];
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
    if (!('linear_cost' in values)) refuseIfEmpty('fuel_cost');
    if (isPriceOfHeat(unit) && !('efficiency' in typed.values)) refuseIfEmpty('efficiency');
    if (perMegawattHour === undefined) refuseIfEmpty('linear_cost');
    return quadratic(terms);
  }
  return points.cost.length > 0
    ? piecewise(points.cost, 'cost')
    : fault(
        'has no cost; expected linear_cost, heat_rate or cost_points (0 where it runs for nothing)',
      );
}

/** Beside a fuel curve, a `fuel_cost` with no unit is the fuel's price. Beside a whole cost, it is only a part. */
function withFuelCostPlaced(unit: Item, points: Points, { findings }: Context): Item {
  const {
    row,
    values: { fuel_cost: fuelCost, ...others },
  } = unit;
  if (fuelCost === undefined) return unit;
  const burnsFuel = given(unit, ...FUEL_TERMS).length + points.fuel.length > 0;
  const [whole] = given(unit, 'linear_cost', ...(burnsFuel ? ['fuel_price'] : []));
  if (whole) {
    findings.warn(row.place('fuel_cost'), `is ignored, since the unit has a ${whole}`);
    return { row, values: others };
  }
  if (!burnsFuel) return unit;
  if (row.entry('fuel_cost')?.heading.unit?.spelling.includes('/')) {
    findings.warn(row.place('fuel_cost'), 'is for a MWh, so the fuel curve beside it is ignored');
    const kept = Object.entries(unit.values).filter(([column]) => !FUEL_TERMS.includes(column));
    return { row, values: Object.fromEntries(kept) };
  }
  findings.warn(
    row.place('fuel_cost'),
    'is read as the price of a unit of fuel, since there is a fuel curve',
  );
  return { row, values: { ...others, fuel_price: fuelCost } };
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
