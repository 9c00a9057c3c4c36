import { type Feature, FREE, type System } from '@switchcurve/model';
import { type Windows, windowsFor } from '@switchcurve/rolling';
import { builtInBounder } from '../modules/built-in';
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

/** These bring whole-number decisions besides on and off. */
const WHOLE_NUMBERS: readonly Feature[] = [
  'non-convex-costs',
  'curved-fuel-limits',
  'storage-modes',
];

/** What the choice of stages looks at. */
export interface Measures {
  readonly coupled: boolean;
  /** On/off decisions. */
  readonly decisions: number;
  /** Whether rules and fixings leave no whole-number decision open. */
  readonly linear: boolean;
  /** Whether the rows that couple the units outnumber them, which leaves prices little to separate. */
  readonly entangled: boolean;
  /** Whether the switching curves describe each period exactly. */
  readonly analytic: boolean;
  readonly decomposable: boolean;
  /** Whether prices see all of the problem, and not just the hull of a cost or of a store's modes. */
  readonly pricedExactly: boolean;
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
    linear: isLinear(context),
    entangled: couplingRows(system) >= STEERING.entangledRows * decisions,
    analytic: (coupled || walkable) && handles(analytic(context), context),
    decomposable: handles(decomposition(context), context),
    pricedExactly: handles(builtInBounder('decomposition', context), context),
    bluntsCuts: features.some((feature) => BLUNTING.includes(feature)),
    furtherNodes: options.gap === undefined && nodes >= STEERING.fewestFurtherNodes ? nodes : 0,
    windows: mayRoll ? windowsFor(system) : undefined,
    fitsWhole: system.periods <= STEERING.mostPeriodsWhole,
  };
}

function isLinear({ system, features, start }: SolveContext): boolean {
  const { units, periods } = system;
  if (features.some((feature) => WHOLE_NUMBERS.includes(feature))) return false;
  return units.every(({ mustBeOn, mustBeOff }, unit) =>
    mustBeOn.every(
      (on, period) =>
        on || mustBeOff[period] || (start.fixings?.[unit * periods + period] ?? FREE) !== FREE,
    ),
  );
}

/** Those that always hold. A line's row is added only once it is broken. */
function couplingRows({ problem, periods, nodes, reserves, blocks, groupLimits }: System): number {
  const own = blocks.reduce((sum, { rows }) => sum + rows.length, 0);
  const balances = problem.network ? 1 : nodes.length;
  return periods * (balances + reserves.length + own) + groupLimits.length;
}
