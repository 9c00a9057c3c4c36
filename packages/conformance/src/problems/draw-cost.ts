import type { Curve, PiecewiseCurve, StartCost, Unit } from '@switchcurve/model';
import type { Dice } from './dice';

export function drawRunningCost(dice: Dice, min: number, max: number): Unit['cost'] {
  const varies = dice.uses('varying-units') && dice.chance(0.3);
  if (dice.uses('heat-rate-costs') && dice.chance(0.7)) {
    const price = (): number => dice.pick(0.5, 1, 1, 2);
    return {
      kind: 'heat-rate',
      fuel: drawCurve(dice, min, max),
      fuelPrice: varies ? dice.each(price) : price(),
      ...dice.maybe(0.4, { variableCost: dice.int(-2, 5) }),
    };
  }
  return varies ? dice.each(() => drawCurve(dice, min, max)) : drawCurve(dice, min, max);
}

function drawCurve(dice: Dice, min: number, max: number): Curve {
  const noLoad = dice.chance(0.15) ? dice.pick(0, 0, -50) : dice.int(20, 300, 20);
  const linear = dice.chance(0.08) ? dice.pick(0, -5) : dice.int(10, 30, dice.pick(1, 10));
  if (dice.uses('piecewise-costs') && dice.chance(0.7))
    return drawPoints(dice, min, max, noLoad, linear);
  return { kind: 'quadratic', noLoad, linear, quadratic: dice.pick(0, 0, 0.002, 0.05, 0.125) };
}

function drawPoints(
  dice: Dice,
  min: number,
  max: number,
  noLoad: number,
  slope: number,
): PiecewiseCurve {
  const [first, last] = [dice.chance(0.2) ? 0 : min, dice.chance(0.15) ? max + 10 : max];
  const inner = Array.from({ length: dice.int(0, 2) }, () => dice.int(first, last, 5));
  const points: [number, number][] = [[first, noLoad + slope * first]];
  for (const output of first === last ? inner : [...inner.sort((a, b) => a - b), last]) {
    const [from, value] = points[points.length - 1];
    points.push([output, value + slope * (output - from)]);
    slope +=
      dice.uses('non-convex-costs') && dice.chance(0.6) ? -dice.int(2, 9) : dice.int(0, 8, 2);
  }
  return { kind: 'piecewise', points };
}

/** Banking needs `initialHours`. */
export function drawStartCost(dice: Dice, canBank: boolean): StartCost {
  const fixed = dice.int(0, 300, 50);
  const steps = [
    { afterHours: dice.int(0, 1), cost: fixed },
    { afterHours: dice.pick(1.5, 2, 3), cost: fixed + dice.int(0, 300, 100) },
    { afterHours: dice.int(4, 5), cost: fixed + 400 },
  ];
  return dice.pick<StartCost>(
    fixed + 50,
    { kind: 'stepped', steps: steps.slice(0, dice.int(1, 3)) },
    { kind: 'stepped', steps },
    {
      kind: 'cooling',
      fixed,
      cold: dice.int(100, 500, 100),
      timeConstantHours: dice.int(1, 4),
      ...dice.maybe(0.4, { bankingPerHour: dice.int(0, 120, 40) }),
    },
    canBank ? { kind: 'banking', fixed, perHour: dice.int(20, 100, 20) } : fixed,
  );
}
