import { equalIncrementalCost } from '@switchcurve/dispatch';
import type { Bounder, Dispatcher } from '@switchcurve/model';
import { dcGrid } from '@switchcurve/network';
import { switchingCurveBounder } from '@switchcurve/switching-curves';
import { handles, type SolveContext } from '../engines/context';
import { type BounderName, type DispatcherName, DISPATCHERS } from '../options';

export function builtInDispatcher(name: DispatcherName, { platform }: SolveContext): Dispatcher {
  switch (name) {
    case 'equal-incremental-cost':
      return equalIncrementalCost();
    case 'ramp-aware':
      return platform.rampDispatcher({ grid: dcGrid, hourly: equalIncrementalCost() });
    case 'highs':
      return platform.highsDispatcher({ grid: dcGrid });
  }
}

export function builtInBounder(name: BounderName, { platform }: SolveContext): Bounder {
  switch (name) {
    case 'switching-curves':
      return switchingCurveBounder();
    case 'decomposition':
      return platform.decompositionBounder({ grid: dcGrid });
    case 'highs':
      return platform.highsBounder({ grid: dcGrid });
  }
}

/** The quickest built-in dispatcher that handles the solve's problem. */
export function dispatcherFor(context: SolveContext): Dispatcher {
  const fitting = DISPATCHERS.find((name) => handles(builtInDispatcher(name, context), context));
  return builtInDispatcher(fitting ?? 'highs', context);
}
