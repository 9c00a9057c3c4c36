import { convexCosts, switchingCost } from '@switchcurve/cost-models';
import type { Commitment, System } from '@switchcurve/model';
import type { PeriodCost } from './period-solver';
import { runningValue } from './running-values';

/** A schedule that keeps each unit's rules, period by period. */
export interface Day {
  readonly plans: Commitment[];
  readonly costs: (PeriodCost | 'infeasible')[];
  /** What running adds to a period's cost at its present prices. The true change is never less. */
  runningValue(unit: number, period: number): number;
  switchingCostOf(unit: number): number;
}

export function dayOf(system: System, plans: Commitment[], costs: Day['costs']): Day {
  const { units, periodHours } = system;
  const hulls = units.map(convexCosts);
  return {
    plans,
    costs,
    runningValue(unit, period) {
      const known = costs[period];
      if (known === 'infeasible') return 0;
      const { energy, reserves } = known.prices;
      const reservePrice = reserves?.[0]?.price[0] ?? 0;
      return periodHours * runningValue(units[unit], hulls[unit][period], energy[0], reservePrice);
    },
    switchingCostOf: (unit) =>
      switchingCost(
        units[unit],
        plans.map((plan) => plan[unit]),
        periodHours,
      ),
  };
}

export function runningCost({ costs }: Day, measure = (cost: number): number => cost): number {
  return costs.reduce((sum, each) => sum + (each === 'infeasible' ? 0 : measure(each.cost)), 0);
}
