import { type Commitment, type Control, type Incumbent, OPTIMAL_GAP } from '@switchcurve/model';
import { relax } from '../relax';
import type { Goal, Relaxation, Relaxed } from '../relaxation';
import type { Row } from '../rows/row';
import type { Search } from '../search/search';
import { isFractional, rounded, sharesOf } from '../shares';
import type { ScenarioInput } from './relax-scenarios';
import { shortagesIn } from './row-sums';
import type { Schedules } from './schedules';
import { GROUPS } from './tuning';

/** Enough to show which rows a commitment cannot meet. */
const LOCATING = { tolerance: 1e-3 };

/**
 * A mix balances only each group of scenarios, so a commitment on which it agrees may cost more than
 * it says, or fail. From here on, the search's relaxation dispatches each such commitment, splits
 * the groups that misled it, and solves again. Dives and trees then need know nothing of groups.
 */
export function checkWholeMixes(
  search: Search,
  input: ScenarioInput,
  schedules: Schedules,
  rootBound: number,
): void {
  const { relaxation, control } = search;
  const { groups } = input.rows;
  const solveOnce = relaxation.solve.bind(relaxation);

  const splitsFor = async (
    commitment: Commitment,
    { cost }: Relaxed,
    found: readonly (Incumbent | undefined)[],
  ): Promise<Row[]> => {
    if (found.every((each) => each !== undefined)) {
      const allowed = GROUPS.shareOfGap * Math.max(search.gap, OPTIMAL_GAP) * Math.abs(cost);
      if (schedules.costOf(found) - cost <= allowed) return [];
      const prices = found.map(({ dispatch }) => dispatch.prices);
      return groups.splitByPrice(
        shortagesIn(relaxation.mix()),
        prices,
        GROUPS.shareSplit,
        relaxation.tolerance,
      );
    }
    const rows: Row[] = [];
    for (const [scenario, incumbent] of found.entries()) {
      if (incumbent || control.shouldStop()) continue;
      const short = await shortPeriods(input, scenario, commitment, control);
      // A ramp can carry the cause from any distance, so the nearest periods that are still grouped go first.
      let own: Row[] = [];
      for (let reach = 1; own.length === 0 && reach < 2 * relaxation.system.periods; reach *= 2)
        own = groups.isolate(
          scenario,
          (period) => short.length === 0 || short.some((each) => Math.abs(each - period) <= reach),
        );
      rows.push(...own);
    }
    return rows;
  };

  const solve = async (goal: Goal): Promise<Relaxed> => {
    const relaxed = await solveOnce(goal);
    if (relaxed.cost === Infinity) return relaxed;
    const shares = sharesOf(relaxation.mix(), relaxation.system.periods);
    if (shares.some(isFractional)) return relaxed;
    const commitment = rounded(shares);
    const found = await schedules.byScenario(commitment);
    await search.offer(commitment);
    const failed = { bound: relaxed.bound, cost: Infinity };
    if (control.shouldStop()) return failed;
    const serves = !found.includes(undefined);
    if (serves && rootBound >= search.cutoff()) return relaxed;

    const rows = await splitsFor(commitment, relaxed, found);
    for (const row of rows) relaxation.addRow(row);
    if (rows.length > 0) return solve({ ...goal, floor: relaxed.bound });
    if (!serves) return failed;
    // A rough bound was enough against the schedule that this one may just have replaced.
    return goal.roughness ? solve({ ...goal, floor: relaxed.bound, roughness: 0 }) : relaxed;
  };
  Object.assign(relaxation, { solve } satisfies Partial<Relaxation>);
}

/** The periods in which a scenario cannot meet its rows under a commitment, as far as its prices show. */
async function shortPeriods(
  { scenarios, fleet, grid, linearSolver }: ScenarioInput,
  scenario: number,
  commitment: Commitment,
  control: Control,
): Promise<number[]> {
  const { system } = scenarios[scenario];
  const units = fleet.places[scenario].flatMap((place) =>
    fleet.units[place].parts.flatMap((part) => (part.scenario === scenario ? part.model : [])),
  );
  const fixings = new Int8Array(scenarios[scenario].commitmentIn(commitment));
  const own = await relax({ system, units, grid, linearSolver, fixings }, control);
  await own?.solve(LOCATING);
  return own?.missedRows().flatMap(({ load, reserve }) => (load ?? reserve)?.period ?? []) ?? [];
}
