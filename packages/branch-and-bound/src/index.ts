export {
  branchAndBound,
  type BranchAndBoundOptions,
  type SearchEngine,
  type SearchOutcome,
} from './branch-and-bound';
