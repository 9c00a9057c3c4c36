import type { Point, SwitchingCurve } from '@switchcurve/switching-curves';

/** With more curves than this, a close view keeps only those near its point. */
export const MOST_NAMED_CURVES = 24;
const KEPT_ON_EACH_SIDE = 4;

/** A curve that stands for itself and for so many others that switch at the same price. */
export interface NearCurve extends SwitchingCurve {
  readonly alike?: number;
}

/** The few curves that switch just under and just over a point's λ, and the one that is named. */
export function curvesNear(
  curves: readonly SwitchingCurve[],
  { lambda, alpha }: Point,
  highlight?: string,
): NearCurve[] {
  const byPrice = new Map<number, SwitchingCurve[]>();
  for (const curve of curves) {
    const price = curve.lambdaAt(alpha);
    if (!byPrice.get(price)?.push(curve)) byPrice.set(price, [curve]);
  }
  const prices = [...byPrice.keys()].filter(Number.isFinite).sort((a, b) => a - b);
  return [
    ...prices.filter((price) => price < lambda).slice(-KEPT_ON_EACH_SIDE),
    ...prices.filter((price) => price >= lambda).slice(0, KEPT_ON_EACH_SIDE),
  ].map((price) => {
    const group = byPrice.get(price) ?? [];
    return {
      ...(group.find(({ name }) => name === highlight) ?? group[0]),
      alike: group.length - 1,
    };
  });
}

/** A unit's curve against the price at another bus, where its own bus pays `premium` more. */
export function seenFromAnotherBus(curve: SwitchingCurve, premium: number): SwitchingCurve {
  return {
    name: curve.name,
    lambdaIntercept: curve.lambdaIntercept - premium,
    alphaIntercept: curve.alphaAt(premium),
    alphaAt: (lambda) => curve.alphaAt(lambda + premium),
    lambdaAt: (alpha) => curve.lambdaAt(alpha) - premium,
    outputAt: (lambda) => curve.outputAt(lambda + premium),
    points: () => curve.points().map(({ lambda, alpha }) => ({ lambda: lambda - premium, alpha })),
  };
}
