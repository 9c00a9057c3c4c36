export { decompositionBounder } from './bounder';
export { rampDispatcher } from './dispatcher';
export { decompositionEngine } from './engine';
export type { DecompositionOptions } from './options';
export { bestProfits } from './profits';
