import { type Line, styled } from './output';

const DOUBLE_WIDTH =
  /[\p{Script=Han}\p{Script=Hangul}\u3000-\u30ff\uff01-\uff60\p{Emoji_Presentation}]/u;
const ZERO_WIDTH = /[\p{Mn}\u200b-\u200d]/u;
export const WIDEST_NAME = 32;

/** In terminal columns. */
export function widthOf(text: string): number {
  let width = 0;
  for (const character of text) {
    if (!ZERO_WIDTH.test(character)) width += DOUBLE_WIDTH.test(character) ? 2 : 1;
  }
  return width;
}

/** Pads or shortens to exactly this width. */
export function fit(text: string, width: number): string {
  if (widthOf(text) > width) {
    const kept = [...text].slice(0, width);
    while (kept.length > 0 && widthOf(kept.join('')) >= width) kept.pop();
    text = `${kept.join('')}…`;
  }
  return text + ' '.repeat(Math.max(0, width - widthOf(text)));
}

/** The same for a name. Its last word often tells it from its neighbours, so the middle gives way. */
export function fitName(name: string, width: number): string {
  const lastWord = /[ _-][^ _-]+$/.exec(name)?.[0] ?? '';
  const room = width - widthOf(lastWord);
  if (widthOf(name) <= width || room < width / 3) return fit(name, width);
  return fit(name.slice(0, name.length - lastWord.length), room) + lastWord;
}

export function widest(texts: readonly string[]): number {
  return texts.reduce((width, text) => Math.max(width, widthOf(text)), 0);
}

/** A column of names, then columns of numbers. */
export function table(header: readonly string[], rows: readonly (readonly string[])[]): Line[] {
  const widths = header.map((title, column) => widest([title, ...rows.map((row) => row[column])]));
  const align = ([name, ...numbers]: readonly string[]): string =>
    [
      fitName(name, Math.min(widths[0], WIDEST_NAME)),
      ...numbers.map((number, index) => number.padStart(widths[index + 1])),
    ].join('  ');
  return [[styled('dim', align(header))], ...rows.map(align)];
}

/**
 * Breaks a text between words, or a list between its items, and indents each line after the first
 * to the end of `lead`.
 */
export function wrap(text: string | readonly string[], columns: number, lead = ''): string[] {
  const items = typeof text === 'string' ? [text] : text;
  const words = items
    .map((item, index) => (index < items.length - 1 ? `${item},` : item))
    .flatMap((item) => (widthOf(lead + item) <= columns ? item : item.split(' ')));
  const lines: string[] = [];
  for (const word of words) {
    const last = lines.length - 1;
    if (last >= 0 && widthOf(`${lead}${lines[last]} ${word}`) <= columns) lines[last] += ` ${word}`;
    else lines.push(word);
  }
  return lines.map((line, index) => (index === 0 ? lead : ' '.repeat(lead.length)) + line);
}

export function section(title: string, lines: readonly Line[]): Line[] {
  return ['', [styled('bold', title)], ...lines];
}
