import type { System } from '@switchcurve/model';
import { ON } from '../response/path';
import { Row, type Separator, term, type Variable } from './row';

/** `cover ≥ capacity·on`, for the unit that most exceeds it. */
export function largestUnitSeparator(
  { units, periods }: System,
  among: readonly number[],
  period: number,
  cover: Variable,
): Separator {
  const on = ON * periods + period;
  const waiting = new Set(among);
  return (mix, tolerance) => {
    let largest = { unit: -1, size: mix.value(cover) + tolerance };
    for (const unit of waiting) {
      const size = units[unit].capacity[period] * mix.paths[unit][on];
      if (size > largest.size) largest = { unit, size };
    }
    if (!waiting.delete(largest.unit)) return [];
    const weights = new Float64Array(units.length);
    weights[largest.unit] = -units[largest.unit].capacity[period];
    return [new Row({ terms: [term(on, weights)], entries: [[cover, 1]], target: 0 })];
  };
}
