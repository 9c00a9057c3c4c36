import { InputError } from '@switchcurve/model';

const MEBIBYTE = 2 ** 20;

/** The most that a reader takes. Each is far above any real case. */
export const LIMITS = {
  /** All the files of a case together, as stored. */
  bytes: 256 * MEBIBYTE,
  /** A case's gzip files, zip file or workbook, once unpacked. */
  'unpacked bytes': 256 * MEBIBYTE,
  files: 1_000,
  sheets: 1_000,
  /** Of one table, empty ones included. */
  rows: 1_048_576,
  columns: 16_384,
  cells: 20_000_000,
  units: 100_000,
  /** A leap year of five-minute periods is 105,408. */
  periods: 110_000,
  /** Units, and every other listed thing, times periods. */
  'values by period': 50_000_000,
  'levels of nesting': 64,
} as const;

export function checkLimit(limit: keyof typeof LIMITS, count: number, place: string): void {
  if (count <= LIMITS[limit]) return;
  throw new InputError(
    `${place}: over the limit of ${LIMITS[limit].toLocaleString('en')} ${limit}`,
  );
}
