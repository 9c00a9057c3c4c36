import {
  type Control,
  type Fixings,
  type Grid,
  InputError,
  type Prices,
  type System,
} from '@switchcurve/model';
import { ascend } from '../prices/ascent';
import { Lagrangian } from '../prices/lagrangian';
import { meritOrderPrices } from '../prices/merit-order';
import { scaleOf } from '../prices/scale';
import { type ThreadPool, Sweep } from '../response/sweep';
import type { UnitModel } from '../response/unit-model';
import { Coupling } from '../rows/coupling';

import { Relaxation } from './relaxation';

const ASCENT_STEPS = 30;
/** The master's basis is dense, so its memory grows with the square of its rows. */
const MOST_ROWS = 3000;

/** A system, and what its relaxation is built from. */
export interface RelaxationInput {
  readonly system: System;
  readonly units: readonly UnitModel[];
  readonly grid?: Grid;
  readonly pool?: ThreadPool;
  readonly fixings?: Fixings;
  /** A guess, which may cover only the first periods. */
  readonly prices?: Prices;
}

export function fitsMaster({ system, grid }: RelaxationInput): boolean {
  const { periods, nodes, reserves, blocks } = system;
  const own = blocks.reduce((sum, block) => sum + block.rows.length, 0);
  return periods * ((grid?.islands ?? nodes.length) + reserves.length + own) <= MOST_ROWS;
}

/** Sets up the relaxation at cheap first prices. `undefined` proves the fixings infeasible. */
export function relax(input: RelaxationInput, control: Control): Relaxation | undefined {
  const { system, units, prices } = input;
  if (!fitsMaster(input)) {
    throw new InputError(
      `${system.periods} periods of this problem are too many to price at once; solve it with \`roll\``,
    );
  }
  const { coupling, lagrangian, merit } = priced(input);
  for (const { min, max } of lagrangian.variables) if (min > max) return undefined;
  const scale = scaleOf(system, units, merit);
  if (!prices || prices.energy.length < system.periods)
    ascend(lagrangian, scale, ASCENT_STEPS, control);

  lagrangian.rows = lagrangian.rows.filter((row) => row.centre > 0 || !coupling.defer(row));

  for (const row of lagrangian.rows) row.best = row.price = row.centre;
  const bound = lagrangian.evaluate(true);
  if (bound === Infinity) return undefined;
  return new Relaxation(system, coupling, lagrangian, scale, bound, control);
}

/** The bound that the input's prices prove, from one sweep. */
export function boundAtPrices(input: RelaxationInput): number {
  const { lagrangian } = priced(input);
  for (const row of lagrangian.rows) row.price = row.centre;
  return lagrangian.evaluate(true);
}

function priced(input: RelaxationInput): {
  coupling: Coupling;
  lagrangian: Lagrangian;
  merit: Float64Array;
} {
  const { system, units, grid, pool, fixings, prices } = input;
  const { periods, periodHours } = system;
  const coupling = new Coupling(system, grid);
  const lagrangian = new Lagrangian(new Sweep(units, periods, pool), coupling.supply.fixedCost);
  if (fixings) lagrangian.sweep.buffer.fixings.set(fixings);

  const merit = meritOrderPrices(system, units, coupling.supply);
  const energy = merit.map(
    (price, period) => (prices?.energy[period] ?? price / periodHours) * periodHours,
  );
  const mean = energy.reduce((sum, price) => sum + price, 0) / periods;
  for (const row of coupling.firstRows()) {
    const { load, reserve, equality } = row;
    const reservePrice = reserve && prices?.reserves?.[reserve.product]?.price[reserve.period];
    // An equality without a load is a block's balance of energy, whose price is per MWh.
    row.centre = load
      ? energy[load.period]
      : equality
        ? mean / periodHours
        : Math.max(0, (reservePrice ?? 0) * periodHours);
    lagrangian.add(row);
  }
  return { coupling, lagrangian, merit };
}
