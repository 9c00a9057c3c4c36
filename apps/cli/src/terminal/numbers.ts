/** A smaller amount is the rounding of zero. */
const LEAST_AMOUNT = 1e-6;

/** With thousands separators, and the same in every locale. */
export function fixed(value: number, decimals = 2): string {
  const [whole, fraction] = Math.abs(value).toFixed(decimals).split('.');
  const digits = whole.replace(/\B(?=(\d{3})+$)/g, ',') + (fraction ? `.${fraction}` : '');
  return value < 0 && /[1-9]/.test(digits) ? `-${digits}` : digits;
}

/** Two decimals, or as many as give a small amount four significant digits. */
export function money(value: number): string {
  const isSmall = Math.abs(value) >= LEAST_AMOUNT && Math.abs(value) < 1;
  return isSmall ? String(Number(value.toPrecision(4))) : fixed(value);
}

export function percent(share: number): string {
  return `${Number((100 * share).toPrecision(3))
    .toFixed(6)
    .replace(/\.?0+$/, '')}%`;
}

export function duration(seconds: number): string {
  if (seconds < 1) return `${Math.ceil(1000 * seconds)} ms`;
  return seconds < 120 ? `${fixed(seconds, 1)} s` : `${fixed(seconds / 60, 0)} min`;
}

export function count(amount: number, noun: string): string {
  return `${fixed(amount, 0)} ${noun}${amount === 1 ? '' : 's'}`;
}

export function sum(values: readonly number[]): number {
  return values.reduce((total, value) => total + value, 0);
}

export function extent(values: readonly number[]): [least: number, most: number] {
  return [values.reduce((a, b) => Math.min(a, b)), values.reduce((a, b) => Math.max(a, b))];
}
