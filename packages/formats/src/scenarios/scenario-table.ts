import { InputError, periodLabels, type Problem, type Scenario } from '@switchcurve/model';
import { collectFindings, type Findings, quote } from '../findings';
import { type Cell, cellText, isBlank, type Sheet } from '../sheets/sheet';
import { type DecimalMark, parseNumber, provenMark } from '../tables/cells/numbers';
import type { TableOptions } from '../tables/read/read-tables';

const OWN_COLUMNS = ['scenario', 'hour', 'demand', 'weight'];
const SYNONYMS = new Map([
  ['period', 'hour'],
  ['time', 'hour'],
  ['load', 'demand'],
  ['probability', 'weight'],
]);

interface Row {
  readonly place: string;
  readonly cells: readonly Cell[];
}

interface Table {
  readonly place: string;
  readonly own: ReadonlyMap<string, number>;
  readonly renewables: ReadonlyMap<string, number>;
  readonly findings: Findings;
  number(row: Row, column: number): number;
}

/** The scenarios of a table that has a row for each scenario and period of this problem. */
export function readScenarioTable(
  sheet: Sheet,
  problem: Problem,
  { decimal }: TableOptions,
): Scenario[] {
  const findings = collectFindings();
  const [header, ...rows] = sheet.rows
    .map((cells, index) => ({ cells, place: `${sheet.place}, row ${index + 1}` }))
    .filter(({ cells }) => !cells.every(isBlank));
  if (rows.length === 0) throw new InputError(`${sheet.place}: has no scenarios`);
  const columns = readHeader(header, rows, problem, findings);
  findings.throwFaults();

  const figures = [
    columns.own.get('demand'),
    columns.own.get('weight'),
    ...columns.renewables.values(),
  ];
  const mark = decimal ? (decimal === 'point' ? '.' : ',') : markOf(rows, figures);
  const number = ({ cells, place }: Row, column: number): number => {
    const cell = cells[column];
    if (typeof cell === 'number') return cell;
    const text = cellText(cell);
    const typed = parseNumber(text);
    const isPlain = typed && !typed.unit;
    const value = isPlain ? typed[mark ?? '.'] : undefined;
    const isDoubtful = isPlain && !mark && text.includes(',');
    if (value !== undefined && !isDoubtful) return value;
    findings.fault(
      `${place}, column ${quote(cellText(header.cells[column]))}`,
      isDoubtful
        ? `${quote(text)} can be read in two ways; give --decimal`
        : `expected a plain number, found ${text ? quote(text) : 'nothing'}`,
    );
    return NaN;
  };

  const byName = new Map<string, Row[]>();
  for (const row of rows) {
    const name = cellText(row.cells[columns.own.get('scenario') ?? 0]);
    if (!name) findings.fault(row.place, 'names no scenario');
    else if (byName.has(name)) byName.get(name)?.push(row);
    else byName.set(name, [row]);
  }
  const table = { ...columns, place: sheet.place, findings, number };
  const scenarios = Array.from(byName, ([name, own]) => readScenario(name, own, table, problem));
  findings.throwFaults();
  return scenarios;
}

function markOf(
  rows: readonly Row[],
  columns: readonly (number | undefined)[],
): DecimalMark | undefined {
  for (const { cells } of rows) {
    for (const column of columns) {
      const cell = cells[column ?? -1];
      const mark = typeof cell === 'string' && provenMark(parseNumber(cellText(cell)));
      if (mark) return mark;
    }
  }
  return undefined;
}

function readHeader(
  header: Row,
  rows: readonly Row[],
  problem: Problem,
  findings: Findings,
): Pick<Table, 'own' | 'renewables'> {
  const [own, renewables] = [new Map<string, number>(), new Map<string, number>()];
  const width = rows.reduce((most, { cells }) => Math.max(most, cells.length), header.cells.length);
  for (let column = 0; column < width; column++) {
    const text = cellText(header.cells[column]);
    if (!text && rows.every(({ cells }) => isBlank(cells[column]))) continue;
    const key = SYNONYMS.get(text.toLowerCase()) ?? text.toLowerCase();
    const isRenewable = problem.renewables?.some(({ name }) => name === text);
    const [known, name] = isRenewable ? [renewables, text] : [own, key];
    if (!isRenewable && !OWN_COLUMNS.includes(key)) {
      findings.fault(
        header.place,
        `the column ${quote(text)} is neither one of ${OWN_COLUMNS.join(', ')}, nor a renewable of the case`,
      );
    } else if (known.has(name))
      findings.fault(header.place, `has a second column for ${quote(name)}`);
    known.set(name, column);
  }
  for (const name of ['scenario', 'hour'])
    if (!own.has(name)) findings.fault(header.place, `has no column "${name}"`);
  if (!own.has('demand') && renewables.size === 0)
    findings.fault(
      header.place,
      'has no column for the demand or a renewable, so its scenarios would all be alike',
    );
  return { own, renewables };
}

function readScenario(
  name: string,
  rows: readonly Row[],
  table: Table,
  problem: Problem,
): Scenario {
  const { own, renewables, findings, number } = table;
  const ordered = inPeriodOrder(name, rows, table, problem);
  const series = (column: number): number[] => ordered.map((row) => number(row, column));
  const [demand, weightColumn] = [own.get('demand'), own.get('weight')];
  const [weight, ...others] = new Set(
    rows.flatMap((row) =>
      weightColumn === undefined || isBlank(row.cells[weightColumn])
        ? []
        : number(row, weightColumn),
    ),
  );
  if (others.length > 0)
    findings.fault(table.place, `scenario ${quote(name)} has more than one weight`);
  return {
    name,
    ...(weight !== undefined && { weight }),
    ...(demand !== undefined && { demand: series(demand) }),
    ...(renewables.size > 0 && {
      renewables: Array.from(renewables, ([source, column]) => ({
        name: source,
        maxOutput: series(column),
      })),
    }),
  };
}

/** Hours are the case's own times, or else count its periods from 1, or from 0 if one of them is 0. */
function inPeriodOrder(
  name: string,
  rows: readonly Row[],
  { own, place, findings }: Table,
  problem: Problem,
): Row[] {
  const labels = periodLabels(problem);
  // A data frame writes a whole number as 1.0.
  const hours = rows.map(({ cells }) =>
    cellText(cells[own.get('hour') ?? 0]).replace(/^(\d+)\.0$/, '$1'),
  );
  const first = hours.includes('0') ? 0 : 1;
  const timed = hours.map((hour) => labels.find(hour));
  const isCounted = timed.includes(undefined) && hours.every((hour) => /^\d+$/.test(hour));
  const periods = isCounted ? hours.map((hour) => Number(hour) - first) : timed;
  const byPeriod = new Map<number, Row>();
  rows.forEach((row, index) => {
    const period = periods[index];
    if (period === undefined || period >= problem.demand.length)
      findings.fault(row.place, `the case has no hour ${quote(hours[index])}`);
    else if (byPeriod.has(period))
      findings.fault(row.place, `scenario ${quote(name)} has hour ${quote(hours[index])} twice`);
    else byPeriod.set(period, row);
  });
  const missing = problem.demand.findIndex((_, period) => !byPeriod.has(period));
  if (missing >= 0)
    findings.fault(place, `scenario ${quote(name)} has no row for ${labels.name(missing)}`);
  return problem.demand.flatMap((_, period) => byPeriod.get(period) ?? []);
}
