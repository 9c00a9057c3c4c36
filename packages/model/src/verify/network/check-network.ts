import type { Network } from '../../network';
import type { Audit } from '../audit';
import { checkBalance } from '../balance';
import type { Injections, Places } from '../places';
import { checkTie } from '../resources/paths';
import { type Branch, branchesOf, islandsOf } from './circuit';
import { checkContingencies } from './contingencies';
import { checkInterfaces } from './interfaces';
import { watchLines } from './line-limits';
import { powerFlow } from './power-flow';
import type { Intact } from './recovery';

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
  const byPeriod = problem.demand.map((_, period) => {
    const ofPeriod = new Float64Array(buses);
    for (let bus = 0; bus < buses; bus++) ofPeriod[bus] = injections[bus][period];
    return ofPeriod;
  });
  const flows = byPeriod.map(grid.flows);
  flows.forEach((ofPeriod, period) => {
    for (let line = 0; line < ofPeriod.length; line++) watch.observe(line, period, ofPeriod[line]);
  });
  checkTies(audit, intact.places, branches, flows);
  checkInterfaces(audit, network, flows);

  checkContingencies(
    audit,
    network,
    intact,
    { branches, grid, injections: byPeriod, flows },
    watch,
  );
  watch.settle();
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
function checkTies(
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
