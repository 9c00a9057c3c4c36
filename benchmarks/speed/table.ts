import type { Run } from './runner';

/** Returns a function that prints each row of a Markdown table as it comes. The first names the columns. */
export function table(title: string): (cells: Record<string, string>) => void {
  const print = (cells: readonly string[]): void => console.log(`| ${cells.join(' | ')} |`);
  let columns: string[] | undefined;
  return (cells) => {
    if (!columns) {
      columns = Object.keys(cells);
      console.log(`\n### ${title}\n`);
      print(columns);
      print(columns.map((_, index) => (index === 0 ? '---' : '--:')));
    }
    print(columns.map((column) => cells[column] ?? ''));
  };
}

const significant = (value: number, digits: number): string =>
  value.toLocaleString('en', { maximumSignificantDigits: digits });

export function percent(share: number | null | undefined): string {
  if (typeof share !== 'number') return 'none';
  return `${(Math.abs(share) < 5e-7 ? 0 : 100 * share).toFixed(Math.abs(share) < 1e-3 ? 4 : 3)}%`;
}

/** A run that did not reach its gap took more than the time at which it ended. */
export function time({ ending, seconds }: Run): string {
  return ending === 'done'
    ? `${significant(seconds, 3)} s`
    : `> ${significant(seconds, 3)} s, ${ending}`;
}

export function memory({ megabytes }: Run): string {
  return megabytes === undefined ? 'unknown' : `${significant(megabytes, 3)} MB`;
}

export function times(factor: number): string {
  return `${significant(factor, factor < 100 ? 2 : 3)}×`;
}

/** How many times as long the first run took as the second. */
export function ratio(first: Run, second: Run): string {
  if (first.ending !== 'done' && second.ending !== 'done') return 'unknown';
  const sign = first.ending !== 'done' ? '> ' : second.ending !== 'done' ? '< ' : '';
  return sign + times(first.seconds / second.seconds);
}
