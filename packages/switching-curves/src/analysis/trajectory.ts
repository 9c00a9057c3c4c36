import { FREE } from '@switchcurve/model';
import { relax, toleranceOf } from '../bound/relax';
import { type Group, wholeShare } from '../fleet';
import { footOf } from '../walk/foot';
import { outputOf } from '../walk/position';
import { walk } from '../walk/walk';
import { type Plane, sampleOf } from './sweeps';
import type { RelaxedOptimum, Sample } from './types';

/** Where the path bends, it is sampled at least this often across the window. */
const STRIDES = 200;

export function trajectoryOf(plane: Plane, load: number, maxLambda: number): Sample[] {
  const period = { ...plane, load: load - plane.baseLoad };
  const at = footOf(period, period.load, toleranceOf(period));
  if (!at) return [];
  const samples: Sample[] = [];
  const visit = (): void => {
    const partly = at.marginal ? sharesOf(plane, at.marginal).filter(({ share }) => share < 1) : [];
    const names = partly.map(({ name }) => name);
    const sample = sampleOf(
      plane,
      at,
      ({ count }) => count,
      (group) => outputOf(group, at),
      names,
    );
    const last = samples.at(-1);
    const moved = (['lambda', 'alpha', 'reserve'] as const).some(
      (key) => last?.[key] !== sample[key],
    );
    if (moved) samples.push(sample);
  };
  visit();
  walk(at, Infinity, { stride: maxLambda / STRIDES, visit });
  return samples;
}

export function optimumOf(
  plane: Plane,
  load: number,
  reserve: number,
): RelaxedOptimum | 'infeasible' {
  const penalised = plane.groups.some(({ delivery }) => delivery !== 1);
  const relaxation = relax({ ...plane, load: load - plane.baseLoad, reserve }, penalised);
  if (relaxation === 'infeasible') return relaxation;
  const { lowerBound, prices } = relaxation;
  const shares = plane.groups.flatMap((group) => sharesOf(plane, group));
  const rank = new Map(plane.names.map((name, index) => [name, index]));
  shares.sort((a, b) => (rank.get(a.name) ?? 0) - (rank.get(b.name) ?? 0));
  return {
    lambda: prices.energy - prices.reserve,
    alpha: prices.reserve,
    cost: lowerBound,
    shares,
  };
}

/** A group's count goes to the members that are fixed on, then to the free ones in order. */
function sharesOf({ names, fixings }: Plane, { members, count }: Group): RelaxedOptimum['shares'] {
  const inState = (state: number): number[] => members.filter((unit) => fixings[unit] === state);
  return [...inState(1), ...inState(FREE)]
    .map((unit, rank) => ({ name: names[unit], share: wholeShare(count - rank) }))
    .filter(({ share }) => share > 0);
}
