export { smallProblems } from '@switchcurve/conformance';
export { dispatchExactly, enumerate } from './oracle';
export { examplePath, hasShared, sharedPath } from './paths';
export { systemProgram } from './system-program';
export { type Extras, unit } from './unit';
