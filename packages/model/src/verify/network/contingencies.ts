import type { Network } from '../../network';
import type { Audit } from '../audit';
import { type Branch, islandsOf } from './circuit';
import { emergencyLimit, type LineWatch } from './line-limits';
import type { PowerFlow } from './power-flow';
import { type Intact, recover } from './recovery';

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
  const [linesNamed, unitsNamed] = [network.lines, audit.problem.units].map(indexer);
  const atRisk = screen(network, flows);
  network.contingencies?.forEach(({ name, lines, units }, contingency) => {
    const lost = linesNamed(lines);
    const islands = islandsOf(network.buses.length, branches, lost);
    if (lost.some((line) => islands[branches[line].from] !== islands[branches[line].to])) return;

    const shares = grid.losing(lost);
    const loss = { contingency, name, units: unitsNamed(units) };
    const redispatched = loss.units.length > 0;
    const watched = redispatched ? [...branches.keys()] : atRisk(lost, shares);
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
}

/** Finds the lines whose least room would not take their share of the lost lines' largest flows. */
function screen(
  { lines }: Network,
  flows: readonly Float64Array[],
): (lost: readonly number[], shares: readonly Float64Array[]) => number[] {
  const largest = new Float64Array(lines.length);
  const room = new Float64Array(lines.length).fill(Infinity);
  flows.forEach((ofPeriod, period) =>
    ofPeriod.forEach((flow, line) => {
      largest[line] = Math.max(largest[line], Math.abs(flow));
      room[line] = Math.min(room[line], emergencyLimit(lines[line], period) - Math.abs(flow));
    }),
  );
  return (lost, shares) => {
    const found = [];
    for (let line = 0; line < lines.length; line++) {
      let most = 0;
      for (let each = 0; each < lost.length; each++)
        most += Math.abs(shares[each][line]) * largest[lost[each]];
      if (!(most < room[line])) found.push(line);
    }
    return found;
  };
}

function indexer(list: readonly { name: string }[]): (names?: readonly string[]) => number[] {
  const indices = new Map(list.map(({ name }, index) => [name, index]));
  return (names = []) => names.map((name) => indices.get(name) ?? -1);
}
