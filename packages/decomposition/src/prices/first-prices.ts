import type { Control, Fixings, Grid, LinearSolver, Prices, System } from '@switchcurve/model';
import { Sweep, type ThreadPool } from '../response/sweep';
import type { UnitModel } from '../response/unit-model';
import { Coupling } from '../rows/coupling';
import { reserveRowPrices } from '../rows/reserve';
import { ROOT } from '../tuning';
import { ascend } from './ascent';
import { Lagrangian } from './lagrangian';
import { meritOrderPrices } from './merit-order';
import { type Scale, scaleOf } from './scale';

/** A system, and what its relaxation is built from. */
export interface RelaxationInput {
  readonly system: System;
  readonly units: readonly UnitModel[];
  readonly grid?: Grid;
  readonly linearSolver?: LinearSolver;
  readonly pool?: ThreadPool;
  readonly fixings?: Fixings;
  /** A guess, which may cover only the first periods. */
  readonly prices?: Prices;
  /** An earlier schedule's decisions. With them, the prices are those of its bound. */
  readonly earlier?: Fixings;
}

/** Where a relaxation begins. The units' best responses at these prices are in the sweep's buffer. */
export interface FirstPrices {
  readonly system: System;
  readonly coupling: Coupling;
  readonly lagrangian: Lagrangian;
  readonly scale: Scale;
  /** By row of the Lagrangian. */
  readonly prices: Float64Array;
  readonly bound: number;
}

/** Cheap prices for the rows that always hold. `undefined` proves the fixings infeasible. */
export function firstPrices(
  input: RelaxationInput,
  control: Control,
  withRamps = false,
): FirstPrices | undefined {
  const { system, units } = input;
  const { coupling, lagrangian, merit, byRow } = guessed(input);
  for (const { min, max } of lagrangian.variables) if (min > max) return undefined;
  const scale = scaleOf(system, units, merit);
  // Marginal prices leave out no-load and start costs, and can be a worse guess than the merit order.
  const [guess, own] = [byRow(input.prices), byRow(undefined)];
  const isBetter =
    input.prices && lagrangian.evaluate(guess, false) >= lagrangian.evaluate(own, false);
  const isWhole = lagrangian.rows.every(
    ({ load, reserve }) => reserve || (load && load.period < (input.prices?.energy.length ?? 0)),
  );
  const isBrief =
    input.prices && !withRamps && units.length * system.periods > ROOT.fromGuess.decisions;
  const all =
    isBetter && isWhole && input.earlier
      ? guess
      : ascend(
          lagrangian,
          isBetter ? guess : own,
          scale,
          { steps: (isBrief ? ROOT.fromGuess : ROOT).ascentSteps, withRamps },
          control,
        );

  const { rows } = lagrangian;
  const deferred = new Set(rows.filter((row, index) => all[index] <= 0 && coupling.defer(row)));
  const prices = all.filter((_, index) => !deferred.has(rows[index]));
  lagrangian.remove(deferred);
  const bound = lagrangian.evaluate(prices, true);
  return bound < Infinity ? { system, coupling, lagrangian, scale, prices, bound } : undefined;
}

function guessed(input: RelaxationInput): {
  coupling: Coupling;
  lagrangian: Lagrangian;
  merit: Float64Array;
  /** The rows' prices from a guess, and from the merit order where that ends. */
  byRow(prices: Prices | undefined): Float64Array;
} {
  const { system, units, grid, pool, fixings } = input;
  const { periods, periodHours } = system;
  const coupling = new Coupling(system, grid);
  const lagrangian = new Lagrangian(new Sweep(units, periods, pool), coupling.supply);
  if (fixings) lagrangian.sweep.buffer.fixings.set(fixings);
  for (const row of coupling.firstRows()) lagrangian.add(row);

  const merit = meritOrderPrices(system, units, coupling.supply);
  const byRow = (prices: Prices | undefined): Float64Array => {
    const energy = merit.map(
      (price, period) => (prices?.energy[period] ?? price / periodHours) * periodHours,
    );
    const mean = energy.reduce((sum, price) => sum + price, 0) / periods;
    const ofReserves = reserveRowPrices(coupling.reserves, prices);
    return Float64Array.from(lagrangian.rows, (row) => {
      const { load, equality } = row;
      if (load) return energy[load.period];
      // An equality without a load is a block's balance of energy, whose price is per MWh.
      if (equality) return mean / periodHours;
      return (ofReserves.get(row) ?? 0) * periodHours;
    });
  };
  return { coupling, lagrangian, merit, byRow };
}
