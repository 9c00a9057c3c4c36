import type { Problem, Reserve } from '@switchcurve/model';
import { createFindings, defined, type Reading, unlessEmpty } from '../foreign/findings';
import { highest, sumSeries } from '../foreign/series';
import { withoutSingleBus } from '../foreign/single-bus';
import { type Fleet, readFleet } from './generators';
import { readLoads } from './loads';
import { readBuses, readLines } from './network';
import { parseAssignments } from './parse';
import { readTables } from './tables';

/** The periods to schedule a MATPOWER case over. */
export type Day = Pick<Problem, 'demand' | 'reserves' | 'periodMinutes' | 'times'>;

const SIGNATURE = /^[ \t]*(?:function[ \t]+(?:\[|\w+[ \t]*=)|mpc\.\w+[ \t]*=)/m;

export function isMatpower(text: string): boolean {
  return SIGNATURE.test(text);
}

/**
 * Reads a MATPOWER case, without running it. Alone, it is one period of DC dispatch with every
 * generator in service running. With a day, the commitment is free.
 */
export function readMatpower(text: string, day?: Day): Reading {
  const findings = createFindings();
  const tables = readTables(parseAssignments(text), findings);
  findings.warn(
    'MATPOWER case',
    'resistance, charging, voltages, reactive power, RATE_B and RATE_C play no part in a DC model',
  );

  const connected = readBuses(tables, findings);
  const buses = readLoads(connected.inService, day?.demand, findings);
  const loads = buses.map(({ demand = 0 }) => demand);
  const peakLoad = loads.reduce<number>((sum, load) => sum + Math.max(0, highest(load)), 0);
  const fleet = readFleet(tables, connected, { isDay: day !== undefined, peakLoad }, findings);

  const problem = defined({
    periodMinutes: day?.periodMinutes,
    times: day?.times,
    demand: day?.demand ?? sumSeries(loads, 1),
    units: fleet.units,
    reserves: day?.reserves?.map((reserve) => heldByGenerators(reserve, fleet)),
    renewables: unlessEmpty(fleet.offsets),
    flexibleLoads: unlessEmpty(fleet.flexibleLoads),
    network: { baseMva: tables.baseMva, buses, lines: readLines(tables, connected, findings) },
  });
  return findings.conclude(withoutSingleBus(problem));
}

/** A load that is written as a unit holds no reserve. */
function heldByGenerators(reserve: Reserve, { units, offsets }: Fleet): Reserve {
  if (offsets.length === 0 || reserve.units) return reserve;
  const consumers = new Set(offsets.map(({ name }) => name));
  return {
    ...reserve,
    units: units.map(({ name }) => name).filter((name) => !consumers.has(name)),
  };
}
