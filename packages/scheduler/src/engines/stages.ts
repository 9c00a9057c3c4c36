import { builtInBounder, builtInDispatcher } from '../modules/built-in';
import type { BounderName, DispatcherName } from '../options';
import type { Answer, SolveContext } from './context';
import { core } from './core';
import { finalDispatch, firstSchedule, safeSchedule } from './first-schedule/stages';
import { runInTurn, type SolveStage, turnOf } from './in-turn';
import { inWindows } from './in-windows';
import { measure, type Measures } from './measures';
import { periodByPeriod } from './period-by-period';
import { analytic, decomposition, milp, treeSearch } from './runs';
import { neverEmpty, untilStalled } from './safeguards';
import { STEERING } from './steering';

/** Solves with the built-in engines. Every stage keeps the fixings of `context.start`. */
export function searchWithBuiltIns(context: SolveContext): Promise<Answer> {
  const measures = measure(context);
  const { windows, fitsWhole } = measures;
  const whole = stagesFor(context, measures);
  if (!windows) return runInTurn([...whole, finalDispatch], context);

  // A long horizon is rolled first. Where the whole can then be searched, the windows' search is brief.
  const solveWindow = (window: SolveContext): Promise<Answer> =>
    runInTurn([...stagesFor(window, measure(window), fitsWhole), finalDispatch], window);
  const named = measures.decomposable ? decomposition(context) : milp(context);
  const rolled = turnOf(inWindows(context, windows, named, solveWindow));
  const first = (context.options.engine ?? 'auto') === 'auto' ? [firstSchedule] : [];
  return runInTurn([...first, rolled, ...(fitsWhole ? whole : []), finalDispatch], context);
}

/**
 * The stages of a solve, in order, from the first row that applies. A stage is skipped once the gap
 * is met. An engine that the user named is known to fit the problem.
 */
function stagesFor(context: SolveContext, measures: Measures, brief = false): SolveStage[] {
  const { engine = 'auto', branchingRule } = context.options;
  const { coupled, decisions, furtherNodes } = measures;
  const few = decisions <= STEERING.fewDecisions;

  const thesis = turnOf(analytic(context));
  // It begins with the prices, and keeps their columns and cuts for its tree.
  const search = (maxNodes?: number): SolveStage =>
    turnOf(
      decomposition(context, { maxNodes, furtherNodes }),
      furtherNodes ? { skipWithin: STEERING.furtherGapPerDecision * decisions } : {},
    );
  const leastSeconds = few ? 0 : STEERING.secondsPerDecision * decisions;
  const wholeProgram = turnOf(milp(context), { leastSeconds });
  const further = furtherNodes > 0 ? [turnOf(milp(context, furtherNodes), { gap: 0 })] : [];
  // On a curve that rounding has bent, only the program proves more than the bound of its hull.
  const eachProgram = turnOf(periodByPeriod(milp(context)));
  const eachDecomposed = turnOf(periodByPeriod(decomposition(context)));
  const tree = (bounder: BounderName, dispatcher: DispatcherName): SolveStage =>
    turnOf(
      treeSearch({
        bounder: builtInBounder(bounder, context),
        dispatcher: builtInDispatcher(dispatcher, context),
        branchingRule,
      }),
    );
  // Decomposition closes the gap by itself, unless rounding error leaves a node undecided.
  const lastNodes = measures.pricedExactly ? tree('decomposition', 'ramp-aware') : wholeProgram;
  // On a small day without ramps or start costs, the thesis's method comes very near the optimum.
  const suitsThesis = measures.analytic && !context.features.includes('start-costs');
  const first = suitsThesis && furtherNodes > 0 ? thesis : firstSchedule;
  const hurried = engine === 'auto' && context.control.gap >= 1 ? [firstSchedule] : [];
  const whileItGains = (maxNodes?: number): SolveStage =>
    neverEmpty(untilStalled(search(maxNodes)));

  // prettier-ignore
  const table: [applies: boolean, stages: SolveStage[]][] = [
    [engine === 'analytic',         [thesis]],
    [!!branchingRule && !measures.pricedExactly,
                                    [turnOf(milp(context, 1)), tree('highs', 'highs')]],
    [engine === 'milp',             coupled ? [wholeProgram, ...further] : [eachProgram]],
    [brief && coupled && (few ? measures.pricedExactly : measures.decomposable),
                                    [...hurried, search(1), turnOf(milp(context), { skipWithin: 1 })]],
    [engine === 'decomposition',    coupled ? [search(), lastNodes] : [eachDecomposed, eachProgram]],
    [!coupled && measures.analytic, [thesis, eachProgram]],
    [!coupled,                      [firstSchedule, eachProgram]],
    [measures.linear,               [firstSchedule, wholeProgram]],
    [few && (measures.entangled || !measures.pricedExactly),
                                    [firstSchedule, wholeProgram, ...further]],
    [few,                           [first, whileItGains(stubbornNodes(measures)), wholeProgram]],
    [!measures.decomposable,        [firstSchedule, safeSchedule, core, wholeProgram]],
  ];
  const large = [firstSchedule, whileItGains(), core, search(), wholeProgram];
  return table.find(([applies]) => applies)?.[1] ?? large;
}

/** The nodes after which HiGHS takes over a small problem. */
function stubbornNodes({ bluntsCuts, decisions }: Measures): number | undefined {
  if (bluntsCuts) return STEERING.stubbornNodesWithBluntCuts;
  return decisions <= STEERING.veryFewDecisions ? STEERING.stubbornNodes : undefined;
}
