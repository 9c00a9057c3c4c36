export { loadFiles, readCaseAt } from './node/load-files';
export { writeAtomically } from './node/write-atomically';
