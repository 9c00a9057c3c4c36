export { decompositionBounder } from './bounder';
export { rampDispatcher } from './dispatcher';
export { decompositionEngine, type EngineOptions } from './engine';
export type { DecompositionOptions } from './options';
export { bestProfits } from './profits';
export {
  decomposeScenarios,
  type ScenarioOptions,
  type ScenarioOutcome,
} from './scenarios/decompose';
