import type { Sources } from './reserve-sharing';

/**
 * The sets of products that are likeliest to run short, the smallest first: each product with all
 * that draw on no other source than it does, and all those of one direction that are as fast.
 */
export function firstSets({ reserves, pools, holders }: Sources): number[][] {
  const all = [...reserves.keys()];
  const counts = (held: number, product: number): boolean => reserves[held].meets.includes(product);
  const reach = all.map((product) => [
    ...pools.map(({ serves }) =>
      Math.max(
        0,
        ...serves.map(({ product: held }) =>
          counts(held, product) ? reserves[held].responseHours : 0,
        ),
      ),
    ),
    ...holders.map(({ products }) => Number(products.some((held) => counts(held, product)))),
  ]);
  const sets = reserves.flatMap(({ direction, responseHours }, product) => {
    const peers = all.filter((other) => reserves[other].direction === direction);
    const within = peers.filter((other) =>
      reach[other].every((hours, source) => hours <= reach[product][source]),
    );
    const asFast = peers.filter((other) => reserves[other].responseHours <= responseHours);
    return [within, ...unlinkedParts({ reserves, pools, holders }, asFast)];
  });
  const distinct = new Map(sets.map((set) => [set.join(), set]));
  return [...distinct.values()].sort((a, b) => a.length - b.length);
}

/** Splits some products into groups that share no source, each in rising order. */
export function unlinkedParts(
  { reserves, pools, holders }: Sources,
  products: readonly number[],
): number[][] {
  if (products.length === 0) return [];
  const links = [
    ...pools.map(({ serves }) => serves.map(({ product }) => product)),
    ...holders.map((holder) => holder.products),
    ...reserves.map(({ meets }) => meets),
  ];
  let parts = products.map((product) => [product]);
  for (const link of links) {
    const joined = parts.filter((part) => part.some((product) => link.includes(product)));
    if (joined.length > 1)
      parts = [...parts.filter((part) => !joined.includes(part)), joined.flat()];
  }
  return parts.map((part) => part.sort((a, b) => a - b));
}
