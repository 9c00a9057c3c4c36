import type { EnergyLimit, Problem } from '../problem';
import type { Unit } from '../unit';
import { type Findings, within } from './findings';
import { checkMembers, checkReference, known } from './list-checks';
import { checkOrder, highest } from './series-checks';
import { quoted, suggestion } from './wording';

/** Reserves, plants and energy limits: the rules over groups of units. */
export function checkGroups(problem: Problem, findings: Findings): void {
  const units = known('a unit', problem.units);
  const byName = new Map(problem.units.map((unit) => [unit.name, unit]));
  checkReserves(problem, findings);
  problem.energyLimits?.forEach((limit, index) => {
    const here = within(findings, 'energyLimits', index);
    checkMembers(limit.units, 'units', units, here);
    checkOrder(limit, ['min', 'max'], here.fault);
    if (limit.min === undefined && limit.max === undefined) here.warn([], 'has no min and no max');
    if (limit.measure === 'fuel') checkFuelLimit(limit, byName, here);
  });
  checkPlants(problem, findings);
}

function checkReserves(problem: Problem, findings: Findings): void {
  const { reserves = [], units, storage = [], renewables = [] } = problem;
  const others = [...storage, ...renewables];
  const noun = others.length > 0 ? 'a unit, a store or a renewable' : 'a unit';
  const holders = known(noun, [...units, ...others]);
  const byName = new Map(reserves.map((reserve) => [reserve.name, reserve]));
  reserves.forEach((reserve, index) => {
    const { direction = 'up', countsToward, responseMinutes = Infinity } = reserve;
    const here = within(findings, 'reserves', index);
    checkMembers(reserve.units, 'units', holders, here);
    if (highest(reserve.shareOfDemand ?? 0) > 1)
      here.warn(['shareOfDemand'], 'is above 1, which is the whole demand: 10% is written 0.1');
    if (reserve.offline && direction === 'down')
      here.fault(
        ['offline'],
        'needs an upward reserve, since a unit that is off has nothing to shed',
      );
    if (reserve.durationHours && !storage.some(({ name }) => reserve.units?.includes(name)))
      here.warn(
        ['durationHours'],
        'has no effect, since the reserve names no store among its units',
      );
    if (countsToward === undefined) return;

    checkReference(countsToward, ['countsToward'], known('a reserve', reserves), here);
    const lesser = byName.get(countsToward);
    let next = lesser;
    for (let steps = 0; next && next !== reserve && steps < reserves.length; steps++)
      next = byName.get(next.countsToward ?? '');
    if (next === reserve) here.fault(['countsToward'], 'leads back to this reserve');
    else if (lesser && (lesser.direction ?? 'up') !== direction)
      here.fault(['countsToward'], `is ${quoted(countsToward)}, which goes in the other direction`);
    else if (responseMinutes > (lesser?.responseMinutes ?? Infinity))
      here.warn(
        ['countsToward'],
        `is ${quoted(countsToward)}, which must respond sooner than this one`,
      );
  });
}

function checkFuelLimit(limit: EnergyLimit, units: Map<string, Unit>, { fault }: Findings): void {
  limit.units.forEach((name, index) => {
    const cost = units.get(name)?.cost;
    if (!cost) return;
    if (!('fuel' in cost)) {
      fault(['units', index], `is ${quoted(name)}, which burns no fuel: it has no heat-rate cost`);
    } else if (limit.min !== undefined && cost.fuel.kind === 'quadratic' && cost.fuel.quadratic) {
      const why = `unit ${quoted(name)} has a quadratic one`;
      fault(['min'], `needs straight or piecewise fuel curves, but ${why}`);
    }
  });
}

/** A unit's plant may be a mere label, but a limit on a plant with no units is likely a slip. */
function checkPlants({ plants = [], units }: Problem, { warn }: Findings): void {
  const used = new Set(units.flatMap(({ plant }) => plant ?? []));
  plants.forEach(({ name }, index) => {
    if (!used.has(name)) warn(['plants', index], `has no units${suggestion(name, used)}`);
  });
  const listed = new Set(plants.map(({ name }) => name));
  units.forEach(({ plant }, index) => {
    if (plants.length === 0 || plant === undefined || listed.has(plant)) return;
    const unlisted = `which is not among the plants${suggestion(plant, listed)}`;
    warn(['units', index, 'plant'], `is ${quoted(plant)}, ${unlisted}, so it has no crew limit`);
    listed.add(plant);
  });
}
