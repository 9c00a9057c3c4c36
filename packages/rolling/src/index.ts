export type { LinearOptimum, LinearProgram, LinearSolver } from './linear';
export type { Part } from './part';
export { rollHorizon } from './on-demand';
export type { Rolled, RollingOptions } from './roll-horizon';
export { type Windows, windowsFor } from './windows';
