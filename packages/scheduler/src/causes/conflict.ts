import type { Problem } from '@switchcurve/model';
import { FAMILIES, type Family } from './rules';

/** The solves spent on narrowing one family down to its members. A count keeps causes repeatable. */
const MOST_TRIALS = 24;

/** Rules that cannot all be kept, with the demand and the units' limits. */
export type Conflict = ReadonlyMap<Family, readonly string[]>;

type Test = (problem: Problem) => Promise<boolean>;

// Both steps are deletion filters: lift some rules, and leave them out if the problem is still
// infeasible. What is left is always a proved conflict, so running out of time only leaves it longer.

/** The kinds of rule that conflict, each with all its members. */
export async function findConflict(problem: Problem, isInfeasible: Test): Promise<Conflict> {
  const all = FAMILIES.map((family) => [family, family.members(problem)] as const);
  let conflict: Conflict = new Map(all.filter(([, members]) => members.length > 0));
  for (const family of [...conflict.keys()].reverse()) {
    const trial = new Map([...conflict].filter(([other]) => other !== family));
    if (await isInfeasible(keepingOnly(problem, trial))) conflict = trial;
  }
  return conflict;
}

/** Leaves out the members that a conflict can do without, half of them at a time. */
export async function narrow(
  problem: Problem,
  found: Conflict,
  isInfeasible: Test,
): Promise<Conflict> {
  let conflict = found;
  for (const [family, members] of found) {
    let kept = members;
    const suspects = halves(members);
    for (let trials = 0; trials < MOST_TRIALS && suspects.length > 0; trials++) {
      const lifted = new Set(suspects.shift());
      const rest = kept.filter((member) => !lifted.has(member));
      const trial = new Map(conflict).set(family, rest);
      if (rest.length > 0 && (await isInfeasible(keepingOnly(problem, trial))))
        [conflict, kept] = [trial, rest];
      else suspects.push(...halves([...lifted]));
    }
  }
  return conflict;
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
