import { priceColour } from '../frame/colours';
import type { Key } from '../frame/legend';
import { formatNumber } from '../frame/text';

export interface PriceScale {
  /** From −`SHADES` for the lowest price, through 0 for the median, to `SHADES` for the highest. */
  shadeOf(price: number): number;
  colourOf(shade: number): string;
  readonly keys: readonly Key[];
}

/** On each side of the median. */
const SHADES = 4;
/** A price within this share of the median, or a cent of it, never takes the strongest shade. */
const LEAST_REACH = 0.05;

/**
 * Shades by the square root of the distance from the median, each side to its own extreme. So one
 * bus at a penalty price does not wash out the differences among the rest.
 */
export function priceScale(prices: readonly number[]): PriceScale {
  const sorted = prices.toSorted((a, b) => a - b);
  const [lowest, median, highest] = [0, 0.5, 1].map(
    (share) => sorted[Math.round(share * (sorted.length - 1))],
  );
  const least = Math.max(LEAST_REACH * Math.abs(median), 0.01);
  const shadeOf = (price: number): number => {
    const reach = Math.max(least, price < median ? median - lowest : highest - median);
    const steps = Math.round(SHADES * Math.sqrt(Math.abs(price - median) / reach));
    return price < median ? 0 - steps : steps;
  };
  const colourOf = (shade: number): string => priceColour((shade + SHADES) / (2 * SHADES));
  const keyOf = (label: string, price: number): Key => ({
    label: `${label} ${formatNumber(price)}`,
    colour: colourOf(shadeOf(price)),
    shape: 'dot',
  });
  const keys =
    formatNumber(lowest) === formatNumber(highest)
      ? [keyOf('every bus', median)]
      : [keyOf('lowest', lowest), keyOf('median', median), keyOf('highest', highest)];
  return {
    shadeOf,
    colourOf,
    keys: [{ label: 'Price per MWh:', colour: 'none', shape: 'none' }, ...keys],
  };
}
