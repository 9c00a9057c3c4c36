import type { Unit } from '@switchcurve/model';
import type { Dice } from './dice';
import { drawRunningCost, drawStartCost } from './draw-cost';

type Fields = Partial<Unit>;

export function drawUnit(dice: Dice, name: string, hours: number): Unit {
  const max = dice.int(40, 120, 10);
  const min = dice.chance(0.08) ? max : dice.int(0, 30, 5);
  const past = drawPast(dice, min, max);
  return {
    name,
    minOutput: min,
    maxOutput: max,
    cost: drawRunningCost(dice, min, max),
    ...past,
    ...(dice.uses('minimum-times') && {
      ...dice.maybe(0.6, { minUpHours: hours * dice.pick(1, 1.5, 2, 2, 3, 9) }),
      ...dice.maybe(0.6, { minDownHours: hours * dice.pick(1, 1.5, 2, 2, 3) }),
    }),
    ...(dice.uses('start-costs') && {
      ...dice.maybe(0.8, { startCost: drawStartCost(dice, past.initialHours !== undefined) }),
      ...dice.maybe(0.3, { stopCost: dice.int(20, 200, 20) }),
    }),
    ...(dice.uses('varying-start-costs') &&
      dice.maybe(0.7, { startCost: dice.each(() => dice.pick(0, 50, 200, 900)) })),
    ...(dice.uses('ramps') && drawRamps(dice, min, hours)),
    ...(dice.uses('varying-units') && drawVariation(dice, min, max)),
    ...(dice.uses('fixed-status') && drawStatus(dice, min, max)),
    ...(dice.uses('start-limits') && {
      ...dice.maybe(0.3, { maxStarts: dice.int(0, 1) }),
      ...dice.maybe(0.2, { maxStops: dice.int(0, 1) }),
    }),
    ...(dice.uses('energy-limits') &&
      dice.maybe(0.3, { maxEnergy: dice.pick(0.25, 0.5, 0.75) * max * hours * dice.periods })),
    ...(dice.uses('losses') && dice.maybe(0.5, { penaltyFactor: dice.pick(0.96, 1.05, 1.25) })),
    ...(dice.uses('trajectories') && drawTrajectories(dice, min, past)),
  };
}

function drawTrajectories(dice: Dice, min: number, past: Fields): Fields {
  const draw = (): number[] =>
    dice.pick([0], [0], [0, 0]).map(() => min * dice.pick(0, 0.4, 0.6, 1));
  const isOff = (past.initialHours ?? 0) < -1;
  return {
    ...dice.maybe(0.5, {
      startTrajectory: draw(),
      ...(isOff && dice.maybe(0.5, { initialStartPeriods: 1 })),
    }),
    ...dice.maybe(0.5, { stopTrajectory: draw() }),
  };
}

function drawPast(dice: Dice, min: number, max: number): Fields {
  const matters = (['minimum-times', 'start-costs', 'ramps', 'start-limits'] as const).some(
    dice.uses,
  );
  if (!matters || dice.chance(0.25)) return {};
  const [on, hours] = [dice.chance(0.6), dice.pick(0.5, 1, 2, 3, 8)];
  const initialOutput = on ? dice.int(min, dice.pick(max, (min + max) / 2), 5) : 0;
  return {
    ...dice.maybe(0.9, { initialHours: on ? hours : -hours }),
    ...dice.maybe(dice.uses('ramps') ? 0.7 : 0.1, { initialOutput }),
  };
}

function drawRamps(dice: Dice, min: number, hours: number): Fields {
  const cap = (): number => (dice.chance(0.05) ? min / 2 : min + dice.int(0, 40, 10));
  const stopLimit = cap();
  return {
    ...dice.maybe(0.6, { rampUp: dice.int(10, 50, 5) / hours }),
    ...dice.maybe(0.6, { rampDown: dice.int(10, 50, 5) / hours }),
    ...dice.maybe(0.4, { startLimit: cap() }),
    ...dice.maybe(0.4, { stopLimit }),
    ...dice.maybe(0.15, { stopCeiling: stopLimit + dice.int(0, 60, 20) }),
  };
}

function drawVariation(dice: Dice, min: number, max: number): Fields {
  const middle = dice.int(min, (min + max) / 2, 5);
  return {
    ...dice.maybe(0.3, { minOutput: dice.each(() => dice.pick(min, min, middle)) }),
    ...dice.maybe(0.3, { maxOutput: dice.each(() => dice.pick(max, dice.int(middle, max, 5))) }),
    ...dice.maybe(0.3, {
      available: dice.series(() => dice.pick(max, dice.int(middle + 5, max, 5))),
    }),
  };
}

function drawStatus(dice: Dice, min: number, max: number): Fields {
  const sometimes = <Value, Usual>(value: () => Value, usual: Usual): (Value | Usual)[] =>
    dice.each(() => (dice.chance(0.3) ? value() : usual));
  const varies = dice.uses('varying-units');
  const left = (): number => dice.pick(0, min / 2, varies ? (min + max) / 2 : 0);
  return {
    ...dice.maybe(0.2, { mustRun: true }),
    ...dice.maybe(0.3, { available: sometimes(left, max) }),
    ...dice.pick<Fields>(
      {},
      {},
      { status: sometimes(() => dice.chance(0.6), null) },
      { fixedOutput: sometimes(() => (varies ? dice.int(min, (min + max) / 2, 5) : 0), null) },
    ),
  };
}
