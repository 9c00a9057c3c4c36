import type { Control } from '@switchcurve/model';
import { addTo } from '../response/priced-path';
import type { Row } from '../rows/row';
import type { Lagrangian } from './lagrangian';
import type { Scale } from './scale';

/** A row's first step, as a share of the typical price. Reserve is worth less than energy. */
const FIRST_ENERGY_STEP = 0.08;
const FIRST_RESERVE_STEP = 0.008;
const GROWTH = 1.3;
/** A ramp can lift a price a hundredfold, so one that has gone one way this long doubles its step. */
const LONG_STREAK = 6;
const SHRINKAGE = 0.6;

/**
 * Cheap first prices: each row's price moves the way its shortage points, by a step of its own
 * that grows while the way stays the same and shrinks when it turns. Leaving the ramps out
 * makes a sweep fast, and keeps the bound true. Returns the best prices, by row.
 */
export function ascend(
  lagrangian: Lagrangian,
  first: Float64Array,
  scale: Scale,
  { steps, withRamps }: { steps: number; withRamps: boolean },
  control: Control,
): Float64Array {
  const { rows, sweep } = lagrangian;
  const { buffer, leaders, units } = sweep;

  // The first rows of most problems have only output and headroom in them.
  const used = rows.reduce((end, { terms }) => Math.max(end, ...terms.map(({ to }) => to)), 0);
  const total = new Float64Array(used);
  const moves = Float64Array.from(
    rows,
    (row) => scale.price * (row.equality ? FIRST_ENERGY_STEP : FIRST_RESERVE_STEP),
  );
  /** How many steps running each price has risen, or fallen where it is negative. */
  const streaks = new Int32Array(rows.length);

  const shortage = (row: Row): number => {
    let sum = 0;
    for (const { from, to, weights } of row.terms) {
      for (let index = from; index < to; index++) {
        if (!weights) sum += total[index];
        else
          weights.forEach((weight, unit) => (sum += weight * buffer.paths[leaders[unit]][index]));
      }
    }
    return row.target - sum - lagrangian.supplied(row);
  };

  const prices = first.slice();
  let best = { bound: -Infinity, prices: first };
  for (let step = 0; step < steps && !control.shouldStop(); step++) {
    const bound = lagrangian.evaluate(prices, withRamps);
    if (bound === Infinity) break;
    total.fill(0);
    for (let unit = 0; unit < units.length; unit++) addTo(total, buffer.paths[leaders[unit]], 0);
    if (bound > best.bound) best = { bound, prices: prices.slice() };

    rows.forEach((row, index) => {
      const way = Math.sign(shortage(row));
      if (!row.equality && prices[index] === 0 && way <= 0) return;
      const streak = way * streaks[index];
      if (streak > 0) moves[index] *= withRamps && streak >= LONG_STREAK ? 2 : GROWTH;
      else if (streaks[index] !== 0) moves[index] *= SHRINKAGE;
      streaks[index] = way * (Math.max(0, streak) + 1);
      prices[index] = Math.max(row.equality ? -Infinity : 0, prices[index] + way * moves[index]);
    });
  }
  return best.prices;
}
