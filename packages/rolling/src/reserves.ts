import type { System } from '@switchcurve/model';

/**
 * By product: whether only the headroom of its eligible running units can meet it. The outlook
 * sets any other aside.
 */
export function plainReserves({ problem: { reserves = [], units } }: System): boolean[] {
  const names = new Set(units.map(({ name }) => name));
  return reserves.map(
    ({ name, direction = 'up', offline = false, units: named = [] }) =>
      direction === 'up' &&
      !offline &&
      named.every((each) => names.has(each)) &&
      !reserves.some(({ countsToward }) => countsToward === name),
  );
}
