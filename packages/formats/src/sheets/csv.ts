import { InputError } from '@switchcurve/model';
import Papa from 'papaparse';
import { decodeText, encodeText } from '../bytes/text';
import type { Findings } from '../findings';
import { checkLimit } from '../limits';
import type { NamedBytes } from '../named-bytes';
import { markText } from './literal-text';
import type { Grid, Sheet } from './sheet';

const SEPARATORS = [',', ';', '\t', '|'];
/** The unit separator, which no file of one column holds. */
const NO_SEPARATOR = '\x1f';
const SEPARATOR_LINE = /^"?sep=(.)"?[,;\t ]*(?=\n|$)/i;
const QUOTED_OR_LINE_END = /(?<![^,;\t|\r\n])"[^"]*"(?:"[^"]*"){0,1000}|\r\n?/g;
/** The header is looked for in this much of a file. */
const PREVIEW = { rows: 100, columns: 256, characters: 1_000_000 };

export interface CsvSheet extends Sheet {
  readonly rows: string[][];
}

/** The last part of a path, without the extensions of a table. */
export function fileTitle(name: string): string {
  const base = name.slice(Math.max(name.lastIndexOf('/'), name.lastIndexOf('\\')) + 1);
  return base.replace(/(\.(csv|tsv|tab|txt)){0,2}(\.gz)?$/i, '');
}

/** The separator is that of a `sep=` line, or else the one under which most headers are known. */
export function readCsv(
  file: NamedBytes,
  isHeader: (cell: string) => boolean,
  findings: Findings,
): CsvSheet {
  const whole = decodeText(file, findings).replace(QUOTED_OR_LINE_END, (match) =>
    match.startsWith('"') ? match : '\n',
  );
  const declared = SEPARATOR_LINE.exec(whole);
  // DOS programs end a file with Ctrl-Z.
  const text = whole.slice(declared?.[0].length, whole.endsWith('\x1a') ? -1 : undefined);
  const separator = declared?.[1] ?? findSeparator(text, isHeader);
  checkSize(text, separator, file.name);

  const { data: rows, errors } = split(text, separator);
  if (errors.length > 0) {
    const place = `${file.name}, row ${(errors[0].row ?? 0) + 1}`;
    throw new InputError(`${place}: a quoted cell has no closing quote, or has text after it`);
  }
  for (const row of rows) checkLimit('columns', row.length, file.name);
  return { title: fileTitle(file.name), place: file.name, separator, rows };
}

function split(text: string, separator = NO_SEPARATOR, preview = 0): Papa.ParseResult<string[]> {
  return Papa.parse<string[]>(text, { delimiter: separator, newline: '\n', preview });
}

function findSeparator(text: string, isHeader: (cell: string) => boolean): string | undefined {
  const start = text.slice(0, PREVIEW.characters);
  const candidates = SEPARATORS.flatMap((separator) =>
    split(start, separator, PREVIEW.rows).data.map((row, index, rows) => {
      const known = row.slice(0, PREVIEW.columns).filter(isHeader).length;
      // The first row that is plainly a header wins, since the names below it may be known words too.
      const isPlain = known > 1 && rows[index + 1]?.length === row.length;
      return { separator, plainAt: isPlain ? index : PREVIEW.rows, known, width: row.length };
    }),
  );
  const [best] = candidates.sort(
    (one, other) =>
      one.plainAt - other.plainAt || other.known - one.known || other.width - one.width,
  );
  return best?.width > 1 ? best.separator : undefined;
}

/** Counts before anything is split, so that a refusal costs no memory. */
function checkSize(text: string, separator: string | undefined, place: string): void {
  let rows = 0;
  let cells = 0;
  for (let at = 0; at < text.length; at++) {
    if (text[at] === '\n') checkLimit('rows', ++rows, place);
    else if (text[at] === separator) checkLimit('cells', ++cells + rows, place);
  }
}

/** UTF-8, with the byte-order mark that Excel needs only where there is more than ASCII. */
export function writeCsv(rows: Grid['rows']): Uint8Array {
  const marked = rows.map((row) =>
    row.map((cell) => (typeof cell === 'string' ? markText(cell, 'csv') : cell)),
  );
  const quotes = (cell: unknown): boolean => typeof cell === 'string' && /[;\t|]/.test(cell);
  const text = `${Papa.unparse(marked, { newline: '\n', quotes })}\n`;
  return encodeText(/\P{ASCII}/u.test(text) ? `\ufeff${text}` : text);
}
