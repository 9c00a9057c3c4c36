import { type Entry, type Layout, type Offer, type Supply, take } from './offers';

/** Offers whose prices and weights agree to about this share are pooled as one. */
const ALIKE = 0.02;
/** Of the load: this much of the merit order is left on either side, so that it still sets the price. */
const MARGIN = 1e-4;

/**
 * Adds up the supplies of some periods. Each is first narrowed to the part of its merit order
 * that the stocks could move, so that the spare plant of one period cannot serve another's peak.
 */
export function pool(supplies: Iterable<Supply>, layout: Layout): Supply {
  const fixed = new Float64Array(layout.rows);
  const pooled = new Map<string, Offer>();
  for (const supply of supplies) {
    for (const offer of narrowed(supply, layout)) {
      if (offer.amount <= 0) continue;
      const key = `${bandOf(offer.price)} ${offer.entries.map(([weight, row]) => `${row}:${bandOf(weight)}`)}`;
      const known = pooled.get(key);
      pooled.set(key, known ? merged(known, offer) : offer);
    }
    supply.fixed.forEach((sum, row) => (fixed[row] += sum));
  }
  return { offers: [...pooled.values()], fixed };
}

function bandOf(value: number): string {
  return `${Math.sign(value)}/${Math.round(Math.log(Math.abs(value)) / ALIKE)}`;
}

function merged(one: Offer, other: Offer): Offer {
  const amount = one.amount + other.amount;
  const mean = (first: number, second: number): number =>
    first + ((second - first) * other.amount) / amount;
  return {
    amount,
    price: mean(one.price, other.price),
    entries: one.entries.map(
      ([weight, row], at): Entry => [mean(weight, other.entries[at][0]), row],
    ),
  };
}

/** Takes the offers that are needed whatever the stocks do, and drops those that never are. */
function narrowed(supply: Supply, { firstReserve, firstStock }: Layout): Offer[] {
  // A plain offer supplies one place and touches no stock. Its first entry is that place's balance.
  const isPlain = ({ entries }: Offer): boolean =>
    entries[0][0] > 0 &&
    entries.every(([, row], at) =>
      at === 0 ? row < firstReserve : row >= firstReserve && row < firstStock,
    );
  const left = supply.offers.filter((offer) => !isPlain(offer));
  // The least and the most that each row can come to, with the plain offers so far.
  const [least, most] = [-MARGIN, MARGIN].map((share) =>
    supply.fixed.map((sum) => sum + share * Math.abs(sum)),
  );
  for (const { amount, entries } of left)
    for (const [weight, row] of entries) (weight < 0 ? least : most)[row] += weight * amount;

  const delivered = ({ price, entries }: Offer): number => price / entries[0][0];
  for (const offer of supply.offers.filter(isPlain).sort((a, b) => delivered(a) - delivered(b))) {
    const [[weight, balance], ...reserves] = offer.entries;
    const within = (amount: number, limit: number): number => Math.min(Math.max(0, amount), limit);
    // Output past `sure` may be held back for reserve.
    const sure = reserves.reduce((amount, [, row]) => within(least[row], amount), offer.amount);
    const needed = within(-most[balance] / weight, sure);
    const usable = within(-least[balance] / weight, offer.amount);
    take(supply, offer.entries, needed);
    if (usable > needed) left.push({ ...offer, amount: usable - needed });
    most[balance] += weight * offer.amount;
    least[balance] += weight * sure;
    for (const [, row] of reserves) least[row] -= sure;
  }
  return left;
}
