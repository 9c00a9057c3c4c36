import type { EnergyLimit, Problem, Reserve, Storage, Unit } from '@switchcurve/model';
import type { Dice } from './dice';

export function drawResources(dice: Dice): Partial<Problem> {
  const oneOrTwo = <Entry>(prefix: string, draw: (name: string) => Entry): Entry[] =>
    dice.pick([1], [1], [1, 2]).map((number) => draw(`${prefix}${number}`));
  return {
    ...(dice.uses('renewables') && {
      renewables: oneOrTwo('W', (name) => {
        const maxOutput = dice.each(() => dice.int(0, 50, 10));
        return {
          name,
          maxOutput,
          ...dice.maybe(0.3, { minOutput: maxOutput.map((most) => most * dice.pick(0, 0.5, 1)) }),
          ...dice.maybe(0.4, { cost: dice.series(() => dice.int(-10, 25, 5)) }),
          ...dice.maybe(0.3, { curtailmentCost: dice.series(() => dice.int(0, 20, 5)) }),
        };
      }),
    }),
    ...(dice.uses('flexible-loads') && {
      flexibleLoads: oneOrTwo('F', (name) => ({
        name,
        maxDemand: dice.series(() => dice.int(0, 40, 10)),
        value: dice.series(() => dice.int(5, 45, 5)),
      })),
    }),
    ...(dice.uses('markets') && {
      markets: oneOrTwo('M', (name) => ({
        name,
        price: dice.series(() => dice.int(-5, 45, 5)),
        ...dice.maybe(0.7, { maxSale: dice.series(() => dice.int(0, 40, 10)) }),
        ...dice.maybe(0.7, { maxPurchase: dice.series(() => dice.int(0, 40, 10)) }),
      })),
    }),
    ...(dice.uses('storage') && { storage: oneOrTwo('S', (name) => drawStorage(dice, name)) }),
  };
}

function drawStorage(dice: Dice, name: string): Storage {
  const store: Storage = {
    name,
    maxLevel: dice.series(() => dice.int(30, 60, 10)),
    maxCharge: dice.series(() => dice.int(15, 30, 5)),
    maxDischarge: dice.series(() => dice.int(15, 30, 5)),
    ...dice.pick({}, { cyclic: true }, { initialLevel: dice.int(10, 30, 10) }),
    ...dice.maybe(0.2, { minLevel: dice.series(() => dice.int(0, 5, 5)) }),
    ...dice.maybe(0.3, { minFinalLevel: dice.int(5, 15, 5) }),
    ...dice.maybe(0.15, { maxFinalLevel: dice.int(15, 25, 5) }),
    ...dice.maybe(0.5, { chargeEfficiency: dice.series(() => dice.pick(0.8, 0.9)) }),
    ...dice.maybe(0.4, { dischargeEfficiency: dice.pick(0.8, 0.95) }),
    ...dice.maybe(0.3, { lossPerHour: dice.pick(0.02, 0.1) }),
    ...dice.maybe(0.3, { chargeCost: dice.series(() => dice.int(-2, 3)) }),
    ...dice.maybe(0.3, { dischargeCost: dice.int(1, 3) }),
    ...(dice.uses('storage-modes') && {
      ...dice.maybe(0.7, { exclusive: dice.chance(0.7) || dice.each(() => dice.chance(0.5)) }),
      ...dice.maybe(0.5, { minCharge: dice.int(5, 15, 5) }),
      ...dice.maybe(0.5, { minDischarge: dice.series(() => dice.int(0, 15, 5)) }),
    }),
    ...(dice.uses('storage-inflow') && {
      inflow: dice.series(() => dice.int(0, 40, 10)),
      ...dice.maybe(0.5, { spillCost: dice.series(() => dice.int(0, 20, 5)) }),
      ...dice.maybe(0.5, { maxCharge: 0, minCharge: 0 }),
    }),
  };
  const isValued = dice.uses('storage-final-value') && !store.cyclic;
  return isValued ? { ...store, finalValue: dice.int(-5, 35, 10) } : store;
}

