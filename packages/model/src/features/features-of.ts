import { ratesOf } from '../compile/emissions';
import { isEverSet, spreadOver } from '../compile/series';
import { precompiledUnits } from '../compile/system';
import { compileUnit } from '../compile/unit';
import { type Feature, FEATURES } from '../features';
import type { EnergyLimit, Problem } from '../problem';
import { DEFINITIONS } from '../resources/kinds';
import type { Curve, Unit } from '../unit';
import { curvesOf, UNIT_FEATURES } from './unit-features';

const COUPLING: readonly Feature[] = [
  'minimum-times',
  'start-costs',
  'ramps',
  'start-limits',
  'energy-limits',
  'emission-caps',
  'storage',
  'offline-reserve',
  'trajectories',
];

/**
 * The features of a valid problem, in the order of `FEATURES`. A rule that cannot bind is left
 * out. A refinement comes with what it refines: `storage-modes` with `storage`, and so on.
 */
export function featuresOf(problem: Problem): Feature[] {
  const found = {
    ...systemFeatures(problem),
    ...reserveFeatures(problem),
    ...resourceFeatures(problem),
  };
  // Switching curves are drawn with no demand, on one period's costs.
  const periods = Math.max(1, problem.demand.length);
  const periodHours = (problem.periodMinutes ?? 60) / 60;
  const horizon = { periods, periodHours, spread: spreadOver(periods) };
  const unitFeatures = Object.keys(UNIT_FEATURES) as (keyof typeof UNIT_FEATURES)[];
  const units =
    precompiledUnits(problem) ??
    problem.units.map((unit) => compileUnit(unit, 0, horizon, problem.emissions));
  // A module may read a cost as it is given, or compiled with the price of its emissions.
  const asGiven = units.flatMap((unit, index) =>
    unit.source.cost === problem.units[index].cost ? [] : { ...unit, source: problem.units[index] },
  );
  found['emission-prices'] = asGiven.length > 0;
  for (const unit of [...units, ...asGiven]) {
    for (const feature of unitFeatures) found[feature] ||= UNIT_FEATURES[feature](unit, horizon);
  }
  return FEATURES.filter((feature) => found[feature]);
}

/** Whether a period depends on another, or on the time before the first. */
export function couplesPeriods(problem: Problem, features = featuresOf(problem)): boolean {
  return features.some((feature) => COUPLING.includes(feature));
}

type Found = Partial<Record<Feature, boolean>>;

function systemFeatures(problem: Problem): Found {
  const { network, units, energyLimits = [], emissions = [] } = problem;
  const capped = emissions.flatMap(({ name, max }) => (max === undefined ? [] : name));
  const limits = energyLimits.filter(({ min, max }) => min !== undefined || max !== undefined);
  return {
    'load-shedding': problem.shedPrice !== undefined,
    'start-limits': crewsCanBind(problem),
    'energy-limits': limits.length > 0,
    'emission-caps': capped.some((name) => units.some((unit) => ratesOf(unit, name))),
    'curved-fuel-limits': limitsCurvedFuel(problem, limits, capped),
    losses: isEverSet(problem.lossShare),
    areas: !network && Boolean(problem.areas?.length),
    network: network !== undefined,
    'unit-contingencies': network?.contingencies?.some(({ units }) => units?.length),
    interfaces: network?.interfaces?.some(({ min, max }) => (min ?? max) !== undefined),
    'zero-reactance': network?.lines.some(({ reactance }) => reactance === 0),
    'short-periods': (problem.periodMinutes ?? 60) < 60,
    'long-periods': (problem.periodMinutes ?? 60) > 60,
  };
}

function resourceFeatures(problem: Problem): Found {
  const found: Found = {};
  for (const { list, features } of DEFINITIONS) {
    for (const resource of problem[list] ?? []) {
      for (const [feature, isUsed] of Object.entries(features(resource)))
        found[feature as Feature] ||= isUsed;
    }
  }
  return found;
}

function reserveFeatures({ reserves = [], units, storage = [], renewables = [] }: Problem): Found {
  const required = reserves.filter((reserve) =>
    [reserve.megawatts, reserve.shareOfDemand, reserve.largestUnit].some(isEverSet),
  );
  const named = new Set(reserves.flatMap((reserve) => reserve.units ?? []));
  const refinements: Found = {
    'downward-reserve': reserves.some(({ direction }) => direction === 'down'),
    'offline-reserve': reserves.some(({ offline }) => offline),
    'reserve-response-times': reserves.some(({ responseMinutes }) => responseMinutes !== undefined),
    'nested-reserves': reserves.some(({ countsToward }) => countsToward !== undefined),
    'resource-reserve': [...storage, ...renewables].some(({ name }) => named.has(name)),
  };
  if (required.length === 0 && !Object.values(refinements).includes(true)) return {};
  const [{ area, units: eligible }] = reserves;
  const isForSome = eligible !== undefined && units.some(({ name }) => !named.has(name));
  return {
    ...refinements,
    reserve: true,
    'reserve-products': reserves.length > 1 || area !== undefined || isForSome,
    'largest-unit-reserve': required.some(({ largestUnit }) => largestUnit),
    'reserve-shortfall': required.some(({ shortfallPrice }) => shortfallPrice !== undefined),
  };
}

function crewsCanBind({ plants = [], units }: Problem): boolean {
  const sizes = new Map<string | undefined, number>();
  for (const { plant } of units) sizes.set(plant, (sizes.get(plant) ?? 0) + 1);
  return plants.some(
    ({ name, maxSimultaneousStarts = Infinity }) => maxSimultaneousStarts < (sizes.get(name) ?? 0),
  );
}

function limitsCurvedFuel(
  { units }: Problem,
  limits: readonly EnergyLimit[],
  capped: readonly string[],
): boolean {
  const limited = new Set(limits.flatMap((limit) => (limit.measure === 'fuel' ? limit.units : [])));
  const isLimited = (unit: Unit): boolean =>
    limited.has(unit.name) || capped.some((name) => ratesOf(unit, name)?.fuel);
  return units.some((unit) => isLimited(unit) && curvesOf(unit).some(isCurved));
}

function isCurved(curve: Curve): boolean {
  if (curve.kind === 'quadratic') return curve.quadratic !== 0;
  return new Set(curve.points.map(([output]) => output)).size > 2;
}
