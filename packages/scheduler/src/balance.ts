import { supplyRange, type System } from '@switchcurve/model';

/** One period's load, and the MW that the units may deliver once everything else has done its most. */
export interface Balance {
  readonly load: number;
  /** Minus infinity where load may be shed. */
  readonly leastFromUnits: number;
  readonly mostFromUnits: number;
}

export function balanceOf(system: System, period: number): Balance {
  const { blocks, shedPrice } = system;
  const load = system.load[period];
  const [least, most] = supplyRange(
    blocks.filter(({ shortfall }) => !shortfall),
    period,
  );
  return {
    load,
    leastFromUnits: shedPrice ? -Infinity : load - most,
    mostFromUnits: load - least,
  };
}

export function sumOf<Item>(
  items: readonly Item[],
  amount: (item: Item, index: number) => number,
): number {
  let sum = 0;
  for (let index = 0; index < items.length; index++) sum += amount(items[index], index);
  return sum;
}
