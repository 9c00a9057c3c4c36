import { type BranchingRule, FREE, type Problem } from '@switchcurve/model';
import { show } from '../words';
import { blaming } from './module-error';

/** A user's branching rule, working on copies. Any free decision is a sound one to split on. */
export function guardBranchingRule(rule: BranchingRule): BranchingRule {
  const blame = blaming('branching rule', rule.name || '(unnamed)');
  const copies = new WeakMap<Problem, Problem>();
  return (bound, fixings, problem) => {
    const copy = copies.get(problem) ?? structuredClone(problem);
    copies.set(problem, copy);
    let index: number;
    try {
      index = rule(structuredClone(bound), fixings.slice(), copy);
    } catch (cause) {
      throw blame(`failed: ${cause instanceof Error ? cause.message : show(cause)}`, { cause });
    }
    if (Number.isInteger(index) && fixings[index] === FREE) return index;
    throw blame(`chose ${show(index)}, which is not the index of a free decision`);
  };
}
