import { InputError, type Problem, validate } from '@switchcurve/model';
import { literalText } from '../../sheets/literal-text';
import {
  COST_POINTS,
  DEMAND,
  EMISSION_RATES,
  FUEL_POINTS,
  INTERFACES,
  PARTS,
  RESERVES,
  SETTING_ROWS,
  START_COSTS,
  type Table,
  TABLES,
  TRAJECTORIES,
  UNITS,
} from '../catalogue';
import type { Context } from './context';
import { RATE_COLUMNS } from './emission-rates';
import type { Row } from './frame';
import { TRAJECTORY_COLUMNS } from './trajectories';

/** The columns behind those fields of a unit that have none of their own. */
const COMPOSITE_FIELDS = new Map([
  ['cost.noLoad', 'no_load_cost'],
  ['cost.linear', 'linear_cost'],
  ['cost.quadratic', 'quadratic_cost'],
  ['cost.fuel.noLoad', 'no_load_fuel'],
  ['cost.fuel.linear', 'heat_rate'],
  ['cost.fuel.quadratic', 'quadratic_fuel'],
  ['cost.fuelPrice', 'fuel_price'],
  ['cost.variableCost', 'variable_cost'],
  ['startCost', 'start_cost'],
  ['startCost.fixed', 'start_cost'],
  ['startCost.cold', 'cooling_cost'],
  ['startCost.timeConstantHours', 'cooling_hours'],
  ['startCost.bankingPerHour', 'banking_cost'],
  ['startCost.perHour', 'banking_cost'],
  ['startCost.steps[0].cost', 'hot_start_cost'],
  ['startCost.steps[1].cost', 'cold_start_cost'],
  ['startCost.steps[1].afterHours', 'cold_after'],
  ['startTrajectory', 'start_output in trajectories'],
  ['status', 'fixed_status'],
  ['fixedOutput', 'fixed_output'],
]);

/** The lists inside an entry that have a table of their own. */
const DETAILS: readonly (readonly [field: string, table: Table])[] = [
  ['cost.points', COST_POINTS],
  ['cost.fuel.points', FUEL_POINTS],
  ['startCost.steps', START_COSTS],
  ...PARTS.map(({ field, table }) => [field, table] as const),
];

/** A quoted name, which stays as it is, or the path of a field. */
const QUOTED_OR_FIELD = /"(?:[^"\\]|\\.)*"|\b[a-z]\w*(?:\.\w+|\[\d+\])*/g;

/** Where a path leads, and the tables' word for each field there. */
interface Location {
  readonly place: string;
  readonly wordFor: (field: string) => string | undefined;
}

/** `validate`, with each finding placed at its cell and put in the tables' own words. */
export function validateTables(
  input: Record<string, unknown>,
  context: Context,
  allowNoDemand?: boolean,
): { problem: Problem; warnings: string[] } {
  // `validate` writes a place before its message, so a place that is a number finds its way back.
  const locations: Location[] = [];
  const locate = (path: PropertyKey[]): string | undefined => {
    const location = locationOf(path, input, context);
    return location && `@${locations.push(location) - 1}`;
  };
  const reword = (line: string): string => {
    const [, index, message] = /^@(\d+): (.*)/s.exec(line) ?? [];
    if (!index) return line;
    const { place, wordFor } = locations[Number(index)];
    return `${place}: ${message.replace(QUOTED_OR_FIELD, (field) => wordFor(field) ?? field)}`;
  };
  try {
    const { problem, warnings } = validate(input, { allowNoDemand, locate });
    return { problem, warnings: warnings.map(reword) };
  } catch (error) {
    throw error instanceof InputError ? new InputError(error.faults.map(reword)) : error;
  }
}

