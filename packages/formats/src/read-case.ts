import { InputError, type Problem, validate } from '@switchcurve/model';
import { collectFindings, type Findings, inFile, withPrintableFaults } from './findings';
import { isRecord, unwrap } from './json/envelope';
import { parseJson } from './json/parse';
import { checkLimit } from './limits';
import { readMatpower } from './matpower';
import type { NamedBytes } from './named-bytes';
import { partOf, type PartOptions } from './part';
import { isPglib, readPglib } from './pglib';
import { printable } from './printable';
import { readPypsa } from './pypsa';
import { recognise, recogniseDemand, type Source } from './recognise';
import { readRtsGmlc } from './rts-gmlc';
import { splitScenarios, withScenarios } from './scenarios/with-scenarios';
import type { Sheet } from './sheets/sheet';
import { readDemandTable, readTables, type TableOptions } from './tables/read/read-tables';
import { isUnitCommitmentJl, readUnitCommitmentJl } from './unitcommitment-jl';

/** What settles a file's doubtful points, and which part of the case to take. */
export interface ReadOptions extends TableOptions, PartOptions {
  /** A demand table, which gives a MATPOWER case a day, or replaces that of a case in tables. */
  readonly demand?: NamedBytes;
  /** A table of scenarios, for a case in any format. It replaces any that the case has. */
  readonly scenarios?: NamedBytes;
}

/** A format that a case can be read from. */
export type CaseFormat =
  | 'json'
  | 'tables'
  | 'xlsx'
  | 'pglib'
  | 'unitcommitment-jl'
  | 'matpower'
  | 'pypsa'
  | 'rts-gmlc';

/** A case that was read, with what the reader had to say about it. */
export interface ReadCase {
  /** Validated. */
  readonly problem: Problem;
  readonly warnings: string[];
  readonly format: CaseFormat;
  /** What the file gives as its weight among several cases, each of which is a scenario. */
  readonly scenarioWeight?: number;
}

/** A case from its one file, or from the files of its folder. The content says which format it is in. */
export function readCase(
  files: readonly NamedBytes[],
  options: ReadOptions = {},
): Promise<ReadCase> {
  return withPrintableFaults(async () => {
    if (![undefined, 'point', 'comma'].includes(options.decimal)) {
      throw new InputError(`--decimal: expected point or comma, found "${options.decimal}"`);
    }
    const findings = collectFindings();
    const { source, table } = await splitScenarios(
      await recognise(files, findings),
      options.scenarios,
    );
    const demand = options.demand && (await recogniseDemand(options.demand));
    const { problem, warnings, ...about } = readSource(source, demand, options, findings);
    const whole = table ? withScenarios(problem, table, options) : { problem, warnings: [] };
    const part = partOf(whole.problem, options);
    const all = [...findings.warnings, ...warnings, ...whole.warnings, ...part.warnings];
    return { problem: part.problem, ...about, warnings: all.map(printable) };
  });
}

function readSource(
  source: Source,
  demand: Sheet | undefined,
  options: ReadOptions,
  findings: Findings,
): ReadCase {
  if (source.kind === 'tables' || source.kind === 'xlsx') {
    return { ...readTables(source.sheets, demand, options, findings), format: source.kind };
  }
  if (demand && source.kind !== 'matpower') {
    throw new InputError(
      `${source.name}: has its own demand; --demand is for a MATPOWER case or for tables`,
    );
  }
  if (options.costForm !== undefined)
    findings.warn(source.name, 'the cost form has no effect on this format');

  const checked = (
    format: CaseFormat,
    read: () => { problem: unknown; warnings: string[] },
  ): ReadCase => {
    const { problem, warnings } = inFile(source.name, read);
    checkSize(problem, source.name);
    const valid = inFile(source.name, () =>
      validate(problem, { allowNoDemand: options.allowNoDemand }),
    );
    return { problem: valid.problem, warnings: [...warnings, ...valid.warnings], format };
  };
  if (source.kind === 'pypsa') return checked('pypsa', () => readPypsa(source.tables));
  if (source.kind === 'rts-gmlc') {
    // It has a year of series and no state for any one day, so it is cut before it is checked.
    const { problem, warnings } = inFile(source.name, () => readRtsGmlc(source.tables));
    const part = partOf(problem, options).problem;
    return checked('rts-gmlc', () => ({ problem: part, warnings }));
  }
  if (source.kind === 'matpower') {
    const { reserve, ...day } = demand
      ? readDemandTable(demand, options, findings)
      : { demand: [], reserve: undefined };
    return checked('matpower', () =>
      readMatpower(source.text, demand && { ...day, reserves: reserve && [reserve] }),
    );
  }

  const json = parseJson(source.name, source.text, findings);
  if (isRecord(json) && ('format' in json || 'units' in json)) {
    return checked('json', () => ({ problem: unwrap('case', json), warnings: [] }));
  }
  if (isPglib(json)) return checked('pglib', () => readPglib(json));
  if (isUnitCommitmentJl(json)) {
    const read = checked('unitcommitment-jl', () => readUnitCommitmentJl(json));
    const weight =
      isRecord(json) && isRecord(json.Parameters) && json.Parameters['Scenario weight'];
    return typeof weight === 'number' ? { ...read, scenarioWeight: weight } : read;
  }
  throw new InputError(
    `${source.name}: this JSON is not a case; expected ours, PGLib-UC's or UnitCommitment.jl's`,
  );
}

function checkSize(problem: unknown, place: string): void {
  if (!isRecord(problem)) return;
  const lengthOf = (list: unknown): number => (Array.isArray(list) ? list.length : 0);
  const { demand, network, ...rest } = problem;
  const lists = [...Object.values(rest), ...Object.values(isRecord(network) ? network : {})];
  const things = lists.reduce<number>(
    (sum, list) => sum + (Array.isArray(list) && isRecord(list[0]) ? list.length : 0),
    0,
  );
  checkLimit('units', lengthOf(problem.units), place);
  checkLimit('periods', lengthOf(demand), place);
  checkLimit('values by period', things * lengthOf(demand), place);
}
