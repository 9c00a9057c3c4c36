import { InputError, type Problem, RESOURCE_KINDS, type Series, valueAt } from '@switchcurve/model';
import { createFindings, type Findings, quote } from '../foreign/findings';
import { highest, lowest } from '../foreign/series';
import { toThermal } from './write-thermal';

/** The fields that PGLib-UC has no place for, with the words that a refusal uses. */
const BEYOND_THE_FORMAT = {
  energyLimits: 'energy and fuel limits',
  emissions: 'a price or a cap on emissions',
  areas: 'areas',
  scenarios: 'scenarios',
} as const;

/** The problem as a PGLib-UC case, ready for `JSON.stringify`. Refuses what the format cannot hold exactly. */
export function writePglib(problem: Problem): unknown {
  const findings = createFindings();
  const refuse = (place: string, what: string): void =>
    findings.fault(place, `PGLib-UC cannot hold ${what}`);
  if ((problem.periodMinutes ?? 60) !== 60) {
    throw new InputError(
      'periodMinutes: PGLib-UC cannot hold periods shorter or longer than an hour',
    );
  }
  for (const [field, what] of Object.entries(BEYOND_THE_FORMAT)) {
    if (problem[field as keyof typeof BEYOND_THE_FORMAT]?.length) refuse(field, what);
  }
  for (const { list, noun } of RESOURCE_KINDS) {
    if (list !== 'renewables' && problem[list]?.length)
      refuse(list, noun === list ? noun : `${noun}s`);
  }
  if (problem.network) refuse('network', 'a network');
  if (problem.shedPrice !== undefined) refuse('shedPrice', 'a price for load shedding');
  if (!isZero(problem.lossShare)) refuse('lossShare', 'losses');
  for (const { name, maxSimultaneousStarts } of problem.plants ?? []) {
    if (maxSimultaneousStarts !== undefined) refuse(`plant ${quote(name)}`, 'a crew limit');
  }

  const byPeriod = (series: Series = 0): number[] =>
    problem.demand.map((_, period) => valueAt(series, period));
  const reserves = requiredReserve(problem, findings);
  const holdsReserve = reserves.some((megawatts) => megawatts > 0);
  const thermals = problem.units.map((unit) => {
    const refuseUnit = (what: string): void => refuse(`unit ${quote(unit.name)}`, what);
    if (unit.quickStart) refuseUnit('a quick-start mark');
    return toThermal(unit, { holdsReserve, refuse: refuseUnit });
  });
  const renewables = (problem.renewables ?? []).map(({ name, ...renewable }) => {
    if (!isZero(renewable.cost) || !isZero(renewable.curtailmentCost)) {
      refuse(`renewable ${quote(name)}`, 'a cost or a curtailment cost');
    }
    return {
      name,
      power_output_minimum: byPeriod(renewable.minOutput),
      power_output_maximum: byPeriod(renewable.maxOutput),
    };
  });
  findings.stopOnFaults();

  return {
    time_periods: problem.demand.length,
    demand: problem.demand,
    reserves,
    thermal_generators: Object.fromEntries(thermals.map((each) => [each.name, each])),
    renewable_generators: Object.fromEntries(renewables.map((each) => [each.name, each])),
  };
}

function isZero(series: Series = 0): boolean {
  return lowest(series) === 0 && highest(series) === 0;
}

/** Products that every unit may hold share the same headroom, so their amounts add up. */
function requiredReserve({ demand, units, reserves = [] }: Problem, findings: Findings): number[] {
  for (const reserve of reserves) {
    const refuse = (what: string): void =>
      findings.fault(`reserve ${quote(reserve.name)}`, `PGLib-UC cannot hold ${what}`);
    if (reserve.largestUnit) refuse('reserve for the largest running unit');
    if (reserve.shortfallPrice !== undefined) refuse('a shortfall price');
    if (reserve.direction === 'down') refuse('downward reserve');
    if (reserve.offline) refuse('reserve from units that are off');
    if (reserve.responseMinutes !== undefined) refuse('a response time');
    if (reserve.countsToward !== undefined) refuse('a reserve that counts toward another');
    const named = reserve.units && new Set(reserve.units);
    const namedUnits = units.filter(({ name }) => named?.has(name) ?? true).length;
    if (named && named.size > namedUnits) refuse('reserve from storage or renewables');
    if (reserve.area !== undefined || namedUnits < units.length) {
      refuse('reserve that only some units may hold');
    }
  }
  return demand.map((load, period) =>
    reserves.reduce(
      (sum, { megawatts = 0, shareOfDemand = 0 }) =>
        sum + Math.max(0, valueAt(megawatts, period) + valueAt(shareOfDemand, period) * load),
      0,
    ),
  );
}
