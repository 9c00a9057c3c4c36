export { type FeasibleDay, minUpDown, type MinUpDownOptions } from './min-up-down';
export type { PeriodCost, PeriodSolver } from './period-solver';
