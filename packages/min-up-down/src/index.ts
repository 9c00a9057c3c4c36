export { type FeasibleDay, minUpDown, type MinUpDownOptions } from './min-up-down';
export { type PeriodCost, type PeriodSolver, periodSolver } from './period-solver';
export { type Amendment, type Timetable, timetableAt } from './timetable';
