import { InputError } from '@switchcurve/model';
import { decodeText, startsWith } from './bytes/text';
import { gunzipAll, isZip, unzip } from './bytes/unpack';
import { collectFindings, type Findings } from './findings';
import { isMatpower } from './matpower';
import type { NamedBytes } from './named-bytes';
import { type Folder, folderOfSheets, isNetcdf, isPypsa, readNetcdf } from './pypsa';
import { rtsFolder } from './rts-gmlc';
import { fileTitle, readCsv } from './sheets/csv';
import type { Sheet } from './sheets/sheet';
import { isWorkbook, readWorkbook } from './sheets/workbook';
import { DEMAND, UNITS } from './tables/catalogue';
import { findHeaderRow } from './tables/read/headings';
import { findTables, isKnownHeader, isProse, tableNamed } from './tables/read/find-tables';

/** A case's files, unpacked and decoded as far as it takes to tell their format. */
export type Source =
  | { readonly kind: 'tables'; readonly sheets: readonly Sheet[] }
  | { readonly kind: 'xlsx'; readonly sheets: readonly Sheet[] }
  | { readonly kind: 'json' | 'matpower'; readonly name: string; readonly text: string }
  | { readonly kind: 'pypsa'; readonly name: string; readonly tables: Folder }
  | { readonly kind: 'rts-gmlc'; readonly name: string; readonly tables: Folder };

const TABLE_FILE = /\.(csv|tsv|tab|txt)(\.gz)?$/i;
/** What operating systems and Excel leave in a folder. */
const LITTER = /(^|[/\\])(\.[^/\\]*|~\$[^/\\]*|thumbs\.db|desktop\.ini)$|(^|\/)__MACOSX\//i;
const JSON_FILE = /\.json(\.gz)?$/i;
const JSON_START = /^\s*(\{|\[\s*[[{"\d\]])/;
const OLD_EXCEL = [0xd0, 0xcf, 0x11, 0xe0];
const SAMPLE_CHARACTERS = 1000;

export function isTableFile(name: string): boolean {
  return TABLE_FILE.test(name) || tableNamed(fileTitle(name)) !== undefined;
}

/** Whether a file in a case's folder could be part of the case. */
export function mayBeCaseFile(name: string): boolean {
  return !LITTER.test(name) && !isProse(fileTitle(name));
}

export async function recognise(files: readonly NamedBytes[], findings: Findings): Promise<Source> {
  const plain = await gunzipAll(files);
  return plain.length === 1 ? recogniseFile(plain[0], findings) : recogniseFolder(plain, findings);
}

/** The demand table in a CSV file or a workbook. */
export async function recogniseDemand(file: NamedBytes): Promise<Sheet> {
  const source = await recognise([file], collectFindings());
  const sheets = 'sheets' in source ? source.sheets : [];
  const sheet =
    sheets.length === 1 ? sheets[0] : findTables(sheets, collectFindings()).get(DEMAND)?.[0];
  if (!sheet)
    throw new InputError(
      `${file.name}: expected a demand table, as CSV or as a sheet named demand`,
    );
  return sheet;
}

async function recogniseFile(file: NamedBytes, findings: Findings): Promise<Source> {
  const { name } = file;
  if (isNetcdf(file)) return { kind: 'pypsa', name, tables: await readNetcdf(file) };
  if (isZip(file)) {
    const parts = unzip(file);
    if (isWorkbook(parts)) return recogniseWorkbook(name, await readWorkbook(name, parts));
    const tables = parts.filter((part) => mayBeCaseFile(part.name));
    if (tables.some((part) => isTableFile(part.name))) return recogniseFolder(tables, findings);
    throw new InputError(
      `${name}: holds neither an .xlsx workbook nor CSV files; save a spreadsheet as .xlsx`,
    );
  }
  if (startsWith(file.bytes, OLD_EXCEL)) {
    throw new InputError(
      `${name}: is an old .xls workbook, or one with a password; save it as a plain .xlsx`,
    );
  }

  return recogniseText(file, findings);
}

function recogniseWorkbook(name: string, sheets: readonly Sheet[]): Source {
  const tables = folderOfSheets(sheets);
  return isPypsa(tables) ? { kind: 'pypsa', name, tables } : { kind: 'xlsx', sheets };
}

function recogniseText(file: NamedBytes, findings: Findings): Source {
  const { name } = file;
  const text = decodeText(file);
  if (text.trim() === '') throw new InputError(`${name}: the file is empty`);
  if (text.slice(0, SAMPLE_CHARACTERS).includes('\0')) throw unrecognised(name);
  const isJson = JSON_START.test(text);
  if (isJson || isMatpower(text)) {
    return { kind: isJson ? 'json' : 'matpower', name, text: decodeText(file, findings) };
  }

  // Broken JSON gets a better message from its own parser.
  if (JSON_FILE.test(name) && text.includes('{')) return { kind: 'json', name, text };
  const sheet = readCsv(file, isKnownHeader, findings);
  const hasHeader = [UNITS, DEMAND].some((table) => findHeaderRow(sheet, table).known.size > 0);
  if (!isTableFile(name) && !hasHeader) throw unrecognised(name);
  return { kind: 'tables', sheets: [sheet] };
}

async function recogniseFolder(all: readonly NamedBytes[], findings: Findings): Promise<Source> {
  const files = all.filter((file) => mayBeCaseFile(file.name));
  const rts = rtsFolder(files, findings);
  if (rts) return { kind: 'rts-gmlc', name: 'SourceData', tables: rts };
  const tableFiles = files.filter((file) => isTableFile(file.name));
  if (tableFiles.length === 0) {
    if (files.length === 1) return recogniseFile(files[0], findings);
    const names = files
      .slice(0, 10)
      .map((file) => file.name)
      .join(', ');
    throw new InputError(
      `The folder holds no CSV tables${names && `; name one of its files as the case: ${names}`}`,
    );
  }

  const sheets = tableFiles.map((file) => readCsv(file, isKnownHeader, findings));
  const tables = new Map(sheets.map(({ title, rows }) => [`${title.toLowerCase()}.csv`, rows]));
  if (isPypsa(tables)) return { kind: 'pypsa', name: 'PyPSA folder', tables };
  for (const { name } of files.filter((file) => !isTableFile(file.name))) {
    findings.warn(name, 'ignored, since it is not a CSV file');
  }
  return { kind: 'tables', sheets };
}

function unrecognised(name: string): InputError {
  return new InputError(
    `${name}: not a known format; expected CSV tables, an .xlsx workbook, JSON or a MATPOWER case`,
  );
}
