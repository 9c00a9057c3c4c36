import type { Relaxation } from '../master/relaxation';
import { HEADROOM, ON, OUTPUT } from '../response/path';
import { type Entry, type Mix, Row, term } from '../rows/row';
import { isFractional } from '../search/shares';
import { type Offer, offerOf } from './offer';

/** A remainder under this share of the divisor makes a cut that is weak or unsafe. */
const LEAST_REMAINDER = 0.01;
/** A cut must be broken by this share of its divisor. */
const LEAST_VIOLATION = +((globalThis.process?.env ?? {}).LV ?? 0.01);
const MOST_DIVISORS = 12;

/**
 * Whole units must cover a period's need: `Σ x ≥ need`, where x is a unit's output, or its output
 * and headroom. For any base x⁰ and any rising, subadditive F, it follows that
 * `Σ F(x − x⁰) ≥ F(need − Σ x⁰)`. With mixed-integer rounding as F (Marchand and Wolsey, 2001), a
 * mix that runs a fraction of a large unit breaks that. Returns the most broken such row.
 */
export function roundingCut(
  relaxation: Relaxation,
  mix: Mix,
  balance: Row,
  reserve: Row | undefined,
): Row | undefined {
  const { system } = relaxation;
  const period = balance.load?.period ?? 0;
  const { weights } = balance.terms[0];
  const offers = system.units.flatMap(
    (rules, unit) =>
      offerOf(rules, unit, weights?.[unit] ?? 1, reserve !== undefined, period, mix.paths[unit]) ??
      [],
  );
  const mixed = offers.filter(({ share }) => isFractional(share));
  if (mixed.length === 0) return undefined;

  // A variable near its top is taken to be there. One near its bottom stays in the row.
  let need = balance.target + (reserve?.target ?? 0);
  let spare = 0;
  const entries: Entry[] = [];
  let floor = 0;
  for (const [variable, weight] of [...balance.entries, ...(reserve?.entries ?? [])]) {
    const [least, most] = [weight * variable.min, weight * variable.max].sort((a, b) => a - b);
    const value = weight * mix.value(variable);
    if (most - value <= value - least) {
      need -= most;
      continue;
    }
    need -= least;
    floor += least;
    spare += value - least;
    entries.push([variable, weight]);
  }

  const bases = offers.map(nearestBase);
  const violation = (divisor: number): number => {
    const rest = bases.reduce((left, base) => left - base, need);
    const round = rounding(rest, divisor);
    if (!round) return -Infinity;
    let excess = round(rest) - spare;
    for (let index = 0; index < offers.length; index++) {
      const offer = offers[index];
      excess -= Math.min(
        wholeValue(offer, bases[index], round),
        outputValue(offer, bases[index], round),
      );
    }
    return excess / divisor;
  };

  let best = { divisor: 0, violation: -Infinity };
  const attempt = (divisor: number): boolean => {
    const found = violation(divisor);
    if (found <= best.violation) return false;
    best = { divisor, violation: found };
    return true;
  };
  const sizes = new Set(
    mixed.flatMap(({ top, steps }) => [
      top,
      ...steps.filter((step) => step.share > 0).map((step) => step.top),
    ]),
  );
  for (const size of [...sizes].sort((a, b) => b - a).slice(0, MOST_DIVISORS))
    if (size > 0) attempt(size);
  if (best.divisor === 0) return undefined;
  for (const offer of mixed) {
    const index = offers.indexOf(offer);
    for (const base of [0, offer.top, offer.bottom]) {
      const before = bases[index];
      bases[index] = base;
      if (base === before || !attempt(best.divisor)) bases[index] = before;
    }
  }
  for (const size of sizes) for (const part of [1, 2, 3]) if (size > 0) attempt(size / part);

  const rest = bases.reduce((left, base) => left - base, need);
  const round = rounding(rest, best.divisor);
  if (!round || best.violation < LEAST_VIOLATION) return undefined;

  const { periods, units } = system;
  const byIndex = new Map<number, Float64Array>();
  const add = (index: number, unit: number, weight: number): void => {
    if (weight === 0) return;
    const byUnit = byIndex.get(index) ?? new Float64Array(units.length);
    byIndex.set(index, byUnit);
    byUnit[unit] += weight;
  };
  let target = round(rest) + floor;
  offers.forEach((offer, index) => {
    const { unit, top, bottom, steps, weight } = offer;
    const base = bases[index];
    const off = round(-base);
    target -= off;
    if (wholeValue(offer, base, round) <= outputValue(offer, base, round)) {
      add(ON * periods + period, unit, round(top - base) - off);
      for (const step of steps) add(step.index, unit, round(step.top - base) - round(top - base));
      return;
    }
    add(ON * periods + period, unit, round(bottom - base) - off - bottom);
    add(OUTPUT * periods + period, unit, weight);
    if (reserve) add(HEADROOM * periods + period, unit, 1);
  });
  return new Row({
    terms: [...byIndex].map(([index, byUnit]) => term(index, byUnit)),
    entries,
    target,
  });
}

type Rounding = (megawatts: number) => number;

/** `F(a) = r·⌊a/δ⌋ + min(r, a mod δ)`, where r is the need's remainder. Its slope is 0 or 1. */
function rounding(need: number, divisor: number): Rounding | undefined {
  const remainder = need - divisor * Math.floor(need / divisor);
  if (remainder < LEAST_REMAINDER * divisor) return undefined;
  return (megawatts) => {
    const whole = Math.floor(megawatts / divisor);
    return remainder * whole + Math.min(remainder, megawatts - divisor * whole);
  };
}

function nearestBase({ share, supply, top, bottom, steps }: Offer): number {
  if (share < 0.5) return 0;
  const ceiling = steps.reduce((sum, step) => sum + step.share * (step.top - top), share * top);
  if (ceiling - supply > supply - share * bottom) return bottom;
  return steps.find((step) => step.share > 0.5)?.top ?? top;
}

/** The unit's term where it counts at its ceiling whenever it is on. */
function wholeValue({ share, top, steps }: Offer, base: number, round: Rounding): number {
  let value = share < 1 ? (1 - share) * round(-base) : 0;
  if (share === 0) return value;
  const full = round(top - base);
  value += share * full;
  for (const step of steps)
    if (step.share > 0) value += step.share * (round(step.top - base) - full);
  return value;
}

/** The unit's term where what it gives above its minimum counts in full. */
function outputValue({ share, supply, bottom }: Offer, base: number, round: Rounding): number {
  if (share === 0) return round(-base);
  return (1 - share) * round(-base) + share * (round(bottom - base) - bottom) + supply;
}
