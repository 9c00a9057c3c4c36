export { equalIncrementalCost } from './equal-incremental-cost';
export { type SharedLoad, shareLoad } from './share-load';
export { withBlocksAtRest } from './forward/at-rest';
export { type ForwardDispatch, forwardDispatcher, type Strain } from './forward/forward-dispatch';
