import { InputError, type Problem, validate } from '@switchcurve/model';
import { collectFindings, inFile } from '../findings';
import { checkLimit } from '../limits';
import type { NamedBytes } from '../named-bytes';
import { recognise, type Source } from '../recognise';
import type { Sheet } from '../sheets/sheet';
import { ownTitle } from '../tables/read/find-tables';
import type { TableOptions } from '../tables/read/read-tables';
import { readScenarioTable } from './scenario-table';

const isScenarios = (sheet: Sheet): boolean => /^scenarios?$/i.test(ownTitle(sheet).trim());

/** Takes the table of scenarios out of a case's own. One that is `given` replaces it. */
export async function splitScenarios(
  source: Source,
  given?: NamedBytes,
): Promise<{ source: Source; table?: Sheet }> {
  const [own, second] = 'sheets' in source ? source.sheets.filter(isScenarios) : [];
  if (second)
    throw new InputError(`${second.place}: is a second scenarios table, after ${own.place}`);
  return {
    source:
      'sheets' in source
        ? { ...source, sheets: source.sheets.filter((sheet) => sheet !== own) }
        : source,
    table: given ? await tableIn(given) : own,
  };
}

async function tableIn(file: NamedBytes): Promise<Sheet> {
  const source = await recognise([file], collectFindings());
  const sheets = 'sheets' in source ? source.sheets : [];
  const sheet = sheets.length === 1 ? sheets[0] : sheets.find(isScenarios);
  if (sheet) return sheet;
  throw new InputError(
    `${file.name}: expected a table of scenarios, as CSV or as a sheet named scenarios`,
  );
}

/** The problem with the table's scenarios in place of any that it had, and the warnings that they add. */
export function withScenarios(
  problem: Problem,
  table: Sheet,
  options: TableOptions,
): { problem: Problem; warnings: string[] } {
  const scenarios = readScenarioTable(table, problem, options);
  checkLimit(
    'values by period',
    scenarios.length * problem.units.length * problem.demand.length,
    table.place,
  );
  const valid = inFile(table.place, () => validate({ ...problem, scenarios }));
  return { ...valid, warnings: valid.warnings.filter((line) => line.startsWith('scenario ')) };
}
