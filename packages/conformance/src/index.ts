export { type SmallProblemOptions, smallProblems } from './problems/small-problems';
