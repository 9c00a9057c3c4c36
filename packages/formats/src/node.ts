export { loadFiles, loadStream, readCaseAt } from './node/load-files';
export { protectInputs } from './node/protect-inputs';
export { writeAtomically } from './node/write-atomically';
