import { type Problem, type Unit, valueAt } from '@switchcurve/model';
import type { Dice } from './dice';
import { withEmissions } from './draw-emissions';
import { withAreas, withLinks, withNetwork } from './draw-places';
import { drawEnergyLimits, drawReserves, drawResources } from './draw-resources';
import { drawUnit } from './draw-unit';

export function drawProblem(dice: Dice, unitCount: number): Problem {
  const periodMinutes = drawPeriodMinutes(dice);
  const hours = periodMinutes / 60;
  const units = drawFleet(dice, unitCount, hours);
  let problem: Problem = {
    ...(periodMinutes !== 60 && { periodMinutes }),
    demand: drawDemand(dice, units),
    units,
    ...drawResources(dice),
    ...(dice.uses('losses') &&
      dice.maybe(0.6, { lossShare: dice.series(() => dice.pick(0.02, 0.1)) })),
    ...(dice.uses('load-shedding') && { shedPrice: dice.series(() => dice.pick(25, 60, 1000)) }),
    ...(dice.uses('energy-limits') &&
      dice.maybe(0.8, { energyLimits: drawEnergyLimits(dice, units, hours) })),
  };
  if (dice.uses('start-limits') && dice.chance(0.6)) {
    const crewed = units.map((unit) => ({ ...unit, ...dice.maybe(0.8, { plant: 'works' }) }));
    problem = { ...problem, units: crewed, plants: [{ name: 'works', maxSimultaneousStarts: 1 }] };
  }
  if (dice.uses('emission-prices') || dice.uses('emission-caps'))
    problem = withEmissions(dice, problem, hours);
  if (dice.uses('network') && !(dice.uses('areas') && dice.chance(0.4)))
    problem = withNetwork(dice, problem);
  else if (dice.uses('areas')) problem = withAreas(dice, problem);
  if (dice.uses('links') && (problem.network ?? problem.areas)) problem = withLinks(dice, problem);
  return dice.uses('reserve') ? { ...problem, reserves: drawReserves(dice, problem) } : problem;
}

function drawPeriodMinutes(dice: Dice): number {
  const lengths = [
    ...(dice.uses('short-periods') ? [5, 15, 20, 30] : []),
    ...(dice.uses('long-periods') ? [90, 120, 180, 1440] : []),
  ];
  return lengths.length > 0 ? dice.pick(...lengths) : 60;
}

/** Some units are twins of the one before. */
function drawFleet(dice: Dice, count: number, hours: number): Unit[] {
  const units: Unit[] = [];
  for (let index = 0; index < count; index++) {
    const name = `G${index + 1}`;
    const twin = index > 0 && dice.chance(0.15);
    units.push(twin ? { ...units[index - 1], name } : drawUnit(dice, name, hours));
  }
  return units;
}

/** A walk within the fleet's means, with a period at one extreme now and then. */
function drawDemand(dice: Dice, units: readonly Unit[]): number[] {
  const needsSlack = dice.uses('largest-unit-reserve') || dice.uses('unit-contingencies');
  const [most, stride] = [needsSlack ? 40 : 75, dice.uses('ramps') ? 15 : 40];
  let percent = dice.int(25, most, 5);
  return dice.each((period) => {
    const capacity = units.reduce((sum, unit) => sum + valueAt(unit.maxOutput, period), 0);
    percent = dice.int(Math.max(20, percent - stride), Math.min(most, percent + stride), 5);
    if (dice.chance(0.03)) return dice.pick(0, 3, capacity);
    const step = dice.pick(1, 5, 10);
    return step * Math.round((capacity * percent) / 100 / step);
  });
}
