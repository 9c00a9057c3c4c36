import { valueAt } from '../compile/series';
import type { Network } from '../network';
import type { Problem } from '../problem';
import { RESOURCE_KINDS } from '../resources/kinds';
import type { Located, Series } from '../unit';
import { type Findings, within } from './findings';
import { checkInterfaces, checkZeroReactances } from './line-checks';
import { checkMembers, checkReference, type Known, known } from './list-checks';
import { FILE_ROUNDING } from './series-checks';
import { quoted, shown } from './wording';

/** Buses, lines, areas and ties, and where each resource and reserve belongs. */
export function checkPlaces(problem: Problem, findings: Findings): void {
  const { network } = problem;
  const areas = knownAreas(problem);
  if (network) checkNetwork(problem, network, areas, findings);
  else if (problem.areas?.length) checkDemandsAddUp(problem, problem.areas, 'areas', findings);
  checkLocations(problem, areas, findings);
  problem.ties?.forEach((tie, index) => checkEnds(tie, areas, within(findings, 'ties', index)));
  checkLinks(problem, network ? known('a bus', network.buses) : areas, findings);
  problem.reserves?.forEach(({ area }, index) => {
    if (area !== undefined) checkReference(area, ['reserves', index, 'area'], areas, findings);
  });
}

/** Without a list of areas, a network's buses name them. */
function knownAreas({ areas, network }: Problem): Known {
  const ofBuses = network?.buses.flatMap(({ area }) => (area === undefined ? [] : { name: area }));
  return known('an area', areas?.length ? areas : ofBuses);
}

function checkNetwork(problem: Problem, network: Network, areas: Known, findings: Findings): void {
  const buses = known('a bus', network.buses);
  const [lines, units] = [known('a line', network.lines), known('a unit', problem.units)];
  checkDemandsAddUp(problem, network.buses, 'buses', findings);
  network.buses.forEach(({ area, x, y }, index) => {
    if ((x === undefined) !== (y === undefined))
      findings.fault(['network', 'buses', index], 'must have both x and y, or neither');
    const path = ['network', 'buses', index, 'area'];
    if (area !== undefined) checkReference(area, path, areas, findings);
  });
  network.lines.forEach((line, index) =>
    checkEnds(line, buses, within(findings, 'network', 'lines', index)),
  );
  network.contingencies?.forEach((contingency, index) => {
    const here = within(findings, 'network', 'contingencies', index);
    checkMembers(contingency.lines, 'lines', lines, here);
    checkMembers(contingency.units, 'units', units, here);
    if (!contingency.lines?.length && !contingency.units?.length)
      here.fault([], 'must lose a line or a unit');
  });
  checkInterfaces(network, lines, within(findings, 'network', 'interfaces'));
  checkZeroReactances(network, within(findings, 'network', 'lines'));
  problem.areas?.forEach(({ demand }, index) => {
    if (demand !== undefined)
      findings.fault(['areas', index, 'demand'], 'must be left out: the buses hold the demand');
  });
}

function checkEnds(path: { from: string; to: string }, places: Known, findings: Findings): void {
  checkReference(path.from, ['from'], places, findings);
  checkReference(path.to, ['to'], places, findings);
  if (path.from === path.to) findings.fault([], `joins ${quoted(path.from)} to itself`);
}

function checkLinks({ links }: Problem, places: Known, findings: Findings): void {
  links?.forEach((link, index) => {
    const here = within(findings, 'links', index);
    checkEnds(link, places, here);
    link.outputs?.forEach(({ to }, each) =>
      checkReference(to, ['outputs', each, 'to'], places, here),
    );
  });
}

function checkLocations(problem: Problem, areas: Known, findings: Findings): void {
  const { network } = problem;
  const places = network ? known('a bus', network.buses) : areas;
  const areaOfBus = new Map(network?.buses.map(({ name, area }) => [name, area]));
  const key = network ? 'bus' : areas.names.size > 0 ? 'area' : undefined;
  const warned = new Set<string>();

  const check = (resource: Located, here: Findings): void => {
    const place = key && resource[key];
    if (place !== undefined) checkReference(place, [key ?? ''], places, here);
    else if (key) here.fault([key], `is missing: it must be ${places.noun} of the problem`);

    const { bus = '', area } = resource;
    if (area !== undefined && areaOfBus.has(bus) && area !== areaOfBus.get(bus))
      here.fault(['area'], `is ${quoted(area)}, but bus ${quoted(bus)} is not in that area`);
    for (const unused of network ? [] : (['bus', 'area'] as const)) {
      if (unused === key || resource[unused] === undefined || warned.has(unused)) continue;
      warned.add(unused);
      const lacking = unused === 'bus' ? 'network' : 'areas';
      here.warn([unused], `has no effect, here or elsewhere: the problem has no ${lacking}`);
    }
  };
  const lists = RESOURCE_KINDS.flatMap(({ list, located }) => (located ? list : []));
  for (const list of ['units', ...lists] as const) {
    problem[list]?.forEach((each, index) => check(each as Located, within(findings, list, index)));
  }
}

function checkDemandsAddUp(
  { demand: totals }: Problem,
  places: readonly { readonly demand?: Series }[],
  plural: string,
  { fault }: Findings,
): void {
  totals.forEach((total, period) => {
    let [sum, size] = [0, 0];
    for (const { demand = 0 } of places) {
      sum += valueAt(demand, period);
      size += Math.abs(valueAt(demand, period));
    }
    if (Math.abs(sum - total) > FILE_ROUNDING * size)
      fault(['demand', period], `is ${shown(total)} MW, but the ${plural} add up to ${shown(sum)}`);
  });
}
