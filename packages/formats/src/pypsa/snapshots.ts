import type { Series } from '@switchcurve/model';
import { type Findings, quote } from '../foreign/findings';
import { constantOf, mapSeries } from '../foreign/series';
import { checkLimit } from '../limits';
import { cellPlace, type Folder, openTable, readCell, type Table } from './table';

export interface Snapshots {
  readonly count: number;
  readonly periodMinutes: number;
  /** Each weighting, in periods: 1 wherever a snapshot weighs just as long as a period lasts. */
  readonly weights: Readonly<Record<Weighting, Series>>;
  /** The period of each row of a time series, or `undefined` after a fault. */
  periodsOf(series: Table): number[] | undefined;
}

const WEIGHTINGS = ['objective', 'stores', 'generators'] as const;
type Weighting = (typeof WEIGHTINGS)[number];

/** A weight such as 0.0833333 stands for five minutes. */
const WEIGHT_ROUNDING = 1e-5;
const SHORTEST_MINUTES = 5;

export function readSnapshots(folder: Folder, findings: Findings): Snapshots {
  const table = openTable(folder, 'snapshots.csv', findings);
  const titles = table.header.map((title) => title.toLowerCase());
  checkLimit('periods', table.rows.length, table.file);
  titles.slice(1).forEach((title) => {
    if (title === 'period') findings.fault(table.file, 'investment periods are not modelled');
    else if (!['', 'snapshot', 'name', 'timestep', 'weightings', ...WEIGHTINGS].includes(title)) {
      findings.warn(table.file, `the column ${quote(title)} is not modelled, and is ignored`);
    }
  });

  const hours = (weighting: Weighting): Series => {
    const column = titles.indexOf(titles.includes(weighting) ? weighting : 'weightings');
    return column < 0 || table.rows.length === 0 ? 1 : readWeights(table, column, findings);
  };
  const minutes = 60 * (constantOf(hours('objective')) ?? 1);
  const whole = isNear(minutes, Math.round(minutes)) ? Math.round(minutes) : minutes;
  const periodMinutes = whole >= SHORTEST_MINUTES && whole < 60 ? whole : 60;
  const inPeriods = (weighting: Weighting): Series =>
    mapSeries(hours(weighting), (each) =>
      isNear(60 * each, periodMinutes) ? 1 : (60 * each) / periodMinutes,
    );

  const weights = {
    objective: inPeriods('objective'),
    stores: inPeriods('stores'),
    generators: inPeriods('generators'),
  };
  if (weights.objective !== 1) {
    findings.warn(
      table.file,
      'each snapshot is one period, and its costs and prices include its objective weight',
    );
  }
  const count = Math.max(1, table.rows.length);
  return { count, periodMinutes, weights, periodsOf: matcher(table, titles, findings) };
}

function isNear(value: number, target: number): boolean {
  return Math.abs(value - target) <= WEIGHT_ROUNDING * target;
}

function readWeights(table: Table, column: number, findings: Findings): Series {
  const weights = table.rows.map((row) => {
    const weight = row.cells[column] ? readCell(table, row, column, findings) : 1;
    if (weight >= 0 && weight < Infinity) return weight;
    findings.fault(
      cellPlace(table, row, column),
      `expected hours, but found ${quote(row.cells[column])}`,
    );
    return 1;
  });
  return constantOf(weights) ?? weights;
}

/** A time series names its snapshots by their first column here, or, in older exports, by label. */
function matcher(
  snapshots: Table,
  titles: readonly string[],
  findings: Findings,
): Snapshots['periodsOf'] {
  const count = snapshots.rows.length;
  const indexes = [0, titles.indexOf('snapshot')].map(
    (column) => new Map(snapshots.rows.map(({ cells }, period) => [cells[column], period])),
  );
  if (indexes[0].size < count) findings.fault(snapshots.file, 'a snapshot is listed twice');

  return ({ file, rows }) => {
    if (count === 0 && rows.length === 1) return [0];
    const fault = (place: string, message: string): undefined =>
      void findings.fault(place, message);
    if (rows.length !== count) {
      const listed = count === 0 ? 'is missing or empty' : `has ${count}`;
      return fault(file, `has ${rows.length} snapshots, but snapshots.csv ${listed}`);
    }
    const index =
      indexes.find((each) => rows.every(({ cells }) => each.has(cells[0]))) ?? indexes[0];
    const periods = new Set<number>();
    for (const { number, cells } of rows) {
      const period = index.get(cells[0]);
      if (period === undefined || periods.has(period)) {
        const cause = period === undefined ? 'is not in snapshots.csv' : 'is repeated';
        return fault(`${file}, row ${number}`, `the snapshot ${quote(cells[0])} ${cause}`);
      }
      periods.add(period);
    }
    return [...periods];
  };
}
