export { analyse, type AnalysisOptions } from './analysis/analyse';
export type * from './analysis/types';
export { switchingCurveBounder } from './bound/bounder';
export { spreadPrices } from './spread-prices';
