import type { Feature, Series } from '@switchcurve/model';
import type { Random } from 'fast-check';

/** The random choices for one problem. Figures are round, so that ties are common. */
export interface Dice {
  readonly periods: number;
  /** Whether this problem is to have a feature. */
  uses(feature: Feature): boolean;
  /** A multiple of `step` from `min` to `max`. */
  int(min: number, max: number, step?: number): number;
  chance(probability: number): boolean;
  pick<Value>(...values: Value[]): Value;
  /** One or more of the values, in their order. */
  some<Value>(values: readonly Value[]): Value[];
  each<Value>(draw: (period: number) => Value): Value[];
  series(draw: () => number): Series;
  /** The fields, with this probability, for spreading into an object. */
  maybe<Fields>(probability: number, fields: Fields): Fields | undefined;
}

export function createDice(random: Random, periods: number, features: ReadonlySet<Feature>): Dice {
  const chance = (probability: number): boolean => random.nextDouble() < probability;
  const each = <Value>(draw: (period: number) => Value): Value[] =>
    Array.from({ length: periods }, (_, period) => draw(period));
  return {
    periods,
    chance,
    each,
    uses: (feature) => features.has(feature),
    int: (min, max, step = 1) =>
      min + step * random.nextInt(0, Math.floor(Math.max(0, max - min) / step)),
    pick: (...values) => values[random.nextInt(0, values.length - 1)],
    some(values) {
      const certain = random.nextInt(0, values.length - 1);
      return values.filter((_, index) => index === certain || chance(0.5));
    },
    series: (draw) => (chance(0.5) ? draw() : each(draw)),
    maybe: (probability, fields) => (chance(probability) ? fields : undefined),
  };
}
