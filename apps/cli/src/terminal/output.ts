import { EXIT } from '../exit-status';

const STYLES = { bold: 1, dim: 2, red: 31, green: 32, yellow: 33, cyan: 36 } as const;
export type Style = keyof typeof STYLES;
export type Span = string | { readonly text: string; readonly style: Style };
export type Line = string | readonly Span[];

export const styled = (style: Style, text: string): Span => ({ text, style });

/** Control characters, line separators, and the marks that reorder text. */
const UNPRINTABLE = /[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu;
/** A Redis password may be typed with any character in it. */
const URL_CREDENTIALS = /(\brediss?:\/*).*@|(:\/\/)[^/\s]*@/gi;
const ERASE_LINE = '\r\x1b[K';

let showsStatus = false;

/** All text for people passes through here, so no name can send the terminal a control sequence. */
function render(line: Line, stream: NodeJS.WriteStream): string {
  const coloured = stream.isTTY && stream.hasColors();
  return (typeof line === 'string' ? [line] : line)
    .map((span) => {
      const text = (typeof span === 'string' ? span : span.text).replace(UNPRINTABLE, ' ');
      if (typeof span === 'string' || !coloured) return text;
      return `\x1b[${STYLES[span.style]}m${text}\x1b[0m`;
    })
    .join('')
    .trimEnd();
}

function write(stream: NodeJS.WriteStream, text: string): void {
  clearStatus();
  stream.write(text);
}

export function print(lines: readonly Line[]): void {
  write(process.stdout, lines.map((line) => `${render(line, process.stdout)}\n`).join(''));
}

export function printJson(value: unknown): void {
  printJsonText(`${JSON.stringify(value)}\n`);
}

/** Escapes what JSON leaves raw, so that names survive exactly and the terminal is safe. */
export function printJsonText(json: string): void {
  const escape = (raw: string): string =>
    raw === '\n' ? raw : `\\u${raw.charCodeAt(0).toString(16).padStart(4, '0')}`;
  write(process.stdout, json.replace(UNPRINTABLE, escape));
}

/** One line on standard error. A message may quote an argument, so a URL loses its password. */
export function complain(message: string): void {
  write(
    process.stderr,
    `${render(message.replace(URL_CREDENTIALS, '$1$2***@'), process.stderr)}\n`,
  );
}

export function warn(warnings: readonly string[] = []): void {
  for (const warning of warnings) complain(`warning: ${warning}`);
}

/** A line that the next one replaces. It is shown only on a terminal. */
export function showStatus(text: string): void {
  if (!process.stderr.isTTY) return;
  const line = render(text, process.stderr).slice(0, terminalSize(process.stderr).columns - 1);
  process.stderr.write(ERASE_LINE + line);
  showsStatus = true;
}

function clearStatus(): void {
  if (showsStatus) process.stderr.write(ERASE_LINE);
  showsStatus = false;
}

export interface Size {
  readonly columns: number;
  readonly rows: number;
}

export function terminalSize(stream: NodeJS.WriteStream = process.stdout): Size {
  return {
    columns: stream.columns || Number(process.env.COLUMNS) || 80,
    rows: stream.rows || Number(process.env.LINES) || 40,
  };
}

/** A reader that has seen enough, such as `head`, is no error. A full disk is. */
export function ignoreClosedPipes(): void {
  process.stderr.on('error', () => undefined);
  process.stdout.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code === 'EPIPE') return;
    complain(`error: cannot write to standard output: ${error.message}`);
    process.exit(EXIT.fault);
  });
}

/** `process.exit` alone would cut short whatever a slow pipe has yet to take. */
export async function exitOnceFlushed(status: number): Promise<never> {
  clearStatus();
  for (const stream of [process.stdout, process.stderr]) {
    await new Promise((flushed) => stream.write('', () => setImmediate(flushed)));
  }
  process.exit(status);
}
