import type { Network } from '../../network';
import type { Audit } from '../audit';
import { type Branch, islandsOf, onLoops } from './circuit';
import type { LineWatch } from './line-limits';
import type { PowerFlow } from './power-flow';
import { type Intact, recover } from './recovery';
import { checkSingleOutages, type SingleOutage } from './single-outages';

/** The network before any contingency, with its injections and flows by period. */
export interface BaseCase {
  readonly branches: readonly Branch[];
  readonly grid: PowerFlow;
  readonly injections: readonly Float64Array[];
  readonly flows: readonly Float64Array[];
}

export function checkContingencies(
  audit: Audit,
  network: Network,
  intact: Intact,
  { branches, grid, injections, flows }: BaseCase,
  watch: LineWatch,
): void {
  const { buses, contingencies = [] } = network;
  if (contingencies.length === 0) return;
  const [linesNamed, unitsNamed] = [network.lines, audit.problem.units].map(indexer);
  const looped = onLoops(grid.reduction.rankOfBus.length, grid.branches);
  const splits = (lost: readonly number[]): boolean => {
    if (lost.length < 2) return lost.some((line) => !looped[line]);
    const islands = islandsOf(buses.length, branches, lost);
    return lost.some((line) => islands[branches[line].from] !== islands[branches[line].to]);
  };
  const rooms = network.lines.map((_, line) => watch.room(line, flows));
  const limited = [...rooms.keys()].filter((line) => rooms[line] < Infinity);
  const largest = largestOf(flows);
  const atRisk = (lost: readonly number[], shares: readonly Float64Array[]): number[] =>
    limited.filter((line) => {
      const most = lost.reduce(
        (sum, k, each) => sum + Math.abs(shares[each][line]) * largest[k],
        0,
      );
      return !(most < rooms[line]);
    });

  const singles: SingleOutage[] = [];
  contingencies.forEach(({ name, lines, units }, contingency) => {
    const lost = linesNamed(lines);
    const loss = { contingency, name, units: unitsNamed(units) };
    const redispatched = loss.units.length > 0;
    if (splits(lost) || (limited.length === 0 && !redispatched)) return;
    if (lost.length === 1 && !redispatched) {
      singles.push({ name, line: lost[0], largestFlow: largest[lost[0]] });
      return;
    }

    const shares = grid.losing(lost);
    const watched = redispatched ? limited : atRisk(lost, shares);
    injections.forEach((injection, period) => {
      const before = redispatched
        ? grid.flows(recover(audit, intact, loss, period, injection))
        : flows[period];
      for (const line of watched) {
        let flow = before[line];
        for (let each = 0; each < lost.length; each++)
          flow += shares[each][line] * before[lost[each]];
        watch.observe(line, period, flow, name);
      }
    });
  });
  if (singles.length > 0) checkSingleOutages(singles, limited, { grid, flows, looped }, watch);
}

function largestOf(flows: readonly Float64Array[]): Float64Array {
  const largest = new Float64Array(flows[0]?.length);
  for (const ofPeriod of flows) {
    for (let line = 0; line < largest.length; line++)
      largest[line] = Math.max(largest[line], Math.abs(ofPeriod[line]));
  }
  return largest;
}

function indexer(list: readonly { name: string }[]): (names?: readonly string[]) => number[] {
  const indices = new Map(list.map(({ name }, index) => [name, index]));
  return (names = []) => names.map((name) => indices.get(name) ?? -1);
}
