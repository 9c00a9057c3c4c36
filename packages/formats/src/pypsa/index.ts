import {
  createFindings,
  defined,
  type Findings,
  quote,
  type Reading,
  unlessEmpty,
} from '../foreign/findings';
import { createAllowance, sumSeries } from '../foreign/series';
import { withoutSingleBus } from '../foreign/single-bus';
import { ATTRIBUTES, REFUSED_COMPONENTS, UNUSED_COMPONENTS } from './attributes';
import { readGenerators } from './generators';
import { readNetwork } from './network';
import { readSnapshots } from './snapshots';
import { readStorage } from './storage';
import { type Folder, openTable, parseCell } from './table';

/** Our own tables may have a `generators.csv` and a `buses.csv` too, but then also a demand. */
export function isPypsa(folder: Folder): boolean {
  const hasColumn = (file: string, title: string): boolean =>
    folder.get(file)?.[0]?.some((cell) => cell.trim().toLowerCase() === title) ?? false;
  if (hasColumn('network.csv', 'pypsa_version') || folder.has('loads-p_set.csv')) return true;
  const looksLikeIt = folder.has('snapshots.csv') || hasColumn('loads.csv', 'p_set');
  return looksLikeIt && folder.has('generators.csv') && !folder.has('demand.csv');
}

/** Reads a folder as PyPSA's `export_to_csv_folder` writes it, with PyPSA's own defaults. */
export function readPypsa(folder: Folder): Reading {
  const findings = createFindings();
  checkFiles(folder, findings);
  const snapshots = readSnapshots(folder, findings);
  const isBeforeVersion1 = networkAttribute(folder, 'pypsa_version', findings).startsWith('0.');
  const context = { folder, snapshots, findings, isBeforeVersion1, spend: createAllowance() };

  const network = readNetwork(context);
  const { units, renewables, energyLimits } = readGenerators(context);
  const loads = network.buses.map(({ demand = 0 }) => demand);
  const problem = defined({
    periodMinutes: snapshots.periodMinutes === 60 ? undefined : snapshots.periodMinutes,
    demand: sumSeries(loads, snapshots.count),
    units,
    renewables: unlessEmpty(renewables),
    storage: unlessEmpty(readStorage(context)),
    energyLimits: unlessEmpty(energyLimits),
    network,
  });
  return findings.conclude(withoutSingleBus(problem));
}

function networkAttribute(folder: Folder, attribute: string, findings: Findings): string {
  const { header, rows } = openTable(folder, 'network.csv', findings);
  return rows.at(0)?.cells[header.indexOf(attribute)] ?? '';
}

function checkFiles(folder: Folder, findings: Findings): void {
  const known = [...Object.keys(ATTRIBUTES), ...REFUSED_COMPONENTS, ...UNUSED_COMPONENTS];
  for (const file of folder.keys()) {
    if (!known.some((kind) => file === `${kind}.csv` || file.startsWith(`${kind}-`))) {
      findings.warn(file, 'is not a table of PyPSA, and is ignored');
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
