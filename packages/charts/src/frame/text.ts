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

/** To the cent, or to two figures where cents would hide it. */
export function formatMoney(amount: number): string {
  const isTiny = amount !== 0 && Math.abs(amount) < 0.1;
  return minus((isTiny ? twoFigures : cents).format(amount));
}

/** Four figures, and every figure before the point. */
export function formatNumber(value: number): string {
  return minus((Math.abs(value) >= 1000 ? whole : fourFigures).format(value));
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

/** A name cut to fit a label. */
export function shortened(name: string, length: number): string {
  const letters = [...visible(name)];
  return letters.length <= length ? letters.join('') : `${letters.slice(0, length - 1).join('')}…`;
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
