export { bestOutput, type ConvexCost, convexCost, convexCosts, costAt } from './convex-cost';
export { curveValue, runningCurve } from './curve';
export { scheduleCost, switchingCost } from './schedule-cost';
export { startCostAfter } from './start-cost';
