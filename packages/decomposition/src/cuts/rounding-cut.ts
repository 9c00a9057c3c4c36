import type { Relaxation } from '../relaxation';
import { HEADROOM, ON, OUTPUT } from '../response/path';
import { type Mix, Row, term } from '../rows/row';
import { isFractional } from '../shares';
import { MixedIntegerRounding } from './mixed-integer-rounding';
import { helpfulPart, type Need, needOf } from './need';
import { leansDown, supplyOf, type UnitSupply } from './unit-supply';

/** A cut must be broken by this share of its divisor. */
const LEAST_VIOLATION = 0.01;
const MOST_DIVISORS = 12;
/** A unit within this share of its size of its base adds nothing to a cut's violation. */
const AT_BASE = 1e-9;

/** The mixed unit that a cut is meant for. */
export interface Focus {
  readonly unit: number;
  /** What it costs the cut to count another term at its top, from 0 to 1. The rest is the cost of its bottom. */
  readonly lean: number;
}

/**
 * Whole units must cover a period's need: `Σ x ≥ need`, where x is a unit's output, or its output
 * and headroom, or its part in a sum of lines, which may be negative.
 * For any bases x⁰ and any rising, subadditive F, it follows that `Σ F(x − x⁰) ≥ F(need − Σ x⁰)`.
 * With mixed-integer rounding as F (Marchand and Wolsey, 2001), a mix that runs a fraction of a
 * large unit breaks that. Returns the most broken such row.
 */
export function roundingCut(
  { system, coupling }: Pick<Relaxation, 'system' | 'coupling'>,
  mix: Mix,
  row: Row,
  reserve: Row | undefined,
  focus?: Focus,
): Row | undefined {
  const { units, periods } = system;
  const period = row.load?.period ?? 0;
  const on = ON * periods + period;
  if (!mix.paths.some((path) => isFractional(path[on]))) return undefined;

  const { weights } = row.terms[0];
  const { lean = 0.5 } = focus ?? {};
  const unitSupply = (unit: number): UnitSupply =>
    supplyOf(units[unit], weights?.[unit] ?? 1, !!reserve, period, mix.paths[unit], lean);
  const running = new Map<number, UnitSupply>();
  mix.paths.forEach((path, unit) => path[on] > 0 && running.set(unit, unitSupply(unit)));
  const staying = helpfulPart(row);
  const need = needOf(row, staying, reserve, coupling.supply, mix, lean);
  mix.paths.forEach((path, unit) => (need.spare += staying.contribution(unit, path)));
  const rounding = mostBroken([...running.values()], need, focus && running.get(focus.unit), lean);
  if (!rounding) return undefined;

  const byIndex = new Map<number, Float64Array>();
  let target = rounding.of(rounding.need) + need.least;
  units.forEach((_, unit) => {
    const add = (index: number, weight: number): void => {
      if (weight === 0) return;
      if (!byIndex.has(index)) byIndex.set(index, new Float64Array(units.length));
      (byIndex.get(index) as Float64Array)[unit] += weight;
    };
    const each = running.get(unit) ?? unitSupply(unit);
    const { top, bottom, steps, weight, base } = each;
    const off = rounding.of(-base);
    target -= off;
    if (rounding.atCeiling(each) <= rounding.byOutput(each)) {
      const full = rounding.of(top - base);
      add(on, full - off);
      for (const step of steps) add(step.index, rounding.of(step.top - base) - full);
    } else {
      add(on, rounding.of(bottom - base) - off - bottom);
      add(OUTPUT * periods + period, weight);
      if (reserve) add(HEADROOM * periods + period, 1);
    }
  });
  return new Row({
    terms: [...byIndex].map(([index, byUnit]) => term(index, byUnit)).concat(staying.terms),
    entries: need.entries,
    injected: staying.injected,
    target,
  });
}

/**
 * Tries the size of the focus, or else of each mixed unit, as the divisor, and then other bases for
 * the mixed units, which it leaves set.
 */
function mostBroken(
  supplies: readonly UnitSupply[],
  need: Need,
  focus: UnitSupply | undefined,
  lean: number,
): MixedIntegerRounding | undefined {
  const mixed = supplies.filter(({ share }) => isFractional(share));
  for (const each of focus ? mixed : []) {
    const [least, most] = [Math.min(0, each.bottom), Math.max(0, each.top)];
    const limit = leansDown(each.supply - least, most - each.supply, lean) ? least : most;
    each.base = each === focus ? 0 : limit;
  }
  const inPlay = supplies.filter(
    ({ share, supply, base, top }) =>
      share < 1 || Math.abs(supply - base) > AT_BASE * Math.abs(top),
  );
  const bases = (list: readonly UnitSupply[]): number =>
    list.reduce((sum, { base }) => sum + base, 0);
  const rest = need.megawatts - bases(supplies) + bases(inPlay);

  let best: MixedIntegerRounding | undefined;
  let greatest = -Infinity;
  const improves = (divisor: number): boolean => {
    const rounding = new MixedIntegerRounding(rest - bases(inPlay), divisor);
    if (!rounding.isUseful) return false;
    let excess = rounding.of(rounding.need) - need.spare;
    for (const unitSupply of inPlay)
      excess -= Math.min(rounding.atCeiling(unitSupply), rounding.byOutput(unitSupply));
    if (excess / divisor <= greatest) return false;
    [best, greatest] = [rounding, excess / divisor];
    return true;
  };

  const tops = (focus ? [focus] : mixed).flatMap(({ top, bottom, steps }) => [
    focus ? Math.max(top, -bottom) : top,
    ...steps.flatMap((step) => (step.share > 0 ? step.top : [])),
  ]);
  const sizes = [...new Set(tops)]
    .filter((size) => size > 0)
    .sort((a, b) => b - a)
    .slice(0, MOST_DIVISORS);
  sizes.forEach(improves);
  for (const unitSupply of mixed) {
    for (const base of [0, unitSupply.top, unitSupply.bottom]) {
      const before = unitSupply.base;
      unitSupply.base = base;
      if (!best || base === before || !improves(best.divisor)) unitSupply.base = before;
    }
  }
  for (const size of sizes) for (const parts of [1, 2, 3]) improves(size / parts);
  return greatest >= LEAST_VIOLATION ? best : undefined;
}
