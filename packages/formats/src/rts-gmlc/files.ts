import { collectFindings, type Findings } from '../findings';
import { createFindings } from '../foreign/findings';
import type { Folder } from '../foreign/table';
import type { NamedBytes } from '../named-bytes';
import { readCsv } from '../sheets/csv';
import { entriesOf, type Entry } from './records';

export const POINTERS = 'timeseries_pointers.csv';
const TABLES = ['bus', 'branch', 'dc_branch', 'gen', 'storage', 'reserves', 'simulation_objects']
  .map((title) => `${title}.csv`)
  .concat(POINTERS);

/** The tables of `SourceData`, and the time series under the paths that the pointers give them. */
export function rtsFolder(files: readonly NamedBytes[], findings: Findings): Folder | undefined {
  const pointers = pointersAmong(files);
  if (!pointers) return undefined;
  const byPath = new Map(files.map((file) => [stepsOf(file.name).join('/'), file]));
  const home = stepsOf(pointers.name).slice(0, -1);
  const folder = new Map<string, string[][]>();
  const add = (key: string, file: NamedBytes | undefined): void => {
    if (file) folder.set(key, readCsv(file, () => false, findings).rows);
  };
  for (const table of TABLES) add(table, byPath.get([...home, table].join('/')));
  for (const path of pathsIn(folder)) add(path, nearestTo(path, byPath));
  return folder;
}

/** The time series that a `SourceData` folder needs, as its pointers write their paths. None, for any other. */
export function rtsSeriesPaths(files: readonly NamedBytes[]): string[] {
  const pointers = pointersAmong(files);
  const rows = pointers && readCsv(pointers, () => false, collectFindings()).rows;
  return rows ? pathsIn(new Map([[POINTERS, rows]])) : [];
}

export function isDayAhead(pointer: Entry): boolean {
  return pointer.text('Simulation').toUpperCase() === 'DAY_AHEAD';
}

function pointersAmong(files: readonly NamedBytes[]): NamedBytes | undefined {
  return files.find(({ name }) => stepsOf(name).at(-1) === POINTERS);
}

function pathsIn(folder: Folder): string[] {
  const pointers = entriesOf(folder, POINTERS, createFindings()).filter(isDayAhead);
  return [...new Set(pointers.map((pointer) => pointer.text('Data File')))];
}

/** The published pointers differ in letter case from the folders, and dropped files have no folders. */
function nearestTo(path: string, byPath: ReadonlyMap<string, NamedBytes>): NamedBytes | undefined {
  for (const steps = stepsOf(path); steps.length > 0; steps.shift()) {
    const ending = `/${steps.join('/')}`;
    for (const [other, file] of byPath) if (`/${other}`.endsWith(ending)) return file;
  }
  return undefined;
}

function stepsOf(path: string): string[] {
  return path.toLowerCase().split(/[/\\]/);
}
