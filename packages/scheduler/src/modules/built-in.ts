import { equalIncrementalCost } from '@switchcurve/dispatch';
import { type Bounder, type Dispatcher, featuresOf, type Problem } from '@switchcurve/model';
import { dcGrid } from '@switchcurve/network';
import { switchingCurveBounder } from '@switchcurve/switching-curves';
import type { SolveContext } from '../engines/context';
import { highsLinearSolver } from '@switchcurve/milp';
import { type BounderName, type DispatcherName, DISPATCHERS } from '../options';
import type { Platform } from '../platform';
import { lackedBy } from './adapters/without-rules';

export function builtInDispatcher(
  name: DispatcherName,
  { platform }: Pick<SolveContext, 'platform'>,
): Dispatcher {
  switch (name) {
    case 'equal-incremental-cost':
      return equalIncrementalCost();
    case 'ramp-aware':
      return platform.rampDispatcher({
        grid: dcGrid,
        hourly: equalIncrementalCost(),
        linearSolver: highsLinearSolver(),
      });
    case 'highs':
      return platform.highsDispatcher({ grid: dcGrid });
  }
}

export function builtInBounder(name: BounderName, { platform }: SolveContext): Bounder {
  switch (name) {
    case 'switching-curves':
      return switchingCurveBounder();
    case 'decomposition':
      return platform.decompositionBounder({ grid: dcGrid, linearSolver: highsLinearSolver() });
    case 'highs':
      return platform.highsBounder({ grid: dcGrid });
  }
}

/** The quickest built-in dispatcher that handles the features. */
export function dispatcherFor(context: Pick<SolveContext, 'platform' | 'features'>): Dispatcher {
  const fitting = DISPATCHERS.find(
    (name) => lackedBy(builtInDispatcher(name, context), context.features).length === 0,
  );
  return builtInDispatcher(fitting ?? 'highs', context);
}

/** Finds a built-in dispatcher for any problem, as the reference of an adapter. */
export function dispatcherOn(platform: Platform): (problem: Problem) => Dispatcher {
  return (problem) => dispatcherFor({ platform, features: featuresOf(problem) });
}
