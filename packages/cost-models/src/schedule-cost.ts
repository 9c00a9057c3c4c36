import {
  type Commitment,
  type CompiledUnit,
  type Dispatch,
  type System,
  valuesOfBlocks,
} from '@switchcurve/model';
import { curveValue, runningCurve } from './curve';
import { startCostAfter } from './start-cost';

/** One unit's start and stop costs, given whether it is on in each period. */
export function switchingCost(
  unit: CompiledUnit,
  on: ArrayLike<number>,
  periodHours: number,
): number {
  const { startCost, stopCost = 0 } = unit.source;
  let wasOn = unit.initiallyOn ?? on[0] === 1;
  let hours = unit.initialHours;
  let cost = 0;
  for (let period = 0; period < on.length; period++) {
    if ((on[period] === 1) !== wasOn) {
      cost += wasOn ? stopCost : startCostAfter(startCost, hours) + unit.startCostByPeriod[period];
      wasOn = !wasOn;
      hours = 0;
    }
    hours += periodHours;
  }
  return cost;
}

/** The whole cost of a dispatched commitment, on the cost curves as given. */
export function scheduleCost(system: System, commitment: Commitment, dispatch: Dispatch): number {
  const { periods, periodHours } = system;
  let hourly = resourceCost(system, dispatch);
  let once = dispatch.penalties ?? 0;
  system.units.forEach((unit, index) => {
    const first = index * periods;
    once += switchingCost(unit, commitment.subarray(first, first + periods), periodHours);
    for (let period = 0; period < periods; period++) {
      if (!commitment[first + period]) continue;
      hourly += curveValue(runningCurve(unit.source.cost, period), dispatch.output[first + period]);
    }
  });
  return hourly * periodHours + once;
}

/** The hourly costs of everything but the units, summed over the periods. */
function resourceCost({ blocks, periods }: System, dispatch: Dispatch): number {
  let total = 0;
  valuesOfBlocks(blocks, dispatch).forEach((byQuantity, block) => {
    const { fixedCost, quantities } = blocks[block];
    for (let period = 0; period < periods; period++) total += fixedCost[period];
    byQuantity.forEach((values, quantity) => {
      const { cost } = quantities[quantity];
      values?.forEach((value, period) => (total += value * cost[period]));
    });
  });
  return total;
}
