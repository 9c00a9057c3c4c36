export { checkBounder } from './check-bounder';
export { checkCostModel } from './check-cost-model';
export { checkDispatcher } from './check-dispatcher';
export { ConformanceError } from './conformance-error';
export { type SmallProblemOptions, smallProblems } from './problems/small-problems';
export type { CheckOptions } from './trials';
