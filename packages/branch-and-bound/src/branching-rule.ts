import { type BranchingRule, FREE, InputError, valueAt } from '@switchcurve/model';

/** A share this close to 0 or 1 is whole. */
export const WHOLE_SHARE = 1e-6;

/** Asks a rule, and refuses an answer that would split nothing. */
export function decisionToSplit(
  rule: BranchingRule,
  ...question: Parameters<BranchingRule>
): number {
  const index = rule(...question);
  if (question[1][index] === FREE) return index;
  throw new InputError(`the branching rule chose ${index}, which is not a free decision`);
}

/** The decision with the most MW in doubt or, where every share is whole, the cheapest to reverse. */
export const mostInDoubt: BranchingRule = ({ share, flipCost }, fixings, { units, demand }) => {
  const periods = demand.length;
  let best = -1;
  let bestScore = -Infinity;
  for (let index = 0; index < fixings.length; index++) {
    if (fixings[index] !== FREE) continue;
    const doubt = Math.min(share[index], 1 - share[index]);
    const score =
      doubt > WHOLE_SHARE
        ? doubt * (1 + valueAt(units[Math.floor(index / periods)].maxOutput, index % periods))
        : -(flipCost?.[index] ?? 0);
    if (best >= 0 && !(score > bestScore)) continue;
    best = index;
    bestScore = score;
  }
  return best;
};
