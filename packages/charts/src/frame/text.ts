const fixed = (digits: number): Intl.NumberFormat =>
  new Intl.NumberFormat('en-US', {
    minimumFractionDigits: digits,
    maximumFractionDigits: digits,
    signDisplay: 'negative',
  });
const significant = (digits: number): Intl.NumberFormat =>
  new Intl.NumberFormat('en-US', { maximumSignificantDigits: digits, signDisplay: 'negative' });

const [whole, cents] = [fixed(0), fixed(2)];
const [twoFigures, fourFigures] = [significant(2), significant(4)];
const minus = (text: string): string => text.replace('-', '−');

/** Anything smaller is a solver's rounding of zero. */
const NOISE = 1e-8;
const clean = (value: number): number => (Math.abs(value) < NOISE ? 0 : value);

/** To the cent, or to two figures where cents would hide it. */
export function formatMoney(amount: number): string {
  const isTiny = clean(amount) !== 0 && Math.abs(amount) < 0.1;
  return minus((isTiny ? twoFigures : cents).format(amount));
}

/** Four figures, and every figure before the point. */
export function formatNumber(value: number): string {
  return minus((Math.abs(value) >= 1000 ? whole : fourFigures).format(clean(value)));
}

/** A share as a percentage, to two figures. */
export function formatPercent(share: number): string {
  return `${minus(twoFigures.format(100 * share))}%`;
}

/** `1 unit`, `1,200 units` */
export function counted(count: number, noun: string): string {
  return `${whole.format(count)} ${noun}${count === 1 ? '' : 's'}`;
}

/** Replaces what XML cannot hold, or a reader cannot see. */
export function visible(text: string): string {
  return text.replace(/[\p{Cc}\p{Cs}\uFFFE\uFFFF]/gu, '\uFFFD');
}

export function capitalised(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

/** A field's name in words: `reverseFlow` is `reverse flow`. */
export function spaced(field: string): string {
  return field.replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`);
}

/** A name cut to fit a label. It keeps its end, where a plant's units differ. */
export function shortened(name: string, length: number): string {
  const letters = [...visible(name)];
  if (letters.length <= length) return letters.join('');
  const tail = Math.floor(length / 3);
  return `${letters.slice(0, length - tail - 1).join('')}…${letters.slice(letters.length - tail).join('')}`;
}

/** Names cut to so many letters. Those that would then read alike lose the start that they share. */
export function shortNames(names: readonly string[], length: number): string[] {
  const labels = names.map((name) => shortened(name, length));
  const alike = new Map<string, number[]>();
  labels.forEach((label, index) => alike.set(label, [...(alike.get(label) ?? []), index]));
  for (const indices of alike.values()) {
    const spelt = indices.map((index) => [...names[index]]);
    const differs = spelt[0].findIndex((letter, at) => spelt.some((each) => each[at] !== letter));
    if (differs <= 0 || length < 4) continue;
    const rests = spelt.map((letters) => letters.slice(differs).join(''));
    shortNames(rests, length - 1).forEach((rest, at) => (labels[indices[at]] = `…${rest}`));
  }
  return labels;
}

/** Pixels, generously, at the charts' size. There is no text to measure under Node. */
export function textWidth(text: string): number {
  const width = (letter: string): number => {
    if (/[ijlftr.,:;() -]/.test(letter)) return 4.2;
    if (/[mwMW\u2E80-\u{1FAFF}]/u.test(letter)) return 12;
    return /[A-Z=<>]/.test(letter) ? 8.8 : 7.5;
  };
  return [...text].reduce((sum, letter) => sum + width(letter), 0);
}
