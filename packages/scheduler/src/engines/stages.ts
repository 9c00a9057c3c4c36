import { builtInBounder, builtInDispatcher } from '../modules/built-in';
import type { BounderName, DispatcherName } from '../options';
import type { Answer, SolveContext } from './context';
import { runInTurn, type SolveStage } from './in-turn';
import { inWindows } from './in-windows';
import { measure, type Measures } from './measures';
import { periodByPeriod } from './period-by-period';
import { analytic, decomposition, milp, treeSearch } from './runs';
import { STEERING } from './steering';

/** Solves with the built-in engines. Every stage keeps the fixings of `context.start`. */
export function searchWithBuiltIns(context: SolveContext): Promise<Answer> {
  const measures = measure(context);
  const { windows, fitsWhole } = measures;
  const whole = stagesFor(context, measures);
  if (!windows) return runInTurn(whole, context);

  // A long horizon is rolled first. Where the whole can then be searched, the windows' search is brief.
  const solveWindow = (window: SolveContext): Promise<Answer> =>
    runInTurn(stagesFor(window, measure(window), fitsWhole), window);
  const named = measures.decomposable ? decomposition(context) : milp(context);
  const rolled = { engine: inWindows(context, windows, named, solveWindow) };
  return runInTurn([rolled, ...(fitsWhole ? whole : [])], context);
}

/** The stages of a solve, in order. An engine that the user named is known to fit the problem. */
function stagesFor(context: SolveContext, measures: Measures, brief = false): SolveStage[] {
  const { engine = 'auto', branchingRule } = context.options;
  const { coupled, decisions, furtherNodes } = measures;

  const thesis = { engine: analytic(context) };
  const prices = { engine: decomposition(context, { maxNodes: 0 }) };
  const search = (maxNodes?: number): SolveStage => ({
    engine: decomposition(context, { maxNodes, furtherNodes }),
    skipWithin: furtherNodes > 0 ? 0 : undefined,
  });
  const wholeProgram = { engine: milp(context) };
  const further = furtherNodes > 0 ? [{ engine: milp(context, furtherNodes), gap: 0 }] : [];
  const eachPeriod = (stage: SolveStage): SolveStage => ({ engine: periodByPeriod(stage.engine) });
  const tree = (bounder: BounderName, dispatcher: DispatcherName): SolveStage => ({
    engine: treeSearch({
      bounder: builtInBounder(bounder, context),
      dispatcher: builtInDispatcher(dispatcher, context),
      branchingRule,
    }),
  });
  // Decomposition closes the gap by itself, unless rounding error leaves a node undecided.
  const lastNodes = tree('decomposition', 'ramp-aware');
  // On a small day without ramps, the thesis's heuristic often finds the optimum itself.
  const first = measures.analytic && furtherNodes > 0 ? [thesis] : [];

  // On a curve that rounding has bent, only the whole program proves more than its hull's bound.
  // prettier-ignore
  const table: [applies: boolean, stages: SolveStage[]][] = [
    [engine === 'analytic',                              [thesis]],
    [!!branchingRule && !measures.decomposable,          [{ engine: milp(context, 1) }, tree('highs', 'highs')]],
    [!coupled && engine === 'auto' && measures.analytic, [thesis, eachPeriod(wholeProgram)]],
    [!coupled && engine === 'decomposition',             [{ engine: decomposition(context) }, wholeProgram].map(eachPeriod)],
    [!coupled,                                           [eachPeriod(wholeProgram)]],
    [engine === 'milp' || !measures.decomposable,        [wholeProgram, ...further]],
    [brief,                                              [search(1), { ...wholeProgram, skipWithin: Infinity }]],
    [engine === 'decomposition',                         [search(), lastNodes]],
    [measures.bluntsCuts && decisions <= STEERING.fewDecisions, [prices, wholeProgram, ...further]],
    [decisions <= STEERING.veryFewDecisions,             [...first, search(STEERING.stubbornNodes), wholeProgram]],
  ];
  return table.find(([applies]) => applies)?.[1] ?? [...first, search(), wholeProgram];
}
