import { InputError, type Problem, refuseScenarios, validate } from '@switchcurve/model';
import { encodeText } from './bytes/text';
import { firstDifference } from './difference';
import { withPrintableFaults } from './findings';
import { layOut, wrap } from './json/envelope';
import type { NamedBytes } from './named-bytes';
import { writePglib } from './pglib';
import { readCase } from './read-case';
import { writeCsv } from './sheets/csv';
import { periodCells } from './sheets/period-cells';
import { writeWorkbook } from './sheets/workbook';
import { writeTables } from './tables/write/write-tables';

/** A format that a case can be written in. */
export type CaseTarget = 'json' | 'tables' | 'xlsx' | 'pglib';

/** The case as one file or, for `tables`, the files of a folder. What a format cannot hold is refused. */
export function writeCase(problem: Problem, to: CaseTarget): Promise<NamedBytes[]> {
  return withPrintableFaults(async () => {
    const valid = validate(problem, { allowNoDemand: true }).problem;
    if (to === 'tables' || to === 'xlsx') refuseScenarios(valid, `the ${to} writer`);
    switch (to) {
      case 'json':
        return [{ name: 'case.json', bytes: wrap('case', valid) }];
      case 'pglib':
        return [{ name: 'case.json', bytes: encodeText(`${layOut(writePglib(valid), '')}\n`) }];
      case 'tables':
        return readsBack(
          valid,
          writeTables(valid).map(({ title, rows }) => ({
            name: `${title}.csv`,
            bytes: writeCsv(rows),
          })),
        );
      case 'xlsx':
        return readsBack(valid, [
          { name: 'case.xlsx', bytes: await writeWorkbook(writeTables(valid)) },
        ]);
      default:
        throw new InputError(
          `Cannot write a case as "${String(to)}"; expected json, tables, xlsx or pglib`,
        );
    }
  });
}

/** Tables are read with much tolerance, so only reading them back shows that nothing was lost. */
async function readsBack(problem: Problem, files: NamedBytes[]): Promise<NamedBytes[]> {
  const advice = 'write it as JSON instead';
  const copy = await readCase(files, { allowNoDemand: true }).catch((error: unknown) => {
    if (!(error instanceof InputError)) throw error;
    throw new InputError([`Tables cannot hold this case; ${advice}`, ...error.faults]);
  });
  const spelt = (each: Problem): Problem => ({
    ...each,
    times: periodCells(each.demand.length, each.times),
  });
  const difference = firstDifference(spelt(problem), spelt(copy.problem));
  if (difference === undefined) return files;
  throw new InputError(`Tables cannot hold ${difference} of this case as it is; ${advice}`);
}
