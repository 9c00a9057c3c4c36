import { curveValue, runningCurve } from '@switchcurve/cost-models';
import type { CompiledUnit, Curve, Problem, System } from '@switchcurve/model';

/** Units that can swap schedules with one unit, at no more cost or at no less. */
export interface LikeUnits {
  readonly before: readonly number[];
  readonly after: readonly number[];
}

/**
 * Orders the units that differ in nothing but their names or, with one period, their running
 * costs: a unit comes before those that cost at least as much at every output. Among such units
 * with the same fixings, some best schedule runs them in that order in any one chosen period.
 */
export function likeUnits(system: System): (unit: number) => LikeUnits {
  const { units, problem, periods, groupLimits } = system;
  const limitsFuel = groupLimits.some(({ weights }) => weights?.some(({ fuel }) => fuel));
  const costMayDiffer = periods === 1 && !limitsFuel;
  const signatures: string[] = [];
  const signatureOf = (index: number): string => {
    const { name, cost, ...rules } = units[index].source;
    return (signatures[index] ??= JSON.stringify([
      rules,
      costMayDiffer || [cost, units[index].fuel],
      listsOfUnits(problem).map((names) => names.includes(name)),
    ]));
  };

  const find = (index: number): LikeUnits => {
    const unit = units[index];
    const like = { before: [] as number[], after: [] as number[] };
    for (let otherIndex = 0; otherIndex < units.length; otherIndex++) {
      const other = units[otherIndex];
      if (other === unit || other.maxOutput[0] !== unit.maxOutput[0]) continue;
      const noDearer = !costMayDiffer || neverDearer(other, unit);
      const noCheaper = !costMayDiffer || neverDearer(unit, other);
      if (!(noDearer || noCheaper) || signatureOf(otherIndex) !== signatureOf(index)) continue;
      (noDearer && (!noCheaper || otherIndex < index) ? like.before : like.after).push(otherIndex);
    }
    return like;
  };
  const found: LikeUnits[] = [];
  return (unit) => (found[unit] ??= find(unit));
}

/** Every place but a unit's own fields in which a problem names units. */
function listsOfUnits({
  reserves = [],
  energyLimits = [],
  network,
}: Problem): (readonly string[])[] {
  return [...reserves, ...energyLimits, ...(network?.contingencies ?? [])].map(
    ({ units = [] }) => units,
  );
}

/** The difference of two curves of one kind is greatest at a limit, a breakpoint or its vertex. */
function neverDearer(first: CompiledUnit, second: CompiledUnit): boolean {
  const [a, b] = [runningCurve(first.source.cost, 0), runningCurve(second.source.cost, 0)];
  const [min, max] = [first.minOutput[0], first.maxOutput[0]];
  const holdsAt = (output: number): boolean => curveValue(a, output) <= curveValue(b, output);
  return (
    a.kind === b.kind &&
    holdsAt(min) &&
    holdsAt(max) &&
    turningPoints(a, b).every((output) => !(output > min && output < max) || holdsAt(output))
  );
}

function turningPoints(a: Curve, b: Curve): number[] {
  if (a.kind === 'quadratic' && b.kind === 'quadratic') {
    return [(b.linear - a.linear) / (2 * (a.quadratic - b.quadratic))];
  }
  return [a, b].flatMap((curve) => ('points' in curve ? curve.points.map(([at]) => at) : []));
}
