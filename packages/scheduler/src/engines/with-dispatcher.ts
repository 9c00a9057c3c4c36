import { scheduleCost } from '@switchcurve/cost-models';
import { FREE, type Incumbent, Interrupted } from '@switchcurve/model';
import type { NamedDispatcher } from '../modules/named';
import { type AcceptanceModules, AcceptanceSearch } from '../modules/refusals/acceptance';
import { findConflicts } from '../modules/refusals/conflicts';
import { type Answer, type SolveContext, withShareOfTime } from './context';
import { measure } from './measures';

/** Of the time left, what one solve after a refusal may use. */
const SHARE_PER_SOLVE = 0.5;

/**
 * Puts the engines' schedule to a named dispatcher, and searches on if it refuses. The bound stays
 * that of the case. `also` is another schedule that may be worth asking about.
 */
export async function dispatchedBy(
  dispatcher: NamedDispatcher,
  found: Answer,
  solveAgain: (context: SolveContext) => Promise<Answer>,
  context: SolveContext,
  also?: Incumbent,
): Promise<Answer> {
  if (!found.incumbent) return found;
  const { system, control, start } = context;
  // Where the engines go on past the default gap to the optimum, so does this search.
  const gap = measure(context).furtherNodes > 0 ? 0 : control.gap;
  const modules = acceptanceModules(dispatcher, solveAgain, context, found);
  const search = new AcceptanceSearch(system, modules, { ...control, gap });
  const free = new Int8Array(found.incumbent.commitment.length).fill(FREE);
  try {
    if (also && also !== found.incumbent) await search.offer(also);
    await search.run(start.fixings ?? free, found.incumbent);
  } catch (error) {
    if (!(error instanceof Interrupted)) throw error;
    if (!search.best && !dispatcher.hasRefused()) {
      const warning = `the solve stopped before the dispatcher "${dispatcher.name}" answered, so the outputs are the engine's own`;
      return { ...found, warnings: [...(found.warnings ?? []), warning] };
    }
  }
  const { best } = search;
  return {
    ...found,
    incumbent: best,
    stages: [...(found.stages ?? []), ...(best ? [{ name: 'dispatch', cost: best.cost }] : [])],
    modules: { ...found.modules, dispatcher: dispatcher.name },
  };
}

function acceptanceModules(
  dispatcher: NamedDispatcher,
  solveAgain: (context: SolveContext) => Promise<Answer>,
  context: SolveContext,
  { boundPrices }: Answer,
): AcceptanceModules {
  const { problem, system, options, control } = context;
  let prepared: ReturnType<NamedDispatcher['prepare']> | undefined;
  return {
    solve(fixings, gap) {
      const clock = withShareOfTime(control, SHARE_PER_SOLVE);
      return solveAgain({
        ...context,
        options: { ...options, gap: gap ?? options.gap },
        control: { ...clock, gap: gap ?? control.gap, report: () => {} },
        start: { fixings, prices: boundPrices },
      });
    },
    async load({ commitment, dispatch: known }) {
      prepared ??= dispatcher.prepare(problem, control);
      const dispatch = await (await prepared)(commitment, known);
      if (dispatch === 'infeasible') return undefined;
      return { commitment, dispatch, cost: scheduleCost(system, commitment, dispatch) };
    },
    conflictsIn: (refused) => findConflicts(dispatcher.unadapted, system, refused, control),
  };
}
