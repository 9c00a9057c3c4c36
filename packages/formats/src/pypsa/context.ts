import type { Findings } from '../foreign/findings';
import { createAllowance } from '../foreign/series';
import { readSnapshots, type Snapshots } from './snapshots';
import { type Folder, openTable, parseCell } from '../foreign/table';

/** What the reader of each component needs. */
export interface Context {
  readonly folder: Folder;
  readonly snapshots: Snapshots;
  readonly findings: Findings;
  /** Of the PyPSA that wrote the file, or empty. */
  readonly version: string;
  /** A file that names no version counts as the newest. */
  isBefore(version: string): boolean;
  /** Whether the network has been optimised, so that its extendable capacities are known. */
  readonly isSolved: boolean;
  spend(values: number, place: string): void;
}

export function openNetwork(folder: Folder, findings: Findings): Context {
  const { header, rows } = openTable(folder, 'network.csv', findings);
  const attribute = (name: string): string => rows.at(0)?.cells[header.indexOf(name)] ?? '';
  const version = /^\d{1,4}(\.\d{1,4}){0,2}/.exec(attribute('pypsa_version'))?.[0] ?? '';
  const objectives = ['_objective', 'objective'].map((name) => parseCell(attribute(name)));
  return {
    folder,
    snapshots: readSnapshots(folder, findings),
    findings,
    version,
    isBefore: (other) =>
      version !== '' && version.localeCompare(other, 'en', { numeric: true }) < 0,
    isSolved: objectives.some(Number.isFinite) || hasOptimalCapacities(folder),
    spend: createAllowance(),
  };
}

function hasOptimalCapacities(folder: Folder): boolean {
  return [...folder.values()].some(([header = [], ...rows]) => {
    const column = header.findIndex((title) => /^[pse]_nom_opt$/.test(title.trim()));
    return column > 0 && rows.some((cells) => parseCell(cells[column]?.trim()));
  });
}
