import { NOT_CALCULATED } from '../sheets/literal-text';
import { cellText, type Sheet } from '../sheets/sheet';
import type { Folder } from '../foreign/table';

/** PyPSA shortens these, since a sheet's name has at most 31 characters. */
const FULL_NAMES = new Map([
  ['storage_units-soc_set', 'storage_units-state_of_charge_set'],
  ['storage_units-eff_dispatch', 'storage_units-efficiency_dispatch'],
]);
const NOT_TABLES = ['meta', 'crs'];

/** The sheets of `export_to_excel`, which are the tables of a CSV folder. None, for any other workbook. */
export function folderOfSheets(sheets: readonly Sheet[]): Folder {
  const titled = sheets.map(({ title, rows }) => ({ title: title.toLowerCase(), rows }));
  const mayBeOne = titled.some(({ title }) => ['network', 'snapshots', 'loads'].includes(title));
  const tables = (mayBeOne ? titled : [])
    .filter(({ title }) => !NOT_TABLES.includes(title))
    .map(({ title, rows }) => {
      // A constraint's sense of == is written as a formula, which has no value.
      const inWords = (text: string): string =>
        title === 'global_constraints' && text === NOT_CALCULATED ? '==' : text;
      const cells = rows.map((row) => row.map(cellText).map(inWords));
      return [`${FULL_NAMES.get(title) ?? title}.csv`, cells] as const;
    });
  return Object.assign(new Map(tables), { isOneFile: true });
}
