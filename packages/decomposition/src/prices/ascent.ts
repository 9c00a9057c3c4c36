import type { Control } from '@switchcurve/model';
import { addTo, ON } from '../response/path';
import type { Row } from '../rows/row';
import type { Lagrangian } from './lagrangian';
import type { Scale } from './scale';

/** A row's first step, as a share of the typical price. Reserve is worth less than energy. */
const FIRST_ENERGY_STEP = 0.08;
const FIRST_RESERVE_STEP = 0.008;
const GROWTH = 1.3;
const SHRINKAGE = 0.6;

/**
 * Cheap first prices: each row's price moves the way its shortage points, by a step of its own
 * that grows while the way stays the same and shrinks when it turns. The ramps are left out,
 * which makes a sweep fast and keeps the bound true. Returns the best prices, by row.
 */
export function ascend(
  lagrangian: Lagrangian,
  first: Float64Array,
  scale: Scale,
  steps: number,
  control: Control,
): Float64Array {
  const { rows, sweep } = lagrangian;
  const { buffer, leaders, units } = sweep;

  // The first rows have only output and headroom in them.
  const total = new Float64Array(ON * (units[0]?.periods ?? 0));
  const moves = Float64Array.from(
    rows,
    (row) => scale.price * (row.equality ? FIRST_ENERGY_STEP : FIRST_RESERVE_STEP),
  );
  const ways = new Int8Array(rows.length);

  const entries = rows.map((row) => lagrangian.supply.entriesOf(row));
  const shortage = ({ target, terms }: Row, row: number): number => {
    let sum = 0;
    for (const { from, to, weights } of terms) {
      for (let index = from; index < to; index++) {
        if (!weights) sum += total[index];
        else
          weights.forEach((weight, unit) => (sum += weight * buffer.paths[leaders[unit]][index]));
      }
    }
    for (const [{ reducedCost, min, max }, weight] of entries[row])
      sum += weight * (reducedCost < 0 ? max : min);
    return target - sum;
  };

  const prices = first.slice();
  let best = { bound: -Infinity, prices: first };
  for (let step = 0; step < steps && !control.shouldStop(); step++) {
    const bound = lagrangian.evaluate(prices, false);
    if (bound === Infinity) break;
    total.fill(0);
    for (let unit = 0; unit < units.length; unit++) addTo(total, buffer.paths[leaders[unit]], 0);
    if (bound > best.bound) best = { bound, prices: prices.slice() };

    rows.forEach((row, index) => {
      const way = Math.sign(shortage(row, index));
      if (!row.equality && prices[index] === 0 && way <= 0) return;
      if (ways[index] !== 0) moves[index] *= way === ways[index] ? GROWTH : SHRINKAGE;
      ways[index] = way;
      prices[index] = Math.max(row.equality ? -Infinity : 0, prices[index] + way * moves[index]);
    });
  }
  return best.prices;
}
