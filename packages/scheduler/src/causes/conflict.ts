import type { Problem } from '@switchcurve/model';
import { FAMILIES, type Family } from './rules';

/** The solves spent on narrowing one family down to its members. A count keeps causes repeatable. */
const MOST_TRIALS = 40;

/** Rules that cannot all be kept, with the demand and the units' limits. */
export type Conflict = ReadonlyMap<Family, readonly string[]>;

/**
 * A deletion filter: lift some rules, and leave them out if the problem is still infeasible. What
 * is left is a proved conflict at every step, so running out of time only leaves it longer.
 */
export async function findConflict(
  problem: Problem,
  isInfeasible: (problem: Problem) => Promise<boolean>,
): Promise<Conflict> {
  let conflict: Conflict = new Map(FAMILIES.map((family) => [family, family.members(problem)]));
  const kept = (family: Family): readonly string[] => conflict.get(family) ?? [];
  const tryKeeping = async (family: Family, members: readonly string[]): Promise<boolean> => {
    const trial = new Map(conflict).set(family, members);
    const stillInfeasible = await isInfeasible(keepingOnly(problem, trial));
    if (stillInfeasible) conflict = trial;
    return stillInfeasible;
  };

  for (const family of FAMILIES.toReversed()) {
    if (kept(family).length > 0) await tryKeeping(family, []);
  }
  for (const family of FAMILIES) {
    const suspects = halves(kept(family));
    for (let trials = 0; trials < MOST_TRIALS && suspects.length > 0; trials++) {
      const lifted = new Set(suspects.shift());
      const rest = kept(family).filter((member) => !lifted.has(member));
      if (rest.length === 0 || !(await tryKeeping(family, rest)))
        suspects.push(...halves([...lifted]));
    }
  }
  return new Map([...conflict].filter(([, members]) => members.length > 0));
}

function keepingOnly(problem: Problem, conflict: Conflict): Problem {
  return FAMILIES.reduce((relaxed, family) => {
    const kept = new Set(conflict.get(family));
    const lifted = family.members(problem).filter((member) => !kept.has(member));
    return lifted.length > 0 ? family.lift(relaxed, new Set(lifted)) : relaxed;
  }, problem);
}

function halves(members: readonly string[]): (readonly string[])[] {
  const middle = members.length >> 1;
  return middle === 0 ? [] : [members.slice(middle), members.slice(0, middle)];
}
