import { InputError } from '@switchcurve/model';
import { wrap } from '../json/envelope';
import { writeCsv } from '../sheets/csv';
import { writeWorkbook } from '../sheets/workbook';
import { resultSheets, resultTable, type SettledResult } from './result-tables';

/** A format that a result can be written in. */
export type ResultTarget = 'json' | 'csv' | 'xlsx';

/** JSON holds all of the result, with any further fields, and is the form that `readResult` reads. */
export async function writeResult(result: SettledResult, to: ResultTarget): Promise<Uint8Array> {
  switch (to) {
    case 'json':
      return wrap('result', result);
    case 'csv':
      return writeCsv(resultTable(result));
    case 'xlsx':
      return writeWorkbook(resultSheets(result));
    default:
      throw new InputError(`Cannot write a result as "${String(to)}"; expected json, csv or xlsx`);
  }
}
