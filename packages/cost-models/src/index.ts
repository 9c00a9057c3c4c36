export {
  bestOutput,
  type ConvexCost,
  convexCost,
  convexCosts,
  costAt,
  mapConvexCosts,
} from './convex-cost';
export { curveValue, runningCurve } from './curve';
export { scheduleCost, switchingCost } from './schedule-cost';
export { startCostAfter } from './start-cost';
export { heatRateCost, piecewiseCost, quadraticCost } from './cost-model';
export { keepsOnOffRules } from './on-off-rules';
export { tabulate, type TabulateOptions } from './tabulate';
export { narrowFixings } from './narrow-fixings';
export { earlierFixings } from './earlier-fixings';
