import type { Relaxation } from '../relaxation';
import type { Supply } from '../rows/supply';
import { HEADROOM, ON, OUTPUT } from '../response/path';
import { type Entry, type Mix, Row, term, type Variable } from '../rows/row';
import { isFractional } from '../shares';
import { type UnitSupply, supplyOf } from './unit-supply';
import { MixedIntegerRounding } from './mixed-integer-rounding';

/** A cut must be broken by this share of its divisor. */
const LEAST_VIOLATION = 0.01;
const MOST_DIVISORS = 12;
/** A unit within this share of its size of its base adds nothing to a cut's violation. */
const AT_BASE = 1e-9;

/** What whole units must cover, once the variables have done what they can. */
interface Need {
  megawatts: number;
  /** What the row has beside the balance's injections, which also takes out those that do not stay. */
  readonly entries: Entry[];
  /** The least sum of the variables that stay, and how far above that they are. */
  least: number;
  spare: number;
}

/**
 * Whole units must cover a period's need: `Σ x ≥ need`, where x is a unit's output, or its output
 * and headroom. For any bases x⁰ and any rising, subadditive F, it follows that
 * `Σ F(x − x⁰) ≥ F(need − Σ x⁰)`. With mixed-integer rounding as F (Marchand and Wolsey, 2001), a
 * mix that runs a fraction of a large unit breaks that. Returns the most broken such row.
 */
export function roundingCut(
  { system, coupling }: Pick<Relaxation, 'system' | 'coupling'>,
  mix: Mix,
  balance: Row,
  reserve: Row | undefined,
): Row | undefined {
  const { units, periods } = system;
  const period = balance.load?.period ?? 0;
  const on = ON * periods + period;
  if (!mix.paths.some((path) => isFractional(path[on]))) return undefined;

  const { weights } = balance.terms[0];
  const unitSupply = (unit: number): UnitSupply =>
    supplyOf(units[unit], weights?.[unit] ?? 1, reserve !== undefined, period, mix.paths[unit]);
  const running = new Map<number, UnitSupply>();
  mix.paths.forEach((path, unit) => path[on] > 0 && running.set(unit, unitSupply(unit)));
  const need = needOf(balance, reserve, coupling.supply, mix);
  // What the units give on their trajectories stays in the row too.
  const trajectories = new Row({ terms: balance.terms.slice(1), target: 0 });
  mix.paths.forEach((path, unit) => (need.spare += trajectories.contribution(unit, path)));
  const rounding = mostBroken([...running.values()], need);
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
    terms: [...byIndex].map(([index, byUnit]) => term(index, byUnit)).concat(trajectories.terms),
    entries: need.entries,
    injected: balance.injected,
    target,
  });
}

/** A variable near its top is taken to be there. One near its bottom stays in the row, as every spare does. */
function needOf(balance: Row, reserve: Row | undefined, supply: Supply, mix: Mix): Need {
  const need: Need = {
    megawatts: balance.target + (reserve?.target ?? 0),
    entries: [],
    least: 0,
    spare: 0,
  };
  // What a renewable adds to the balance it takes from its own reserve.
  const weights = new Map<Variable, number>();
  const injected = new Map<Variable, number>();
  for (const [variable, weight] of supply.entriesOf(balance, mix.injections))
    injected.set(variable, (injected.get(variable) ?? 0) + weight);
  for (const [variable, weight] of [...injected, ...(reserve?.entries ?? [])])
    weights.set(variable, (weights.get(variable) ?? 0) + weight);
  for (const [variable, weight] of weights) {
    const least = Math.min(weight * variable.min, weight * variable.max);
    const most = Math.max(weight * variable.min, weight * variable.max);
    const value = weight * mix.value(variable);
    const stays = value - least < most - value;
    need.megawatts -= stays ? least : most;
    const beside = (stays ? weight : 0) - (injected.get(variable) ?? 0);
    if (beside !== 0) need.entries.push([variable, beside]);
    if (!stays) continue;
    need.least += least;
    need.spare += value - least;
  }
  return need;
}

/** Tries the mixed units' sizes as divisors, then other bases for those units, which it leaves set. */
function mostBroken(supplies: readonly UnitSupply[], need: Need): MixedIntegerRounding | undefined {
  const mixed = supplies.filter(({ share }) => isFractional(share));
  const inPlay = supplies.filter(
    ({ share, supply, base, top }) => share < 1 || Math.abs(supply - base) > AT_BASE * top,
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

  const tops = mixed.flatMap(({ top, steps }) => [
    top,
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
