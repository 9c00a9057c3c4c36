export {
  branchAndBound,
  type BranchAndBoundOptions,
  type SearchEngine,
  type SearchOutcome,
} from './branch-and-bound';
export { decisionToSplit } from './branching-rule';
export type { TreeNode } from './open-nodes';
export { type Expansion, type SearchSpace, Tree } from './tree';
export { cheapestCover, type CoverItem } from './cheapest-cover';
