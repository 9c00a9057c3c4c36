export type { LinearOptimum, LinearProgram, LinearSolver } from './linear';
export type { Part } from './part';
export { type Rolled, rollHorizon, type RollingOptions } from './roll-horizon';
export { type Windows, windowsFor } from './windows';
