import { equalIncrementalCost } from '@switchcurve/dispatch';
import {
  type Bounder,
  type Dispatcher,
  type Engine,
  type Feature,
  OFFER_FEATURES,
} from '@switchcurve/model';
import { switchingCurveBounder } from '@switchcurve/switching-curves';
import type { Parts } from './hour';
import { solveByPeriod } from './pipeline';

export interface AnalyticOptions extends Pick<Parts, 'branchingRule' | 'swapsLikeUnits'> {
  /** Both are prepared on one period at a time. Default: switching curves. */
  readonly bounder?: Bounder;
  /** Default: equal incremental cost. */
  readonly dispatcher?: Dispatcher;
  /** Whether the dispatcher's answer is proof about a commitment. Default: only the built-in one's. */
  readonly trustDispatcher?: boolean;
  /** False is the thesis's mode without branching. Default true. */
  readonly branching?: boolean;
}

/** The pipeline's own work: its modules never see these. */
const ACROSS_PERIODS: readonly Feature[] = ['minimum-times', 'start-costs', 'varying-start-costs'];

/** What a period can have, provided that both modules handle it. */
const WITHIN_A_PERIOD: readonly Feature[] = [
  'reserve',
  'reserve-products',
  'largest-unit-reserve',
  'reserve-shortfall',
  'piecewise-costs',
  'heat-rate-costs',
  'non-convex-costs',
  'varying-units',
  'fixed-status',
  'losses',
  ...OFFER_FEATURES,
  'short-periods',
  'long-periods',
  'emission-prices',
];

/** The thesis's pipeline: switching curves, a search in each period, then the dynamic heuristic. */
export function analyticEngine(options: AnalyticOptions = {}): Engine {
  const { bounder = switchingCurveBounder(), dispatcher = equalIncrementalCost() } = options;
  const { trustDispatcher = options.dispatcher === undefined, branching = true } = options;
  const handled = WITHIN_A_PERIOD.filter((feature) =>
    [bounder, dispatcher].every(({ features }) => features.includes(feature)),
  );
  return {
    name: 'analytic',
    features: [...handled, ...ACROSS_PERIODS],
    solve: (problem, control, start = {}) =>
      solveByPeriod(
        problem,
        { ...options, bounder, dispatcher, trustDispatcher, branching },
        control,
        start,
      ),
  };
}
