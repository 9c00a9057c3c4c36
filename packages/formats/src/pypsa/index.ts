import {
  createFindings,
  defined,
  type Findings,
  quote,
  type Reading,
  unlessEmpty,
} from '../foreign/findings';
import { sumSeries } from '../foreign/series';
import { withoutSingleBus } from '../foreign/single-bus';
import { ATTRIBUTES, REFUSED_COMPONENTS, UNUSED_COMPONENTS } from './attributes';
import { readFleet } from './capacities';
import { readComponents } from './components';
import { openNetwork } from './context';
import { readGenerators } from './generators';
import { readHorizonLimits } from './horizon-limits';
import { toLinks } from './links';
import { readNetwork } from './network';
import { readStorage, wastedPumping } from './storage';
import { type Folder, nameIn, openTable, parseCell } from '../foreign/table';

export { isNetcdf, readNetcdf } from './netcdf';
export type { Folder } from '../foreign/table';
export { folderOfSheets } from './workbook';

/** Our own tables may have a `generators.csv` and a `buses.csv` too, but then also a demand. */
export function isPypsa(folder: Folder): boolean {
  const hasColumn = (file: string, title: string): boolean =>
    folder.get(file)?.[0]?.some((cell) => cell.trim().toLowerCase() === title) ?? false;
  if (hasColumn('network.csv', 'pypsa_version') || folder.has('loads-p_set.csv')) return true;
  const looksLikeIt = folder.has('snapshots.csv') || hasColumn('loads.csv', 'p_set');
  return looksLikeIt && folder.has('generators.csv') && !folder.has('demand.csv');
}

/** Reads the tables that PyPSA exports, with PyPSA's own defaults. */
export function readPypsa(folder: Folder): Reading {
  const findings = createFindings();
  checkFiles(folder, findings);
  const context = openNetwork(folder, findings);
  const { count, periodMinutes, times } = context.snapshots;

  const buses = readComponents('buses', context);
  const network = readNetwork(buses, context);
  const loads = network.buses.map(({ demand = 0 }) => demand);
  const fleet = readFleet(loads, context);
  const carrierOfBus = new Map(buses.map(({ name, carrier }) => [name, carrier || 'AC']));
  const { energyLimits, emissions, rates, finalLevels } = readHorizonLimits(
    fleet,
    carrierOfBus,
    context,
  );
  const counted = new Set([...rates.keys(), ...energyLimits.flatMap(({ units }) => units)]);
  const { units, renewables } = readGenerators(fleet.generators, counted, context);
  const problem = defined({
    periodMinutes: periodMinutes === 60 ? undefined : periodMinutes,
    times,
    demand: sumSeries(loads, count),
    units: units.map((unit) => defined({ ...unit, emissionRates: rates.get(unit.name) })),
    renewables: unlessEmpty(renewables),
    storage: unlessEmpty(readStorage(fleet, finalLevels, context)),
    flexibleLoads: unlessEmpty(wastedPumping(fleet, context)),
    energyLimits: unlessEmpty(energyLimits),
    emissions: unlessEmpty(emissions),
    links: unlessEmpty(fleet.links.flatMap((link) => toLinks(link, context))),
    network,
  });
  return findings.conclude(withoutSingleBus(problem));
}

function checkFiles(folder: Folder, findings: Findings): void {
  const known = [...Object.keys(ATTRIBUTES), ...REFUSED_COMPONENTS, ...UNUSED_COMPONENTS];
  for (const file of folder.keys()) {
    if (!known.some((kind) => file === `${kind}.csv` || file.startsWith(`${kind}-`))) {
      findings.warn(nameIn(folder, file), 'is not a table of PyPSA, and is ignored');
    }
  }
  for (const kind of REFUSED_COMPONENTS) {
    const { file, header, rows } = openTable(folder, `${kind}.csv`, findings);
    const active = rows.find(({ cells }) => parseCell(cells[header.indexOf('active')]) !== 0);
    if (active) {
      const place = `${file}, row ${active.number} (${quote(active.cells[0])})`;
      findings.fault(place, `${kind.replaceAll('_', ' ')} are not modelled`);
    }
  }
}
