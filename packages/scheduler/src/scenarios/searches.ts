// These stand in a module of their own, so that a bundler can leave them out of a page's first load.
export { decomposeScenarios } from '@switchcurve/decomposition';
export { solveExtensiveForm } from '@switchcurve/milp';
