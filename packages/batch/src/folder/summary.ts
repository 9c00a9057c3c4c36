import { printable } from '@switchcurve/formats';
import type { Result } from '@switchcurve/model';
import Papa from 'papaparse';

/** One row of `summary.csv`. */
export interface CaseReport {
  /** The result, where there is one, is `NAME.json`. */
  readonly name: string;
  /** As it was given. */
  readonly path: string;
  /** `bad-input` is the case's fault, `error` ours or a plug-in's. A stop leaves cases `pending`. */
  readonly status: Result['status'] | 'bad-input' | 'error' | 'pending';
  readonly cost?: number;
  readonly lowerBound?: number | null;
  readonly gap?: number | null;
  readonly seconds?: number;
  /** Errors, causes and warnings, one to a line. */
  readonly message?: string;
  /** Whether the result of an earlier run was kept. */
  readonly skipped?: boolean;
}

/** With more, a gap that is only rounding would be written with an exponent. */
const GAP_DECIMALS = 6;

const COLUMNS = ['name', 'case', 'status', 'cost', 'lower_bound', 'gap', 'seconds', 'message'];

/** One line to a case. Text that a spreadsheet would take for a formula is marked as text. */
export function summaryCsv(reports: readonly CaseReport[]): Uint8Array {
  const data = reports.map(({ name, path, status, cost, lowerBound, gap, seconds, message }) => [
    printable(name),
    printable(path),
    status,
    cost,
    lowerBound,
    gap && Number(gap.toFixed(GAP_DECIMALS)),
    seconds,
    message?.split('\n').map(printable).join('; '),
  ]);
  const csv = Papa.unparse({ fields: COLUMNS, data }, { escapeFormulae: true, newline: '\n' });
  return new TextEncoder().encode(`${csv}\n`);
}
