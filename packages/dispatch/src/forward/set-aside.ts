import type { CompiledReserve, System } from '@switchcurve/model';
import type { Windows } from './windows';

/**
 * Narrows the windows so that any outputs within them hold the reserves. Each product takes its MW
 * from the dearest units, which would run least anyway. Returns the MW that each still lacks.
 */
export function setAsideReserves(system: System, period: number, windows: Windows): number[] {
  const { running, bottom, top, ceiling } = windows;
  const lacking = system.reserves.map((reserve) => requirementOf(system, reserve, period, windows));
  for (const product of scarcestFirst(system)) {
    const { eligible } = system.reserves[product];
    for (let rank = running.length - 1; rank >= 0 && lacking[product] > 0; rank--) {
      const unit = running[rank];
      if (!eligible[unit]) continue;
      const held = Math.max(0, Math.min(lacking[product], ceiling[unit] - bottom[unit]));
      lacking[product] -= held;
      ceiling[unit] -= held;
      top[unit] = Math.max(bottom[unit], Math.min(top[unit], ceiling[unit]));
    }
  }
  return lacking;
}

function requirementOf(
  { units }: System,
  { requirement, largestOf }: CompiledReserve,
  period: number,
  { running }: Windows,
): number {
  if (largestOf.length === 0) return requirement[period];
  const isRunning = new Set(running);
  const sizes = largestOf.map((unit) => (isRunning.has(unit) ? units[unit].capacity[period] : 0));
  return requirement[period] + sizes.reduce((a, b) => Math.max(a, b));
}

const orders = new WeakMap<System['reserves'], number[]>();

/** The firm products first, and among them those that the fewest units may hold. */
function scarcestFirst({ reserves }: System): number[] {
  let order = orders.get(reserves);
  if (order) return order;
  const holders = reserves.map(({ eligible }) => eligible.reduce((a, b) => a + b, 0));
  const priced = (product: number): number => Number(Boolean(reserves[product].shortfallPrice));
  order = [...reserves.keys()].sort((a, b) => priced(a) - priced(b) || holders[a] - holders[b]);
  orders.set(reserves, order);
  return order;
}
