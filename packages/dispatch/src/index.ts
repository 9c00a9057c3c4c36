export { equalIncrementalCost } from './equal-incremental-cost';
export { type SharedLoad, shareLoad } from './share-load';
