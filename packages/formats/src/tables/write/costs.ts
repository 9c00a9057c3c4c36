import type { Curve, StartCost, Unit } from '@switchcurve/model';
import type { Values } from '../read/values';

/** A unit's cost as cells of its own row, and rows of the tables of points and steps. */
export interface CostCells {
  readonly own: Values;
  readonly costPoints?: Values[];
  readonly fuelPoints?: Values[];
  readonly steps?: Values[];
}

export function runningCostCells({ name: unit, cost }: Unit, hours: readonly number[]): CostCells {
  const pointsOf = (curve: Curve, column: string, hour?: number): Values[] =>
    curve.kind === 'piecewise'
      ? curve.points.map(([output, value]) => ({ unit, hour, output, [column]: value }))
      : [];

  if (!('kind' in cost)) {
    const series = (term: 'noLoad' | 'linear' | 'quadratic'): (number | null)[] =>
      cost.map((curve) => (curve.kind === 'quadratic' ? curve[term] : null));
    const own = {
      no_load_cost: series('noLoad'),
      linear_cost: series('linear'),
      quadratic_cost: series('quadratic'),
    };
    return {
      own: cost.some((curve) => curve.kind === 'quadratic') ? own : {},
      costPoints: cost.flatMap((curve, period) => pointsOf(curve, 'cost', hours[period])),
    };
  }
  if (cost.kind === 'piecewise') return { own: {}, costPoints: pointsOf(cost, 'cost') };
  if (cost.kind === 'quadratic') {
    return {
      own: {
        no_load_cost: cost.noLoad,
        linear_cost: cost.linear,
        quadratic_cost: cost.quadratic || undefined,
      },
    };
  }
  const { fuel } = cost;
  const terms = fuel.kind === 'quadratic' && {
    no_load_fuel: fuel.noLoad,
    heat_rate: fuel.linear,
    quadratic_fuel: fuel.quadratic || undefined,
  };
  return {
    own: { ...terms, fuel_price: cost.fuelPrice, variable_cost: cost.variableCost },
    fuelPoints: pointsOf(fuel, 'fuel'),
  };
}

export function startCostCells(unit: string, startCost: StartCost | undefined): CostCells {
  if (typeof startCost !== 'object' || !startCost.kind) return { own: { start_cost: startCost } };
  switch (startCost.kind) {
    case 'banking':
      return { own: { start_cost: startCost.fixed, banking_cost: startCost.perHour } };
    case 'cooling': {
      const { fixed, cold, timeConstantHours, bankingPerHour } = startCost;
      return {
        own: {
          start_cost: fixed,
          cooling_cost: cold,
          cooling_hours: timeConstantHours,
          banking_cost: bankingPerHour,
        },
      };
    }
    case 'stepped': {
      const [hot, cold] = startCost.steps;
      return startCost.steps.length === 2 && hot.afterHours === 0
        ? {
            own: {
              hot_start_cost: hot.cost,
              cold_start_cost: cold.cost,
              cold_after: cold.afterHours,
            },
          }
        : {
            own: {},
            steps: startCost.steps.map(({ afterHours, cost }) => ({
              unit,
              after_hours: afterHours,
              cost,
            })),
          };
    }
  }
}
