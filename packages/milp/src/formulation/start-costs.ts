import { startCostAfter } from '@switchcurve/cost-models';
import {
  addCost,
  addVariable,
  atMost,
  ONE,
  type Program,
  type Term,
  ZERO,
} from '../program/program';
import type { UnitVariables } from './unit-variables';

/**
 * Knueven, Ostrowski and Watson's matching: a start pays for the longest time off that it could
 * follow, and gets the difference back by pairing with a later stop. Each event pairs only once.
 */
export function addStartCosts(
  program: Program,
  { unit, on, start, stop }: UnitVariables,
  periodHours: number,
): void {
  const { startCost, stopCost = 0 } = unit.source;
  const costAfter = (periods: number, hoursBefore = 0): number =>
    startCostAfter(startCost, hoursBefore + periods * periodHours);
  const pairsOfStop = stop.map((event): Term[] => [[-1, event]]);
  let earliestOff = 0;
  let hoursOffBefore = unit.initiallyOn ? 0 : unit.initialHours;

  start.forEach((event, period) => {
    addCost(program, stopCost, stop[period]);
    if (event !== ZERO) {
      const coldest = costAfter(period - earliestOff, hoursOffBefore);
      addCost(program, coldest + unit.startCostByPeriod[period], event);
      const pairs: Term[] = [[-1, event]];
      for (let stopped = period - unit.minDown; stopped >= earliestOff; stopped--) {
        const saving = coldest - costAfter(period - stopped);
        if (saving <= 0) break;
        if (stop[stopped] === ZERO) continue;
        const pair: Term = [1, addVariable(program, 0, 1, -saving)];
        pairs.push(pair);
        pairsOfStop[stopped].push(pair);
      }
      atMost(program, pairs, 0);
    }
    if (on[period] === ONE) [earliestOff, hoursOffBefore] = [period + 1, 0];
  });
  for (const pairs of pairsOfStop) atMost(program, pairs, 0);
}
