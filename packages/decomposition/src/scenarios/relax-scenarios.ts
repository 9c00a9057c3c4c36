import type { Control, Grid, LinearSolver, System } from '@switchcurve/model';
import { DenseRelaxation } from '../master/dense-relaxation';
import { type FirstPrices, firstPrices } from '../prices/first-prices';
import { Lagrangian } from '../prices/lagrangian';
import type { Relaxation } from '../relaxation';
import { modelFleet } from '../response/fleet';
import { Sweep, type ThreadPool } from '../response/sweep';
import { Coupling } from '../rows/coupling';
import { SparseRelaxation } from '../sparse/sparse-relaxation';
import { MASTERS } from '../tuning';
import type { ScenarioRows } from './scenario-rows';
import type { SharedFleet } from './shared-fleet';
import { SharedResponse } from './shared-response';
import type { SharedRows } from './shared-rows';
import { GROUPS } from './tuning';

export interface ScenarioInput {
  readonly scenarios: readonly ScenarioRows[];
  readonly fleet: SharedFleet;
  readonly rows: SharedRows;
  /** Any one forecast that is like the scenarios. The search for prices begins at its own. */
  readonly forecast: System;
  readonly grid?: Grid;
  readonly linearSolver: LinearSolver;
  readonly pool?: ThreadPool;
}

/** Sets up the relaxation of all scenarios. `undefined` proves that a unit's or a block's own rules leave it no way. */
export function relaxScenarios(input: ScenarioInput, control: Control): Relaxation | undefined {
  const { scenarios, fleet, rows, forecast, grid, linearSolver } = input;
  const pricesOf = (system: System): FirstPrices | undefined =>
    firstPrices({ system, units: modelFleet(system), grid }, control);
  const guess = pricesOf(forecast) ?? pricesOf(scenarios[0].system);
  if (!guess) return undefined;
  const { energy, reserves = [] } = guess.coupling.prices(guess.lagrangian.rows, guess.prices);
  const first = rows.firstRows(energy, reserves[0]?.price ?? energy.map(() => 0));

  const system = fleetAlone(input);
  const coupling = new Coupling(system, undefined);
  coupling.watch(rows.separator);
  const response = new SharedResponse(system.periods, scenarios.length);
  const sweep = new Sweep(fleet.units, system.periods, input.pool, response);
  const lagrangian = new Lagrangian(sweep, coupling.supply);
  for (const [row] of first) lagrangian.add(row);
  for (const { min, max } of lagrangian.variables) if (min > max) return undefined;
  const prices = Float64Array.from(first, ([, price]) => price);
  const bound = lagrangian.evaluate(prices, true);
  if (bound === Infinity) return undefined;

  const start = { system, coupling, lagrangian, scale: guess.scale, prices, bound };
  return grid || first.length > GROUPS.denseRows * MASTERS.sparseFrom
    ? new SparseRelaxation(start, linearSolver, control)
    : new DenseRelaxation(start, control);
}

/** A system with no rows of its own: the shared fleet, and the costs that no decision changes. */
function fleetAlone({ scenarios, fleet }: ScenarioInput): System {
  const [{ system }] = scenarios;
  const units = [...system.units];
  fleet.places.forEach((places) =>
    places.forEach((place, unit) => (units[place] = system.units[unit])),
  );
  const blocks = scenarios.flatMap(({ system, weight }) =>
    system.blocks.map((block) => ({
      ...block,
      quantities: [],
      rows: [],
      fixedCost: block.fixedCost.map((cost) => weight * cost),
    })),
  );
  return { ...system, units, blocks, nodes: [], reserves: [], groupLimits: [] };
}
