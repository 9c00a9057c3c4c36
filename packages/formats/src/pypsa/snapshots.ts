import type { Series, Time } from '@switchcurve/model';
import { type Findings, quote } from '../foreign/findings';
import { constantOf, mapSeries, valuesOf, zipSeries } from '../foreign/series';
import { checkLimit } from '../limits';
import { cellPlace, type Folder, openTable, readCell, type Table } from '../foreign/table';

export interface Snapshots {
  readonly count: number;
  readonly periodMinutes: number;
  /** Where the snapshots are times, or count from 0. */
  readonly times: Time[] | undefined;
  /** Each weighting, in periods: 1 wherever a snapshot weighs just as long as a period lasts. */
  readonly weights: Readonly<Record<Weighting, Series>>;
  /** The period of each row of a time series, or `undefined` after a fault. */
  periodsOf(series: Table): number[] | undefined;
}

const WEIGHTINGS = ['objective', 'stores', 'generators'] as const;
type Weighting = (typeof WEIGHTINGS)[number];

/** A weight such as 0.0833333 stands for five minutes. */
const WEIGHT_ROUNDING = 1e-5;
const [SHORTEST_MINUTES, LONGEST_MINUTES] = [5, 1440];
/** As pandas writes a time, or just a date where all are at midnight. */
const TIME = /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d)(:\d\d)?(?:\.0+)?(Z|[+-]\d\d:\d\d)?)?$/;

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
  const periodMinutes = minutesOf(hours('objective')) ?? minutesOf(hours('stores')) ?? 60;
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
      `the objective weights are not one length of 5 minutes to a day, so each snapshot is a period of ${periodMinutes} minutes, whose costs and prices are scaled by its weight`,
    );
  }
  const count = Math.max(1, table.rows.length);
  const labels = Math.max(0, ...['name', 'snapshot'].map((title) => titles.indexOf(title)));
  const names = table.rows.map(({ cells }) => cells[labels] ?? '');
  const times = timesOf(names);
  if (!times && names.some((name, period) => /\d/.test(name) && name !== String(period + 1))) {
    findings.warn(
      table.file,
      `the snapshots, from ${quote(names[0])} on, are not all times such as 2030-01-31 18:00, so the periods are numbered from 1`,
    );
  }
  return { count, periodMinutes, times, weights, periodsOf: matcher(table, titles, findings) };
}

/** A cost per hour or per MWh, times the snapshots' objective weights. */
export function weighted(
  cost: Series,
  place: string,
  { snapshots, spend }: { snapshots: Snapshots; spend(values: number, place: string): void },
): Series {
  if (cost === 0) return 0;
  spend(valuesOf(snapshots.weights.objective).length, place);
  return zipSeries(cost, snapshots.weights.objective, (each, weight) => each * weight);
}

/** The minutes for which every snapshot stands, if that can be the length of a period. */
function minutesOf(hours: Series): number | undefined {
  const minutes = 60 * (constantOf(hours) ?? 0);
  const whole = isNear(minutes, Math.round(minutes)) ? Math.round(minutes) : minutes;
  return whole >= SHORTEST_MINUTES && whole <= LONGEST_MINUTES ? whole : undefined;
}

function timesOf(labels: readonly string[]): Time[] | undefined {
  if (labels.length === 0) return undefined;
  if (labels.every((label, period) => label === String(period))) return [...labels.keys()];
  const times = labels.map((label) => {
    const [, date, clock = '00:00', seconds = ':00', zone = ''] = TIME.exec(label) ?? [];
    return `${date}T${clock}${seconds === ':00' ? '' : seconds}${zone}`;
  });
  return times.some((time) => Number.isNaN(Date.parse(time)) || time.startsWith('undefined'))
    ? undefined
    : times;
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
      return fault(file, `has ${rows.length} snapshots, but ${snapshots.file} ${listed}`);
    }
    const index =
      indexes.find((each) => rows.every(({ cells }) => each.has(cells[0]))) ?? indexes[0];
    const periods = new Set<number>();
    for (const { number, cells } of rows) {
      const period = index.get(cells[0]);
      if (period === undefined || periods.has(period)) {
        const cause = period === undefined ? `is not in ${snapshots.file}` : 'is repeated';
        return fault(`${file}, row ${number}`, `the snapshot ${quote(cells[0])} ${cause}`);
      }
      periods.add(period);
    }
    return [...periods];
  };
}
