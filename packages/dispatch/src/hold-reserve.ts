import { type Tranche, type Loading, loadingOf } from './tranches';
import { clear } from './clear';

/** The tranches of one period, above the minimum outputs of a commitment. */
export interface Market {
  readonly tranches: readonly Tranche[];
  /** MW to deliver. */
  readonly need: number;
  /** MW of headroom that can be used up before the reserve falls short. */
  readonly spare: number;
  /** Per MW short; infinite for a firm reserve. */
  readonly shortfallPrice: number;
  /** MW that count as none. */
  readonly tolerance: number;
}

/** Each round at least halves the range of reserve prices, so this reaches machine precision. */
const MOST_ROUNDS = 100;

/** The cheapest loading that holds the reserve, or pays for falling short of it. */
export function holdReserve(market: Market): Loading | 'infeasible' {
  const { tranches, need, spare, shortfallPrice, tolerance } = market;
  let short = clear(tranches, need);
  if (short.headroomUsed <= spare + tolerance) return short;

  const firm = shortfallPrice === Infinity;
  let ample = firm ? mostReserve(market) : clear(tranches, need, shortfallPrice);
  if (ample.headroomUsed > spare + tolerance) return firm ? 'infeasible' : ample;
  const allowed = Math.max(spare, ample.headroomUsed);

  // At the reserve price that makes the two loadings equally good, a third may beat both.
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const price = (ample.cost - short.cost) / (short.headroomUsed - ample.headroomUsed);
    const next = clear(tranches, need, price);
    const value = ({ cost, headroomUsed }: Loading): number => cost + price * headroomUsed;
    if (!(value(next) < Math.min(value(short), value(ample)))) break;
    if (next.headroomUsed > allowed + tolerance) short = next;
    else if (next.headroomUsed < allowed) ample = next;
    else return next;
  }
  const along = (allowed - ample.headroomUsed) / (short.headroomUsed - ample.headroomUsed);
  return loadingOf(
    tranches,
    ample.taken.map((taken, index) => taken + along * (short.taken[index] - taken)),
  );
}

function mostReserve({ tranches, need }: Market): Loading {
  const costless = tranches.map((tranche) => ({ ...tranche, low: 0, high: 0 }));
  return loadingOf(tranches, clear(costless, need, 1).taken);
}
