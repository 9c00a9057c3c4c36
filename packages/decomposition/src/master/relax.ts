import type { Control, Fixings, Grid, Prices, System } from '@switchcurve/model';
import { ascend } from '../prices/ascent';
import { Lagrangian } from '../prices/lagrangian';
import { meritOrderPrices } from '../prices/merit-order';
import { scaleOf } from '../prices/scale';
import type { Path } from '../response/path';
import { type Helpers, Sweep } from '../response/sweep';
import { Coupling } from '../rows/coupling';
import { Relaxation } from './relaxation';

const ASCENT_STEPS = +((globalThis.process?.env ?? {}).AS ?? 20);

export interface Setting {
  readonly grid?: Grid;
  readonly helpers?: Helpers;
  readonly fixings?: Fixings;
  readonly prices?: Prices;
}

/** Sets up a system's relaxation at cheap first prices. `undefined` proves the fixings infeasible. */
export function relax(
  system: System,
  control: Control,
  { grid, helpers, fixings, prices }: Setting,
): Relaxation | undefined {
  const coupling = new Coupling(system, grid);
  const sweep = new Sweep(system, helpers);
  const lagrangian = new Lagrangian(sweep, coupling.supply.fixedCost);
  for (const row of coupling.firstRows()) lagrangian.add(row);
  for (const { min, max } of lagrangian.variables) if (min > max) return undefined;
  if (fixings) sweep.board.fixings.set(fixings);

  const merit = meritOrderPrices(system, sweep.units, coupling.supply);
  const scale = scaleOf(system, sweep.units, merit);
  guessCentres(system, coupling, merit, prices);
  const covered = prices && prices.energy.length >= system.periods;
  const bound = ascend(lagrangian, scale, covered ? 1 : ASCENT_STEPS, control);
  if (bound === Infinity) return undefined;

  const paths = firstPaths(lagrangian);
  return paths && new Relaxation(system, coupling, lagrangian, scale, paths, control);
}

function guessCentres(
  { periodHours }: System,
  coupling: Coupling,
  merit: Float64Array,
  given: Prices | undefined,
): void {
  const energy = merit.map(
    (price, period) => (given?.energy[period] ?? price / periodHours) * periodHours,
  );
  const mean = energy.reduce((sum, price) => sum + price, 0) / energy.length;
  for (const row of coupling.firstRows()) {
    const { load, reserve } = row;
    if (load) row.centre = energy[load.period];
    else if (row.equality) row.centre = mean / periodHours;
    else if (reserve) {
      const price = given?.reserves?.[reserve.product]?.price[reserve.period] ?? 0;
      row.centre = Math.max(0, price * periodHours);
    }
  }
}

/** Each unit's best response at the rows' centres, unless one has none. */
function firstPaths(lagrangian: Lagrangian): Path[] | undefined {
  const { sweep, rows } = lagrangian;
  const { board, leaders } = sweep;
  for (const row of rows) row.price = row.centre;
  lagrangian.post();
  board.cutoffs.fill(Infinity);
  sweep.run(new Uint8Array(leaders.length).fill(1), true);
  if (leaders.some((leader) => board.values[leader] === Infinity)) return undefined;
  return Array.from(leaders, (leader) => ({
    quantities: new Float64Array(board.paths[leader]),
    cost: board.costs[leader],
  }));
}
