import type { LinearBlock } from '@switchcurve/model';
import { type Entry, Row, type Variable } from './row';

/** A block's own rows over its variables, which are by quantity and period. One that cannot bind is left out. */
export function blockRows(block: LinearBlock, variables: readonly (readonly Variable[])[]): Row[] {
  return block.rows.flatMap(({ min, max, terms }) =>
    Array.from(min).flatMap((least, period) => {
      const entries: Entry[] = [];
      let constant = 0;
      for (const { quantity, weight, lag } of terms) {
        const { initial } = block.quantities[quantity];
        const series = variables[quantity];
        if (period < lag && initial !== undefined) constant += weight[period] * initial;
        else entries.push([series[(period || lag * series.length) - lag], weight[period]]);
      }
      const most = max[period];
      if (least === most) return new Row({ entries, target: least - constant, equality: true });
      const reversed = entries.map(([variable, weight]): Entry => [variable, -weight]);
      return [
        new Row({ entries, target: least - constant }),
        new Row({ entries: reversed, target: constant - most }),
      ].filter(canBind);
    }),
  );
}

function canBind({ entries, target }: Row): boolean {
  const least = entries.reduce(
    (sum, [{ min, max }, weight]) => sum + weight * (weight > 0 ? min : max),
    0,
  );
  return least < target;
}