function locationOf(
  path: PropertyKey[],
  input: Record<string, unknown>,
  { frames }: Context,
): Location | undefined {
  const inDemand = (period: PropertyKey | undefined, column: string): Location | undefined => {
    const frame = frames.get(DEMAND);
    const place =
      typeof period === 'number' ? frame?.rows[period]?.place(column) : frame?.sheet.place;
    const wordFor = (field: string): string | undefined =>
      field === 'periodMinutes'
        ? 'the step in minutes'
        : /^(megawatts|shareOfDemand)$/.test(field)
          ? 'reserve'
          : undefined;
    return place === undefined ? undefined : { place, wordFor };
  };
  if (path[0] === 'demand') return inDemand(path[1], 'demand');

  const table = TABLES.find((each) => each.path?.every((key, depth) => key === path[depth]));
  if (!table?.path) {
    const [settings] = frames.get(SETTING_ROWS)?.rows ?? [];
    const isFromTimes = path[0] === 'periodMinutes' && !settings?.entry('period_minutes');
    return isFromTimes
      ? inDemand(undefined, 'hour')
      : settings && inRow(settings, SETTING_ROWS, path);
  }

  const frame = frames.get(table);
  const [index, ...inner] = path.slice(table.path.length);
  if (typeof index !== 'number')
    return frame && { place: frame.sheet.place, wordFor: () => undefined };
  // The reserve column of `demand` comes before the rows of `reserves`.
  const before =
    table === RESERVES ? (input.reserves as unknown[]).length - (frame?.rows.length ?? 0) : 0;
  if (index < before) return inDemand(inner[1], 'reserve');
  const row = frame?.rows[index - before];
  return (
    row &&
    (inRates(row, inner, frames) ??
      inTrajectories(row, inner, frames) ??
      inDetails(row, inner, frames) ??
      inRow(row, table, inner))
  );
}

function inRow(row: Row, table: Table, path: PropertyKey[]): Location {
  const wordFor = (field: string): string | undefined => {
    const [, list] = /^(units|lines)\[\d+\]$/.exec(field) ?? [];
    if (list) return `a name in ${list}`;
    if (table === INTERFACES && field === 'lines') return 'a row in interface_lines';
    const column = table.columns.find((each) => each.field === field);
    return column?.name ?? (table === UNITS ? COMPOSITE_FIELDS.get(field) : undefined);
  };
  return { place: row.place(wordFor(fieldName(path))), wordFor };
}

function inRates(
  unit: Row,
  [field, pollutant]: PropertyKey[],
  frames: Context['frames'],
): Location | undefined {
  const column = RATE_COLUMNS.get(field);
  if (!column) return undefined;
  const textIn = (row: Row, name: string): string => literalText(row.entry(name)?.cell);
  const row = frames
    .get(EMISSION_RATES)
    ?.rows.find(
      (each) =>
        textIn(each, 'unit') === textIn(unit, 'name') &&
        textIn(each, column) !== '' &&
        (pollutant === undefined || textIn(each, 'pollutant') === pollutant),
    );
  const wordFor = (word: string): string | undefined => RATE_COLUMNS.get(word.split('.')[0]);
  return row && { place: row.place(column), wordFor };
}

function inTrajectories(
  unit: Row,
  [field, step]: PropertyKey[],
  frames: Context['frames'],
): Location | undefined {
  const column = TRAJECTORY_COLUMNS.get(String(field));
  if (!column) return undefined;
  const name = literalText(unit.entry('name')?.cell);
  const row = frames
    .get(TRAJECTORIES)
    ?.rows.filter((each) => literalText(each.entry('unit')?.cell) === name)[Number(step)];
  const wordFor = (word: string): string | undefined =>
    word === 'minOutput' ? 'p_min' : TRAJECTORY_COLUMNS.get(word.split('[')[0]);
  return row && { place: row.place(column), wordFor };
}

function inDetails(
  owner: Row,
  path: PropertyKey[],
  frames: Context['frames'],
): Location | undefined {
  const [field, table] = DETAILS.find(([each]) => fieldName(path).startsWith(each)) ?? [];
  if (!field || !table) return undefined;
  const name = literalText(owner.entry('name')?.cell);
  const rows =
    frames
      .get(table)
      ?.rows.filter((row) => literalText(row.entry(table.columns[0].name)?.cell) === name) ?? [];
  // Among curves by period, a point's index is not its row's.
  const index =
    path[0] === 'cost' && typeof path[1] === 'number'
      ? 0
      : Number(path.find((key) => typeof key === 'number') ?? 0);
  const wordFor = (word: string): string | undefined => {
    if (!word.startsWith(field)) return undefined;
    const own = table.columns.find((column) => column.field && word.endsWith(`.${column.field}`));
    if (own) return own.name;
    return word.endsWith('afterHours')
      ? 'after_hours'
      : word.endsWith('.cost')
        ? 'cost'
        : table.name;
  };
  return rows[index] && { place: rows[index].place(), wordFor };
}

/** As `validate` writes it: with the index of a step or a point, but not of a period. */
function fieldName(path: PropertyKey[]): string {
  return path
    .map((key, depth) =>
      typeof key !== 'number' ? `.${String(key)}` : path[depth - 1] === 'steps' ? `[${key}]` : '',
    )
    .join('')
    .slice(1);
}