export function drawReserves(dice: Dice, problem: Problem): Reserve[] {
  const { units, areas = [], storage = [], renewables = [] } = problem;
  const products = dice.uses('reserve-products');
  const plain = ['spinning', 'fast', 'slow']
    .slice(0, products ? dice.int(1, 3) : 1)
    .map((name, index) => {
      const megawatts = dice.series(() => dice.int(0, products ? 15 : 30, 5));
      const shareOfDemand = dice.series(() => dice.pick(0.05, 0.1, products ? 0 : 0.25));
      const largest = dice.uses('largest-unit-reserve') && index === 0;
      const sizes = [{ megawatts }, { shareOfDemand }, { megawatts, shareOfDemand }];
      return {
        name,
        ...(largest && dice.chance(0.7) ? {} : dice.pick<Partial<Reserve>>(...sizes)),
        ...(largest && { largestUnit: true }),
        ...(products && dice.maybe(largest ? 0.1 : 0.6, { units: namesOf(dice.some(units)) })),
        ...(products && areas.length > 0 && dice.maybe(0.3, { area: dice.pick(...areas).name })),
        ...(dice.uses('reserve-shortfall') &&
          dice.maybe(0.8, { shortfallPrice: dice.series(() => dice.pick(2, 10, 100)) })),
      };
    });
  const others = [...storage, ...renewables];
  const refined = plain.map((reserve: Reserve): Reserve => {
    const down = dice.uses('downward-reserve') && !reserve.largestUnit && dice.chance(0.6);
    return {
      ...reserve,
      ...(down && { direction: 'down' }),
      ...(dice.uses('offline-reserve') && !down && dice.maybe(0.7, { offline: true })),
      ...(dice.uses('reserve-response-times') &&
        dice.maybe(0.7, { responseMinutes: dice.pick(10, 30, 60) })),
      ...(dice.uses('resource-reserve') &&
        others.length > 0 &&
        dice.maybe(0.8, {
          units: [...(reserve.units ?? namesOf(units)), ...namesOf(dice.some(others))],
          ...dice.maybe(0.5, { durationHours: dice.pick(0.5, 2) }),
        })),
    };
  });
  return refined.map((reserve, index) => {
    const lesser = refined
      .slice(index + 1)
      .find(({ direction }) => direction === reserve.direction);
    const nests = dice.uses('nested-reserves') && lesser && dice.chance(0.8);
    return nests ? { ...reserve, countsToward: lesser.name } : reserve;
  });
}

export function drawEnergyLimits(dice: Dice, units: readonly Unit[], hours: number): EnergyLimit[] {
  const curved = dice.uses('curved-fuel-limits');
  const burners = units.filter(({ cost }) => {
    if (!('fuel' in cost)) return false;
    const { fuel } = cost;
    return curved || (fuel.kind === 'quadratic' ? fuel.quadratic === 0 : fuel.points.length <= 2);
  });
  const onFuel = burners.length > 0 && (curved || dice.chance(0.6));
  const group = dice.some(onFuel ? burners : units).slice(0, Math.max(1, units.length - 1));
  const quadratic = group.some(
    ({ cost }) => 'fuel' in cost && 'quadratic' in cost.fuel && cost.fuel.quadratic,
  );
  const perMegawatt = group.length * hours * dice.periods * (onFuel ? 20 : 1);
  const [min, max] = [perMegawatt * dice.int(5, 25, 5), perMegawatt * dice.int(25, 50, 5)];
  const sides =
    onFuel && quadratic
      ? { max }
      : dice.pick<Partial<EnergyLimit>>({ max }, { max }, { min }, { min, max });
  return [{ name: 'quota', units: namesOf(group), ...(onFuel && { measure: 'fuel' }), ...sides }];
}

export function namesOf(list: readonly { readonly name: string }[]): string[] {
  return list.map(({ name }) => name);
}
