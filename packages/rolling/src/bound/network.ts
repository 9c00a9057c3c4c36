import {
  type Control,
  type FlowLimit,
  type Grid,
  type Schedule,
  type System,
  valuesOfBlocks,
} from '@switchcurve/model';
import { addVariable, type LinearProgram, type LinearRow, type LinearSolver } from '../linear';

/** One program takes periods up to about this many buses in all. */
const BUSES_PER_PROGRAM = 1000;
/** The limits that bind in the schedule are those that it breaks with this many times its flows. */
const STRETCH = 1.05;
/** How often broken limits are added. With any left out, the bound is still true. */
const ROUNDS = 8;
/** Of the worth of the load: a round that raises the bound by less is the last. */
const SETTLED = 1e-5;

/**
 * The least that the network can come to by buying and selling at the buses' prices, within its
 * limits: minus the most congestion rent that it could earn. The loss of units is left out.
 */
export async function leastOfNetwork(
  system: System,
  grid: Grid,
  prices: readonly (readonly number[])[],
  schedule: Schedule,
  solve: LinearSolver,
  control: Control,
): Promise<number> {
  const injectionsIn = injectionsOf(system, schedule);
  // At one price in each island, there is no rent to earn.
  const firstBus = Array.from({ length: grid.islands }, (_, island) =>
    grid.islandOfBus.indexOf(island),
  );
  const congested = [...system.load.keys()].filter((period) =>
    prices.some((price, bus) => price[period] !== prices[firstBus[grid.islandOfBus[bus]]][period]),
  );
  const size = Math.ceil(BUSES_PER_PROGRAM / prices.length);
  let least = 0;
  for (let from = 0; from < congested.length; from += size) {
    await control.pause();
    const program: LinearProgram = { variables: [], rows: [] };
    const periods = congested.slice(from, from + size);
    const flows = periods.map((period) =>
      addPeriod(program, system, grid, prices, period, injectionsIn(period)),
    );
    const worth = periods.reduce(
      (sum, period) => sum + Math.abs(system.load[period] * prices[0][period]),
      0,
    );
    let bound = -Infinity;
    for (let round = 0; round < ROUNDS; round++) {
      const optimum = await solve(program, control);
      if (!optimum) break;
      bound = Math.max(bound, optimum.bound);
      // No bound is above what the schedule's own flows come to.
      const ceiling = flows.reduce((sum, { scheduled }) => sum + scheduled, 0);
      if (ceiling - bound <= SETTLED * system.periodHours * worth) break;
      if (!flows.map(({ addBroken }) => addBroken(optimum.values)).includes(true)) break;
    }
    least += bound;
    if (least === -Infinity) break;
  }
  return least;
}

/** Net MW into the network, by bus. */
interface Injections {
  readonly min: Float64Array;
  readonly max: Float64Array;
  readonly scheduled: Float64Array;
}

function injectionsOf(system: System, schedule: Schedule): (period: number) => Injections {
  const { nodes, units, blocks } = system;
  const values = valuesOfBlocks(blocks, schedule);
  return (period) => {
    const min = Float64Array.from(nodes, ({ load }) => -load[period]);
    const [max, scheduled] = [min.slice(), min.slice()];
    const add = (bus: number, weight: number, least: number, most: number, value = 0): void => {
      min[bus] += weight * (weight > 0 ? least : most);
      max[bus] += weight * (weight > 0 ? most : least);
      scheduled[bus] += weight * value;
    };
    units.forEach(({ node, delivery, maxOutput }, unit) =>
      add(node, delivery, 0, maxOutput[period], schedule.units[unit].output[period]),
    );
    blocks.forEach(({ quantities }, block) =>
      quantities.forEach((quantity, index) => {
        for (const { node, weight } of quantity.injections)
          add(
            node,
            weight[period],
            quantity.min[period],
            quantity.max[period],
            values[block][index]?.[period],
          );
      }),
    );
    return { min, max, scheduled };
  };
}

/** Adds a period's injections, each island's balance, and the limits that the schedule is near. */
function addPeriod(
  program: LinearProgram,
  { periodHours }: System,
  grid: Grid,
  prices: readonly (readonly number[])[],
  period: number,
  { min, max, scheduled }: Injections,
): { scheduled: number; addBroken(values: Float64Array): boolean } {
  const buses = prices.map((price, bus) =>
    addVariable(program, min[bus], max[bus], periodHours * price[period]),
  );
  const balances = Array.from(
    { length: grid.islands },
    (): LinearRow => ({ min: 0, max: 0, terms: [] }),
  );
  buses.forEach((variable, bus) => balances[grid.islandOfBus[bus]].terms.push([1, variable]));
  program.rows.push(...balances);

  const added = new Set<number>();
  const overflows = new Map<number, number>();
  function addLimit(limit: FlowLimit): void {
    const { line, offset, shiftFactors, overflowPrice } = limit;
    const terms = buses.map((variable, bus) => [shiftFactors[bus], variable] as const);
    const [least, most] = [limit.min[period] - offset, limit.max[period] - offset];
    if (!overflowPrice) return void program.rows.push({ min: least, max: most, terms });
    const overflow =
      overflows.get(line) ?? addVariable(program, 0, Infinity, periodHours * overflowPrice[period]);
    overflows.set(line, overflow);
    program.rows.push(
      { min: least, max: Infinity, terms: [...terms, [1, overflow]] },
      { min: -Infinity, max: most, terms: [...terms, [-1, overflow]] },
    );
  }
  function addOverloads(injections: Float64Array): boolean {
    const fresh = grid.overloads(injections, period).filter(({ limit }) => !added.has(limit.id));
    for (const { limit } of fresh) {
      added.add(limit.id);
      addLimit(limit);
    }
    return fresh.length > 0;
  }

  addOverloads(scheduled.map((megawatts) => STRETCH * megawatts));
  return {
    scheduled:
      periodHours * prices.reduce((sum, price, bus) => sum + price[period] * scheduled[bus], 0),
    addBroken: (values) => addOverloads(values.slice(buses[0], buses[0] + buses.length)),
  };
}
