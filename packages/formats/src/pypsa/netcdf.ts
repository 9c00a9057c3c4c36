import { InputError } from '@switchcurve/model';
import { startsWith } from '../bytes/text';
import { type Variable, type Variables, withVariables } from '../bytes/hdf5';
import { quote } from '../findings';
import { checkLimit } from '../limits';
import type { NamedBytes } from '../named-bytes';
import { isUnused } from './attributes';
import type { Folder } from '../foreign/table';

const HDF5 = [0x89, 0x48, 0x44, 0x46];
const CLASSIC_NETCDF = [1, 2, 5].map((version) => [0x43, 0x44, 0x46, version]);

const NETWORK_ATTRIBUTE = 'network_';
const SECONDS = new Map([
  ['days', 86_400],
  ['hours', 3600],
  ['minutes', 60],
  ['seconds', 1],
  ['milliseconds', 1e-3],
  ['microseconds', 1e-6],
  ['nanoseconds', 1e-9],
]);
const TIME_UNITS = /^(\w+) since (\d{4}-\d\d-\d\d)(?:[ T](\d\d:\d\d(?::\d\d)?))?/;

export function isNetcdf({ bytes }: NamedBytes): boolean {
  return [HDF5, ...CLASSIC_NETCDF].some((start) => startsWith(bytes, start));
}

/**
 * The tables in a file of `export_to_netcdf`. A component has its names in `generators_i`, each
 * attribute in such as `generators_p_nom`, and each time series in such as `generators_t_p_max_pu`,
 * whose columns `generators_t_p_max_pu_i` names.
 */
export async function readNetcdf(file: NamedBytes): Promise<Folder> {
  if (!startsWith(file.bytes, HDF5)) {
    throw new InputError(
      `${file.name}: is in the old netCDF format; install netCDF4 beside PyPSA, and export it again`,
    );
  }
  const tables = await withVariables(file, (contents) => tablesOf(file.name, contents));
  return Object.assign(tables, { isOneFile: true });
}

function tablesOf(place: string, { attributes, variables }: Variables): Map<string, string[][]> {
  const refuse = (cause: string): never => {
    throw new InputError(`${place}: ${cause}`);
  };
  if (!variables.has('snapshots') || !variables.has('buses_i'))
    refuse("has no snapshots or no buses; expected a network from PyPSA's export_to_netcdf");
  if (variables.get('scenario')?.size) refuse("PyPSA's scenarios are not modelled");

  let cells = 0;
  const read = (name: string, ...shape: number[]): string[] => {
    const variable = variables.get(name) ?? refuse(`lacks the variable ${quote(name)}`);
    checkLimit('cells', (cells += variable.size), place);
    if (shape.length > 0 && String(shape) !== String(variable.shape))
      refuse(
        `expected ${shape.join(' by ')} values in ${quote(name)}, but found ${variable.shape.join(' by ')}`,
      );
    return textsOf(variable);
  };
  const transposed = (columns: string[][]): string[][] =>
    columns[0].map((_, row) => columns.map((column) => column[row]));

  const ofNetwork = [...attributes].filter(([name]) => name.startsWith(NETWORK_ATTRIBUTE));
  const network = ofNetwork.map(([name, value]) => [name.slice(NETWORK_ATTRIBUTE.length), value]);
  const tables = new Map([['network.csv', transposed([['', 'network'], ...network])]]);
  const snapshots = read('snapshots');

  const names = [...variables.keys()];
  const lists = names.filter((name) => /_i$/.test(name) && !name.includes('_t_'));
  for (const index of [
    'snapshots',
    ...lists,
    ...names.filter((name) => name === 'investment_periods'),
  ]) {
    const list = index.replace(/_i$/, '');
    const rows = read(index);
    const columns = [['', ...rows]];
    for (const name of names.filter((each) => each.startsWith(`${list}_`) && each !== index)) {
      const attribute = name.slice(list.length + 1);
      if (!attribute.startsWith('t_')) columns.push([attribute, ...read(name, rows.length)]);
      else if (!name.endsWith('_i') && !isUnused(list, attribute.slice(2))) {
        const header = read(`${name}_i`);
        const values = read(name, snapshots.length, header.length);
        const body = snapshots.map((label, row) => [
          label,
          ...values.slice(row * header.length, (row + 1) * header.length),
        ]);
        tables.set(`${list}-${attribute.slice(2)}.csv`, [['', ...header], ...body]);
      }
    }
    tables.set(`${list}.csv`, transposed(columns));
  }
  return tables;
}

/** As a CSV file would have them. A time is stored as a count of `units`, such as `hours since 2030-01-01`. */
function textsOf(variable: Variable): string[] {
  const [, unit, date, clock = '00:00'] = TIME_UNITS.exec(variable.attribute('units') ?? '') ?? [];
  const seconds = SECONDS.get(unit);
  if (!seconds)
    return Array.from(variable.values(), (value) => (Number.isNaN(value) ? '' : String(value)));
  const start = Date.parse(`${date}T${clock}Z`);
  return Array.from(variable.values(), (value) => {
    const time = new Date(start + 1000 * Math.round(seconds * Number(value)));
    return time.toJSON()?.replace('.000Z', '') ?? String(value);
  });
}
