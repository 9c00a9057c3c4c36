import { InputError, type Problem } from '@switchcurve/model';
import { collectFindings, type Findings } from '../../findings';
import { checkLimit } from '../../limits';
import type { Sheet } from '../../sheets/sheet';
import { DEMAND, MARKETS, PROFILES, SETTINGS, type Table, UNITS } from '../catalogue';
import { countedTimeline, readTimeline, type Timeline } from '../time/timeline';
import type { Context } from './context';
import { readUnitsFrame } from './cost-form';
import { findDecimalMarks } from './decimal-marks';
import { type Demand, readDemand } from './demand';
import { findTables } from './find-tables';
import { type Frame, joinFrames, readFrame } from './frame';
import { assembleProblem } from './problem';
import { profilesIn } from './profiles';
import { quantityReader } from './quantities';
import { settingsAsColumns } from './settings';
import { validateTables } from './validate-tables';
import { valueReader } from './values';

export interface TableOptions {
  /** What columns headed `a`, `b` and `c` mean, such as `a+bP+cP^2`. They are refused without it. */
  readonly costForm?: string;
  /** Settles `1,200` and `1.200`. By default the case's other numbers do. */
  readonly decimal?: 'point' | 'comma';
  /** Accepts a fleet with no demand. Default false. */
  readonly allowNoDemand?: boolean;
}

/** `demand` takes the place of the case's own. Warnings go to `findings`. */
export function readTables(
  sheets: readonly Sheet[],
  demand: Sheet | undefined,
  options: TableOptions,
  findings: Findings,
): { problem: Problem; warnings: string[] } {
  const tables = findTables(sheets, findings, demand);
  findings.throwFaults();
  const needsDemand = !options.allowNoDemand && !(tables.has(MARKETS) && tables.has(PROFILES));
  for (const { name } of (needsDemand ? [UNITS, DEMAND] : [UNITS]).filter(
    (each) => !tables.has(each),
  )) {
    const ignored = findings.warnings.filter((warning) =>
      /: ignored(,| the unknown table)/.test(warning),
    );
    findings.fault(
      'The case',
      [
        `has no ${name} table; expected ${name}.csv or a sheet of that name`,
        ...ignored.slice(0, 3),
      ].join('. '),
    );
  }
  findings.throwFaults();

  const context = openTables(tables, options, findings);
  const problem = assembleProblem(context);
  context.profiles.warnOfUnused();
  if (findings.faults.length > 0)
    throw new InputError([...findings.faults, ...faultsOfOtherUnits(problem, context)]);
  return validateTables(problem, context, options.allowNoDemand);
}

/** A demand table by itself, to give a day to a case that has none. */
export function readDemandTable(
  sheet: Sheet,
  options: TableOptions,
  findings: Findings,
): Demand & Pick<Problem, 'periodMinutes' | 'times'> {
  const context = openTables(new Map([[DEMAND, [sheet]]]), options, findings);
  const demand = readDemand(context);
  context.profiles.warnOfUnused();
  findings.throwFaults();
  const { stepMinutes, times } = context.timeline;
  return { ...demand, periodMinutes: stepMinutes, times };
}

function openTables(
  tables: ReadonlyMap<Table, readonly Sheet[]>,
  { costForm, decimal }: TableOptions,
  findings: Findings,
): Context {
  const frameOf = (table: Table, sheet: Sheet): Frame => {
    if (table === UNITS) return readUnitsFrame(sheet, costForm, findings);
    const frame = readFrame(sheet, table, findings);
    return table === SETTINGS ? settingsAsColumns(frame, findings) : frame;
  };
  const byTable = [...tables].map(([table, sheets]) =>
    sheets.map((sheet) => frameOf(table, sheet)),
  );
  const framed = byTable.flat();
  const frames = new Map(byTable.map((parts) => [parts[0].table, joinFrames(parts)]));
  const demand = frames.get(DEMAND);
  const series = framed.filter(({ table }) => table === PROFILES);
  const timeline = commonTimeline(demand, series, findings);
  let things = 0;
  for (const { table, rows, sheet } of framed) {
    if (table === UNITS) checkLimit('units', rows.length, sheet.place);
    if (table.path)
      checkLimit('values by period', (things += rows.length) * timeline.periods, sheet.place);
  }

  const marks = findDecimalMarks(framed);
  const stated = decimal && (decimal === 'point' ? '.' : ',');
  const quantity = quantityReader((sheet) => stated ?? marks.get(sheet), findings);
  const profiles = profilesIn([...series, ...(demand ? [demand] : [])], findings);
  return { frames, timeline, findings, profiles, read: valueReader(quantity, profiles, findings) };
}

/** That of the demand, or else of the first profiles. Every table of profiles must agree with it. */
function commonTimeline(
  demand: Frame | undefined,
  profiles: readonly Frame[],
  findings: Findings,
): Timeline {
  const first = [demand, ...profiles].find((frame) => frame?.rows.length);
  if (!first) return countedTimeline(0);
  let main = readTimeline(first, findings);
  for (const frame of profiles) {
    if (frame === first || frame.headings.size <= 1) continue;
    const other = frame.rows.length > 0 ? readTimeline(frame, findings) : countedTimeline(0);
    const { periods, first: start, stepMinutes = main.stepMinutes } = other;
    const startsApart = start?.kind === main.first?.kind && start?.value !== main.first?.value;
    if (periods !== main.periods) {
      findings.fault(
        frame.sheet.place,
        `has ${periods} periods, but ${first.table.name} has ${main.periods}`,
      );
    } else if (startsApart || stepMinutes !== (main.stepMinutes ?? stepMinutes)) {
      findings.fault(
        frame.rows[0].place('hour'),
        `expected the same hours as in ${first.table.name}`,
      );
    }
    main = { ...main, stepMinutes };
  }
  return main;
}

/** A cell that cannot be read does not hide `p_min` above `p_max` in another row. */
function faultsOfOtherUnits(problem: Record<string, unknown>, context: Context): string[] {
  const frame = context.frames.get(UNITS);
  if (!frame) return [];
  const units = problem.units as Record<string, unknown>[];
  const isAbout =
    (place: string) =>
    (fault: string): boolean =>
      fault.startsWith(`${place},`) || fault.startsWith(`${place}:`);
  const sound = units.flatMap((unit, index) => {
    const row = frame.rows[index];
    const isSound = !context.findings.faults.some(isAbout(row.place())) && !holdsNaN(unit);
    return isSound ? { row, unit } : [];
  });
  const frames = new Map(context.frames).set(UNITS, {
    ...frame,
    rows: sound.map(({ row }) => row),
  });
  try {
    validateTables(
      { units: sound.map(({ unit }) => unit) },
      { ...context, frames, findings: collectFindings() },
      true,
    );
    return [];
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return error.faults.filter((fault) => fault.startsWith(`${frame.sheet.place}, row`));
  }
}

function holdsNaN(value: unknown): boolean {
  return typeof value === 'object' && value !== null
    ? Object.values(value).some(holdsNaN)
    : Number.isNaN(value);
}
