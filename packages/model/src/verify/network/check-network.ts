import type { Network } from '../../network';
import type { Audit } from '../audit';
import { checkBalance, checkTie } from '../balance';
import type { Injections, Places } from '../places';
import { type Branch, branchesOf, islandsOf } from './circuit';
import { watchLines } from './line-limits';
import { powerFlow } from './power-flow';
import { type Intact, recover } from './recovery';

/** Each island's balance, and every limit on a flow, before and after each contingency. */
export function checkNetwork(
  audit: Audit,
  network: Network,
  scheduled: Omit<Intact, 'islandOfBus'>,
  injections: Injections,
): void {
  const { problem } = audit;
  const buses = network.buses.length;
  const branches = branchesOf(network, scheduled.places);
  const intact = { ...scheduled, islandOfBus: islandsOf(buses, branches) };
  checkIslands(audit, intact, injections);

  const grid = powerFlow(buses, branches);
  const watch = watchLines(audit, network.lines);
  const byPeriod = problem.demand.map((_, period) =>
    Float64Array.from(injections, (injection) => injection[period]),
  );
  const flows = byPeriod.map(grid.flows);
  flows.forEach((ofPeriod, period) => watch.observe(period, ofPeriod));
  checkInterfaces(audit, intact.places, branches, flows);

  const [linesNamed, unitsNamed] = [network.lines, problem.units].map(indexer);
  const after = new Float64Array(branches.length);
  network.contingencies?.forEach(({ name, lines, units }, contingency) => {
    const lost = linesNamed(lines);
    const islands = islandsOf(buses, branches, lost);
    if (lost.some((line) => islands[branches[line].from] !== islands[branches[line].to])) return;

    const loseLines = grid.losing(lost);
    const loss = { contingency, name, units: unitsNamed(units) };
    const redispatched = loss.units.length > 0;
    byPeriod.forEach((injection, period) => {
      after.set(
        redispatched ? grid.flows(recover(audit, intact, loss, period, injection)) : flows[period],
      );
      loseLines(after);
      watch.observe(period, after, name);
    });
  });
  watch.settle();
}

function indexer(list: readonly { name: string }[]): (names?: readonly string[]) => number[] {
  const indices = new Map(list.map(({ name }, index) => [name, index]));
  return (names = []) => names.map((name) => indices.get(name) ?? -1);
}

function checkIslands(audit: Audit, { places, islandOfBus }: Intact, injections: Injections): void {
  const islands = new Map<number, Float64Array[]>();
  islandOfBus.forEach((first, bus) => {
    if (first === bus) islands.set(first, []);
    islands.get(first)?.push(injections[bus]);
  });
  for (const [first, members] of islands) {
    const island = { noun: 'the island of bus', name: places.list[first].name };
    checkBalance(audit, islands.size > 1 ? island : { noun: 'system', name: 'system' }, members);
  }
}

/** Over a network, a tie limits the net flow on the lines that join its two areas. */
function checkInterfaces(
  audit: Audit,
  places: Places,
  branches: readonly Branch[],
  flows: readonly Float64Array[],
): void {
  for (const tie of audit.problem.ties ?? []) {
    const runs = (from: number, to: number): number =>
      Number(places.list[from].area === tie.from && places.list[to].area === tie.to);
    const directions = branches.map(({ from, to }) => runs(from, to) - runs(to, from));
    const net = flows.map((ofPeriod) =>
      ofPeriod.reduce((sum, flow, line) => sum + directions[line] * flow, 0),
    );
    checkTie(audit, tie, net);
  }
}
