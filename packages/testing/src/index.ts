export { examplePath, hasShared, sharedPath } from './paths';
