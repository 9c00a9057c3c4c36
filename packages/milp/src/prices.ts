import { curveValue, runningCurve } from '@switchcurve/cost-models';
import { type Control, namePrices, type Prices, type System } from '@switchcurve/model';
import type { Formulation } from './formulation/formulate';
import type { LineRow } from './formulation/line-limits';
import { FEW_BUSES, type Instance } from './instance';
import { slackOf } from './program/program';
import type { LinearRequest, LinearSolution, RowShift } from './solver/request';

/** MW. A line with less room than this may take part in the cost of one more MW. */
const TIGHT = 1e-3;
/** A smaller shift factor moves no price. */
const LEAST_SHIFT_FACTOR = 1e-9;

/** Money for a MW in one period, by node or by product, and then by period. */
interface PeriodPrices {
  readonly byNode: Float64Array[];
  readonly byReserve: Float64Array[];
  /** For the whole horizon: the cost of a group's limit being 1 lower. */
  readonly byGroup: number[];
}

/** The prices that these duals stand for. */
export function readPrices(system: System, formulation: Formulation, duals: Float64Array): Prices {
  return named(system, formulation, duals, fromDuals(system, formulation, duals));
}

/** The cost of one more MWh at each node and one more MW of each reserve, at a solved dispatch. */
export async function marginalPrices(
  { system, solver, costScale }: Instance,
  formulation: Formulation,
  solution: LinearSolution,
  output: ArrayLike<number>,
  control: Control,
): Promise<Prices> {
  const { program, chords, reserves, groups } = formulation;
  const { nodes, periodHours, shedPrice } = system;
  chords?.straighten(solution.values);
  const loads = loadShifts(system, formulation, solution.values);
  const requirements = reserves.rows.flat().map((row): RowShift => [[1, row]]);
  const caps = groups.flatMap((group): RowShift[] => (group ? [[[-1, group.row]]] : []));
  const shifts = [...requirements, ...loads.map(({ shift }) => shift), ...caps];
  const { basis } = solution;
  const request: LinearRequest = { kind: 'linear', program, costScale, basis, shifts };
  const answer = await solver(request, control);
  const { duals, marginals } = answer.status === 'solved' ? answer : solution;

  const prices = fromDuals(system, formulation, duals);
  if (marginals) {
    let next = 0;
    for (const series of prices.byReserve)
      series.set(marginals.subarray(next, (next += series.length)));
    for (const { period, members } of loads) {
      for (const node of members) prices.byNode[node][period] = marginals[next];
      next++;
    }
    groups.forEach((group, index) => {
      if (group) prices.byGroup[index] = group.scale * marginals[next++];
    });
  }
  prices.byNode.forEach((series, node) =>
    series.forEach((price, period) => {
      // One more MWh of load can be shed, even where all of it already is.
      const shed = nodes[node].load[period] < 0 ? undefined : shedPrice?.[period];
      series[period] = Number.isNaN(price)
        ? periodHours * (shed ?? dearestAverageCost(system, output, period))
        : Math.min(price, periodHours * (shed ?? Infinity));
    }),
  );
  return named(system, formulation, duals, prices);
}

/** What stands in for prices where there was no time to work them out. */
export function averagePrices(system: System, output: ArrayLike<number>): Prices {
  const { load, nodes, reserves } = system;
  const energy = load.map((_, period) => dearestAverageCost(system, output, period));
  const none = new Float64Array(load.length);
  return namePrices(
    system,
    nodes.map(() => energy),
    reserves.map(() => none),
  );
}

/** At a bus, the price is its island's plus `Σ dual·direction·shift factor` over the lines. */
function fromDuals(
  { nodes }: System,
  { balance, reserves, lines, groups }: Formulation,
  duals: Float64Array,
): PeriodPrices {
  const dualsOf = (rows: readonly number[]): Float64Array =>
    Float64Array.from(rows, (row) => duals[row]);
  const byIsland = balance.rows.map(dualsOf);
  const byNode = nodes.map((_, node) => byIsland[balance.islandOfBus[node]].slice());
  for (const { row, period, direction, limit } of lines.rows) {
    if (!duals[row]) continue;
    limit.shiftFactors.forEach(
      (factor, bus) => (byNode[bus][period] += duals[row] * direction * factor),
    );
  }
  const byGroup = groups.map((group) => (group ? -group.scale * duals[group.row] : 0));
  return { byNode, byReserve: reserves.rows.map(dualsOf), byGroup };
}

function named(
  system: System,
  { lines }: Formulation,
  duals: Float64Array,
  { byNode, byReserve, byGroup }: PeriodPrices,
): Prices {
  const hourly = (price: number): number => price / system.periodHours + 0;
  return namePrices(
    system,
    byNode.map((series) => series.map(hourly)),
    byReserve.map((series) => series.map((price) => Math.max(0, hourly(price) || 0))),
    lines.rows.map(({ limit, period, row }) => ({ limit, period, price: -hourly(duals[row]) })),
    byGroup,
  );
}

interface LoadShift {
  readonly period: number;
  readonly shift: RowShift;
  readonly members: number[];
}

/** How one more MW of load moves the rows, for each set of buses at which it moves them alike. */
function loadShifts(
  { nodes, periods }: System,
  { program, balance, lines }: Formulation,
  values: Float64Array,
): LoadShift[] {
  const tight = Array.from({ length: periods }, (): LineRow[] => []);
  for (const line of lines.rows)
    if (slackOf(program, line.row, values) < TIGHT) tight[line.period].push(line);

  return tight.flatMap((binding, period) => {
    // On a large grid, congested periods keep their duals.
    if (binding.length > 0 && nodes.length > FEW_BUSES) return [];
    const alike = new Map<string, LoadShift>();
    nodes.forEach((_, node) => {
      const shift: RowShift = [
        [1, balance.rows[balance.islandOfBus[node]][period]] as const,
        ...binding.map(
          ({ limit, direction, row }) => [direction * limit.shiftFactors[node], row] as const,
        ),
      ].filter(([weight]) => Math.abs(weight) > LEAST_SHIFT_FACTOR);
      const entry = alike.get(shift.join()) ?? { period, shift, members: [] };
      alike.set(shift.join(), entry);
      entry.members.push(node);
    });
    return [...alike.values()];
  });
}

/** Where the load can neither rise nor fall, no MWh is marginal, and the dearest one sets the price. */
function dearestAverageCost(
  { units, periods }: System,
  output: ArrayLike<number>,
  period: number,
): number {
  const averages = units.flatMap(({ source, delivery }, index) => {
    const megawatts = output[index * periods + period];
    return megawatts > 0
      ? curveValue(runningCurve(source.cost, period), megawatts) / (megawatts * delivery)
      : [];
  });
  return averages.length > 0 ? Math.max(...averages) : 0;
}
