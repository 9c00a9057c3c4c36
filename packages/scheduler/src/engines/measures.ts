import type { Feature } from '@switchcurve/model';
import { type Windows, windowsFor } from '@switchcurve/rolling';
import { handles, type SolveContext } from './context';
import { analytic, decomposition } from './runs';
import { STEERING } from './steering';

/** These let a mix slip round decomposition's cuts, which see one period's capacity at a time. */
const BLUNTING: readonly Feature[] = [
  'network',
  'areas',
  'storage',
  'reserve-products',
  'largest-unit-reserve',
  'energy-limits',
  'start-limits',
];

/** What the choice of stages looks at. */
export interface Measures {
  readonly coupled: boolean;
  /** On/off decisions. */
  readonly decisions: number;
  /** Whether the switching curves describe each period exactly. */
  readonly analytic: boolean;
  readonly decomposable: boolean;
  readonly bluntsCuts: boolean;
  /** How many nodes to search for the optimum once the default gap is met. */
  readonly furtherNodes: number;
  /** Given where the horizon is long, and the engine may roll it. */
  readonly windows: Windows | undefined;
  /** Whether a long horizon is worth searching whole, once it has been rolled. */
  readonly fitsWhole: boolean;
}

export function measure(context: SolveContext): Measures {
  const { system, features, coupled, options } = context;
  const decisions = system.units.length * system.periods;
  const nodes = Math.floor(STEERING.furtherWork / Math.max(1, decisions));
  // The trajectory walk cannot follow penalty factors, which leaves `analytic` slow to prove them.
  const walkable = system.problem.units.every(({ penaltyFactor = 1 }) => penaltyFactor === 1);
  const mayRoll = coupled && options.engine !== 'analytic' && options.engine !== 'milp';
  return {
    coupled,
    decisions,
    analytic: (coupled || walkable) && handles(analytic(context), context),
    decomposable: handles(decomposition(context), context),
    bluntsCuts: features.some((feature) => BLUNTING.includes(feature)),
    furtherNodes: options.gap === undefined && nodes >= STEERING.fewestFurtherNodes ? nodes : 0,
    windows: mayRoll ? windowsFor(system) : undefined,
    fitsWhole: system.periods <= STEERING.mostPeriodsWhole,
  };
}
