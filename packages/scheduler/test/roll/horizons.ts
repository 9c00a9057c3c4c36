import type { EnergyLimit, Problem, Storage, Unit } from '@switchcurve/model';
import fc from 'fast-check';

/** A small fleet over many periods, with stores, inflow, caps and must-burn amounts that tend to bind. */
export function randomHorizon(seed: number, periods: number, cycle: number): Problem {
  const draws = fc.sample(fc.noBias(fc.nat(9999)), { seed, numRuns: 200 + 2 * periods });
  const between = (low: number, high: number) => low + ((high - low) * draws.pop()!) / 10000;
  const whole = (low: number, high: number) => Math.floor(between(low, high + 1));
  const chance = (share: number) => between(0, 1) < share;
  const series = (at: (period: number) => number) =>
    Array.from({ length: periods }, (_, period) => at(period));
  const wave = (length: number) => {
    const phase = between(0, 2 * Math.PI);
    return (period: number) => Math.sin(phase + (2 * Math.PI * period) / length);
  };

  const units = Array.from({ length: whole(3, 5) }, (_, index): Unit => {
    const maxOutput = whole(50, 150);
    return {
      name: `G${index + 1}`,
      minOutput: Math.round(maxOutput * between(0, 0.4)),
      maxOutput,
      cost: {
        kind: 'quadratic',
        noLoad: whole(0, 200),
        linear: whole(10, 25) * (index + 1),
        quadratic: 0,
      },
      startCost: whole(0, 600),
      minUpHours: whole(1, 3),
      minDownHours: whole(1, 3),
      ...(chance(0.3) && { rampUp: maxOutput / 2, rampDown: maxOutput / 2 }),
    };
  });
  const capacity = units.reduce((sum, { maxOutput }) => sum + Number(maxOutput), 0);
  const [day, season, mean] = [wave(cycle), wave(periods * between(0.7, 2)), between(0.45, 0.7)];
  const demand = series((at) =>
    Math.round(capacity * (mean + 0.18 * day(at) + 0.15 * season(at) + between(-0.03, 0.03))),
  );

  const storage = Array.from({ length: whole(0, 2) }, (_, index): Storage => {
    const rate = whole(20, 70);
    const maxLevel = Math.round(rate * between(2, periods / 2));
    const level = Math.round(maxLevel * between(0.2, 0.9));
    const rain = wave(periods * between(0.5, 2));
    const isHydro = chance(0.5);
    return {
      name: `S${index + 1}`,
      maxLevel,
      maxDischarge: rate,
      maxCharge: isHydro ? 0 : rate,
      chargeEfficiency: between(0.75, 1),
      ...(isHydro && { inflow: series((at) => Math.round(0.3 * rate * (1 + rain(at)))) }),
      ...(chance(0.3) && { lossPerHour: 0.002 }),
      ...(chance(0.3)
        ? { cyclic: true }
        : { initialLevel: level, minFinalLevel: chance(0.6) ? level : 0 }),
    };
  });
  const energyOf = (unit: Unit, low: number, high: number) =>
    Math.round(Number(unit.maxOutput) * periods * between(low, high));
  const [cheapest, second, dearest] = [units[0], units[1], units[units.length - 1]];
  const energyLimits: EnergyLimit[] = [];
  if (chance(0.4))
    energyLimits.push({
      name: 'contract',
      units: [dearest.name],
      min: energyOf(dearest, 0.2, 0.7),
    });
  if (chance(0.3))
    energyLimits.push({
      name: 'gas',
      units: [cheapest.name, second.name],
      max: energyOf(cheapest, 0.6, 0.9) + energyOf(second, 0.4, 0.9),
    });
  if (chance(0.5)) units[0] = { ...cheapest, maxEnergy: energyOf(cheapest, 0.3, 0.8) };
  return {
    demand,
    units,
    storage,
    energyLimits,
    ...(chance(0.4) && { shedPrice: 2000 }),
    ...(chance(0.4) && {
      reserves: [
        { name: 'spinning', shareOfDemand: 0.05, ...(chance(0.5) && { shortfallPrice: 200 }) },
      ],
    }),
  };
}
