import type { Relaxation } from '../master/relaxation';
import type { Row } from '../rows/row';
import { roundingCut } from './rounding-cut';

/** Rows that every schedule keeps, and that the master's present mix breaks. */
export function brokenCuts(relaxation: Relaxation): Row[] {
  const { coupling, master } = relaxation;
  const mix = master.mix();
  return coupling.balances.flatMap((balance) => {
    const reserve = coupling.reserves.find(
      (row) =>
        row.reserve?.period === balance.load?.period &&
        row.terms.length === 1 &&
        !row.terms[0].weights,
    );
    const withReserve = reserve && roundingCut(relaxation, mix, balance, reserve);
    return withReserve ?? roundingCut(relaxation, mix, balance, undefined) ?? [];
  });
}
