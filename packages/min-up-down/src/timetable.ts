import { type Commitment, type Fixings, FREE, type Prices, type System } from '@switchcurve/model';
import { CheapestPath, fixOwnRules } from './cheapest-path';
import { runningValues } from './running-values';

/** A way to put one unit in a state for some periods, and keep its rules. */
export interface Amendment {
  readonly unit: number;
  /** The period that `states` begins with. */
  readonly from: number;
  readonly states: Uint8Array;
  /** At the timetable's prices. */
  readonly extraCost: number;
}

/** A commitment that keeps each unit's minimum times and fixed status, and can be amended. */
export interface Timetable {
  readonly commitment: Commitment;
  /** What being on adds to the cost at the prices, indexed as a commitment. */
  readonly values: Float64Array;
  /** Of the first paths, together. At these prices, no paths that keep the fixings cost less. */
  readonly leastCost: number;
  /** The cheapest way to be in `state` from `first` to `last` that switches nothing the other way. */
  propose(unit: number, state: number, first: number, last: number): Amendment | undefined;
  /** The unit's state in the period for whose sake it is amended can never be changed again. */
  amend(amendment: Amendment, period: number): void;
}

/**
 * Gives each unit its most profitable path at these prices, ramps aside. `undefined` where some
 * unit has none that keeps the fixings.
 */
export function timetableAt(
  system: System,
  prices: Prices,
  given?: Fixings,
): Timetable | undefined {
  const { units, periods, periodHours } = system;
  const values = runningValues(system, prices);
  const commitment = new Uint8Array(values.length);
  const fixings = given?.slice() ?? new Int8Array(values.length).fill(FREE);
  const paths = new CheapestPath(periods, periodHours);
  const rowOf = <Rows extends Float64Array | Uint8Array | Int8Array>(
    rows: Rows,
    unit: number,
  ): Rows => rows.subarray(unit * periods, (unit + 1) * periods) as Rows;

  let leastCost = 0;
  for (let index = 0; index < units.length && leastCost < Infinity; index++) {
    const [unit, own] = [units[index], rowOf(fixings, index)];
    if (!fixOwnRules(unit, own)) return undefined;
    const question = { unit, values: rowOf(values, index), fixings: own, from: 0, to: periods };
    leastCost += paths.find(question, rowOf(commitment, index));
  }
  if (leastCost === Infinity) return undefined;

  const asked = new Int8Array(periods);
  const found = new Uint8Array(periods);
  return {
    commitment,
    values,
    leastCost,
    propose(index, state, first, last) {
      const [unit, now, own] = [units[index], rowOf(commitment, index), rowOf(fixings, index)];
      for (let period = first; period <= last; period++)
        if (own[period] === 1 - state) return undefined;
      // A margin as long as any minimum time stays as it is, so the path joins the rest legally.
      const margin = Math.max(unit.minUp, unit.minDown);
      const [opens, closes] = [first - margin - 1, last + margin + 2];
      const [from, to] = [Math.max(0, opens - margin), Math.min(periods, closes + margin)];
      const question = { unit, values: rowOf(values, index), fixings: asked, from, to };
      for (let period = from; period < to; period++) asked[period] = now[period];
      const present = paths.find(question, found);

      for (let period = Math.max(0, opens); period < Math.min(to, closes); period++)
        if (now[period] !== state) asked[period] = own[period];
      asked.fill(state, first, last + 1);
      const cost = paths.find(question, found);
      if (cost === Infinity) return undefined;
      return { unit: index, from, states: found.slice(from, to), extraCost: cost - present };
    },
    amend({ unit, from, states }, period) {
      commitment.set(states, unit * periods + from);
      fixings[unit * periods + period] = states[period - from];
    },
  };
}
