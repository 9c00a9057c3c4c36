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
      const weight = netInjection(quantity, period);
      least += weight * (weight > 0 ? quantity.min : quantity.max)[period];
      most += weight * (weight > 0 ? quantity.max : quantity.min)[period];
    }
  }
  return [least, most];
}
