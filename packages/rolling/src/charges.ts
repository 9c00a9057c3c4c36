import type { Curve, GroupLimit, Series, Unit } from '@switchcurve/model';

/** The units, with what they use of each budget added to their costs at its price. */
export function withCharges(
  units: readonly Unit[],
  budgets: readonly GroupLimit[],
  prices: readonly number[],
): Unit[] {
  const charged = [...units];
  budgets.forEach((budget, index) => {
    const price = prices[index];
    if (price === 0) return;
    budget.units.forEach((unit, member) => {
      const { cost, startCost, stopCost = 0 } = charged[unit];
      const { energy = 0, fuel = 0 } = budget.weights?.[member] ?? {};
      charged[unit] = {
        ...charged[unit],
        ...(budget.measure === 'starts'
          ? { startCost: dearerStart(startCost, price) }
          : budget.measure === 'stops'
            ? { stopCost: stopCost + price }
            : { cost: dearerRunning(cost, price * energy, price * fuel) }),
      };
    });
  });
  return charged;
}

function dearerRunning(cost: Unit['cost'], perEnergy: number, perFuel: number): Unit['cost'] {
  const dearer = (curve: Curve): Curve =>
    curve.kind === 'quadratic'
      ? { ...curve, linear: curve.linear + perEnergy }
      : {
          ...curve,
          points: curve.points.map(([output, value]) => [output, value + perEnergy * output]),
        };
  if (!('kind' in cost)) return cost.map(dearer);
  if (cost.kind !== 'heat-rate') return dearer(cost);
  const { fuelPrice, variableCost = 0 } = cost;
  return {
    ...cost,
    fuelPrice: plus(fuelPrice, perFuel),
    variableCost: variableCost + perEnergy,
  };
}

function plus(series: Series, extra: number): Series {
  return typeof series === 'number' ? series + extra : series.map((value) => value + extra);
}

function dearerStart(cost: Unit['startCost'] = 0, extra: number): Unit['startCost'] {
  if (typeof cost === 'number' || !cost.kind) return plus(cost, extra);
  if (cost.kind !== 'stepped') return { ...cost, fixed: cost.fixed + extra };
  return { ...cost, steps: cost.steps.map((step) => ({ ...step, cost: step.cost + extra })) };
}
