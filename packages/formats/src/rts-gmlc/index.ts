import type { Bus, Reserve } from '@switchcurve/model';
import {
  createFindings,
  defined,
  type Findings,
  quote,
  type Reading,
  unlessEmpty,
} from '../foreign/findings';
import { sumSeries } from '../foreign/series';
import type { Folder } from '../foreign/table';
import { readFleet } from './fleet';
import { readBuses, toLine, toLink } from './network';
import { entriesOf, type Entry, listIn } from './records';
import { type Profiles, readProfiles } from './series';

export { rtsFolder, rtsSeriesPaths } from './files';

const ASSUMED =
  'where the data is silent, the first period is free of start costs, ramps and minimum times; a start or a stop is not limited by the ramp; a store ends at least as full as it began; a DC line is lossless, up to its MW Load either way; and demand, reserves and line limits are firm';

/** Reads the day-ahead problem in the `SourceData` of RTS-GMLC, over all the days of its series. */
export function readRtsGmlc(folder: Folder): Reading {
  const findings = createFindings();
  const entries = (file: string): Entry[] => entriesOf(folder, file, findings);
  for (const file of ['bus.csv', 'branch.csv', 'gen.csv'].filter((each) => !folder.has(each)))
    findings.fault(file, 'is missing');
  const profiles = readProfiles(folder, findings);
  const { periodMinutes, times } = profiles;
  findings.warn('RTS-GMLC', ASSUMED);

  const buses = readBuses(entries('bus.csv'), profiles, findings);
  const generators = entries('gen.csv');
  const { units, renewables, storage } = readFleet(
    generators,
    entries('storage.csv'),
    profiles,
    findings,
  );
  const inFleet = new Set([...units, ...renewables, ...storage].map(({ name }) => name));
  const candidates = generators.filter(({ text }) => inFleet.has(text('GEN UID')));
  const reserves = entries('reserves.csv').map((product) =>
    toReserve(product, candidates, buses, profiles, findings),
  );
  profiles.warnOfUnused();

  const loads = buses.map(({ demand = 0 }) => demand);
  return findings.conclude(
    defined({
      periodMinutes: periodMinutes === 60 ? undefined : periodMinutes,
      times,
      demand: sumSeries(loads, times.length),
      units,
      reserves: unlessEmpty(reserves),
      renewables: unlessEmpty(renewables),
      storage: unlessEmpty(storage),
      links: unlessEmpty(entries('dc_branch.csv').map(toLink)),
      network: { buses, lines: entries('branch.csv').map(toLine) },
    }),
  );
}

function toReserve(
  { place, text, number }: Entry,
  generators: readonly Entry[],
  buses: readonly Bus[],
  profiles: Profiles,
  findings: Findings,
): Reserve {
  const name = text('Reserve Product');
  const direction = text('Direction').toLowerCase();
  if (direction !== 'up' && direction !== 'down')
    findings.fault(place, `expected a Direction of Up or Down, but found ${quote(direction)}`);
  const regions = listIn(text('Eligible Regions'));
  const categories = listIn(text('Eligible Device SubCategories'));
  profiles.spend(generators.length + buses.length, place);
  const inRegions = new Set(
    buses.flatMap((bus) => (regions.includes(bus.area ?? '') ? bus.name : [])),
  );
  const eligible = generators.filter(
    (each) => categories.includes(each.text('Category')) && inRegions.has(each.text('Bus ID')),
  );
  return defined<Reserve>({
    name,
    megawatts: profiles.take(name, 'Requirement') ?? number('Requirement (MW)'),
    direction: direction === 'down' ? direction : undefined,
    responseMinutes: number('Timeframe (sec)') / 60,
    area: regions.length === 1 ? regions[0] : undefined,
    units: eligible.map((each) => each.text('GEN UID')),
  });
}
