import type { Bounder, Dispatcher, Incumbent, Problem } from '@switchcurve/model';
import { type SolveContext, requireFeatures } from '../engines/context';
import { builtInBounder, builtInDispatcher } from './built-in';
import { guardBounder } from './guard-bounder';
import { guardDispatcher } from './guard-dispatcher';
import { checkModule } from './shapes';

/** The dispatcher that the options name, if any. A user's own is guarded. */
export function namedDispatcher(context: SolveContext): Dispatcher | undefined {
  const named = context.options.dispatcher;
  if (named === undefined) return undefined;
  if (typeof named !== 'string') checkModule('dispatcher', named);
  const dispatcher =
    typeof named === 'string' ? builtInDispatcher(named, context) : guardDispatcher(named, context);
  requireFeatures('dispatcher', dispatcher, context);
  return dispatcher;
}

/** The bounder that the options name, if any. A user's own is guarded. */
export function namedBounder(
  context: SolveContext,
  findWitness: (problem: Problem) => Promise<Incumbent | undefined>,
): Bounder | undefined {
  const named = context.options.bounder;
  if (named === undefined) return undefined;
  if (typeof named !== 'string') checkModule('bounder', named);
  const bounder =
    typeof named === 'string'
      ? builtInBounder(named, context)
      : guardBounder(named, context, findWitness);
  requireFeatures('bounder', bounder, context);
  return bounder;
}
