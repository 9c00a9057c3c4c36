import type { LinearBlock, Quantity } from './block';

/** The MW that a unit of a quantity adds to the whole system: 0 for a flow without losses. */
export function netInjection({ injections }: Quantity, period: number): number {
  return injections.reduce((sum, { weight }) => sum + weight[period], 0);
}

/** The least and the most MW that blocks could add to the whole system, with their own rows set aside. */
export function supplyRange(
  blocks: readonly LinearBlock[],
  period: number,
): [least: number, most: number] {
  let least = 0;
  let most = 0;
  for (const { quantities } of blocks) {
    for (const quantity of quantities) {
      const offer = offerOf(quantity, period);
      least += offer.min;
      most += offer.max;
    }
  }
  return [least, most];
}

/** MW for the whole system, negative for a load. An hour at P MW costs `fixedCost + price·P`. */
export interface Offer {
  readonly min: number;
  readonly max: number;
  readonly price: number;
  readonly fixedCost: number;
}

/** What a quantity offers, with its place and its block's rows set aside. That only relaxes it. */
export function offerOf(quantity: Quantity, period: number): Offer {
  const min = quantity.min[period];
  const max = quantity.max[period];
  const cost = quantity.cost[period];
  const weight = netInjection(quantity, period);
  if (weight === 0) return { min: 0, max: 0, price: 0, fixedCost: cost * (cost < 0 ? max : min) };
  // Adding 0 turns −0 into 0.
  return {
    min: weight * (weight > 0 ? min : max) + 0,
    max: weight * (weight > 0 ? max : min) + 0,
    price: cost / weight + 0,
    fixedCost: 0,
  };
}
