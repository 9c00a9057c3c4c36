import { type Findings, quote } from '../foreign/findings';
import { createAllowance } from '../foreign/series';
import { type Folder, openTable, readCell, type Row, type Table } from '../foreign/table';
import { checkLimit } from '../limits';
import { isDayAhead, POINTERS } from './files';
import { entriesOf } from './records';

const DAY = ['Year', 'Month', 'Day'];
const PERIOD = 'Period';
const MINUTE_MILLISECONDS = 60_000;

/** The day-ahead time series. Their values are MW as they stand, whatever their `Scaling Factor`. */
export interface Profiles {
  readonly periodMinutes: number;
  readonly times: readonly string[];
  /** The series that a pointer gives for one parameter of one thing, if any does. */
  take(object: string, parameter: string): number[] | undefined;
  /** Warns of each pointer that has not been taken. */
  warnOfUnused(): void;
  spend(values: number, place: string): void;
}

/** A file of series, with the row and column of each period's value. */
interface Layout {
  readonly table: Table;
  /** A row for each period, or for each day with a column for each period. */
  readonly isByDay: boolean;
  readonly starts: readonly number[];
}

export function readProfiles(folder: Folder, findings: Findings): Profiles {
  const settings = entriesOf(folder, 'simulation_objects.csv', findings);
  const resolution = settings.find(
    (row) => row.text('Simulation_Parameters') === 'Period_Resolution',
  );
  const periodMinutes = (resolution?.number('DAY_AHEAD') ?? 3600) / 60;
  const pointers = entriesOf(folder, POINTERS, findings).filter(isDayAhead);
  if (pointers.length === 0) findings.fault(POINTERS, 'has no DAY_AHEAD series');

  const layouts = new Map<string, Layout>();
  for (const pointer of pointers) {
    const path = pointer.text('Data File');
    if (layouts.has(path)) continue;
    layouts.set(path, layoutOf(openTable(folder, path, findings), periodMinutes, findings));
    if (!folder.has(path))
      findings.fault(
        pointer.place,
        `the file ${quote(path)} is not with the case; keep timeseries_data_files beside SourceData`,
      );
  }
  findings.stopOnFaults();
  const [{ starts, table: first }] = layouts.values();
  for (const { table, starts: others } of layouts.values()) {
    if (others.length !== starts.length || others.some((start, period) => start !== starts[period]))
      findings.fault(table.file, `does not cover the same periods as ${first.file}`);
  }
  findings.stopOnFaults();

  const keyOf = (object: string, parameter: string): string => `${object}\n${parameter}`;
  const unused = new Map(
    pointers.map((each) => [keyOf(each.text('Object'), each.text('Parameter')), each]),
  );
  const spend = createAllowance();
  return {
    periodMinutes,
    times: starts.map((start) => new Date(start).toISOString().slice(0, 'YYYY-MM-DDThh:mm'.length)),
    take(object, parameter) {
      const pointer = unused.get(keyOf(object, parameter));
      const layout = pointer && layouts.get(pointer.text('Data File'));
      if (!layout) return undefined;
      unused.delete(keyOf(object, parameter));
      spend(starts.length, pointer.place);
      return valuesOf(layout, object, findings);
    },
    warnOfUnused() {
      for (const pointer of unused.values())
        findings.warn(
          pointer.place,
          `the series of ${quote(pointer.text('Parameter'))} has no use, and is ignored`,
        );
    },
    spend,
  };
}

function layoutOf(table: Table, periodMinutes: number, findings: Findings): Layout {
  const { file, header, rows } = table;
  const isByDay = header[DAY.length] !== PERIOD;
  if (header.length === 0) return { table, isByDay, starts: [] };
  if (DAY.some((title, column) => header[column] !== title)) {
    findings.fault(file, `expected the columns ${DAY.join(', ')} first`);
    return { table, isByDay, starts: [] };
  }
  const ofEachDay = header.slice(DAY.length).map(Number);
  checkLimit('periods', rows.length * (isByDay ? ofEachDay.length : 1), file);
  const starts = rows.flatMap((row) => {
    const [year, month, day, period] = row.cells.slice(0, DAY.length + 1).map(Number);
    const midnight = Date.UTC(year, month - 1, day);
    const times = (isByDay ? ofEachDay : [period]).map(
      (number) => midnight + (number - 1) * periodMinutes * MINUTE_MILLISECONDS,
    );
    if (times.some((time) => Number.isNaN(new Date(time).getTime())))
      findings.fault(`${file}, row ${row.number}`, 'expected a date, and periods numbered from 1');
    return times;
  });
  return { table, isByDay, starts };
}

/** A file of one series may head it with another name, as that of a store has its generator's. */
function valuesOf({ table, isByDay }: Layout, object: string, findings: Findings): number[] {
  const { file, header, rows } = table;
  const valueIn = (row: Row, column: number): number => {
    const value = readCell(table, row, column, findings);
    if (!Number.isFinite(value))
      findings.fault(`${file}, row ${row.number}`, `has no finite value for ${quote(object)}`);
    return value;
  };
  const columns = [...header.keys()].slice(DAY.length + Number(!isByDay));
  if (isByDay) return rows.flatMap((row) => columns.map((column) => valueIn(row, column)));
  const column =
    columns.length === 1 ? columns[0] : columns.find((each) => header[each] === object);
  if (column !== undefined) return rows.map((row) => valueIn(row, column));
  findings.fault(file, `lacks the column ${quote(object)}`);
  return rows.map(() => 0);
}
