import { branchAndBound, type BranchAndBoundOptions } from '@switchcurve/branch-and-bound';
import type { EngineOptions } from '@switchcurve/decomposition';
import { equalIncrementalCost } from '@switchcurve/dispatch';
import { highsLinearSolver } from '@switchcurve/milp';
import type { Engine, Outcome, Stage } from '@switchcurve/model';
import { dcGrid } from '@switchcurve/network';
import { analyticEngine } from './analytic';
import type { Answer, SolveContext } from './context';

/** An engine, with the names of the modules that it works with. */
export interface WiredEngine extends Engine {
  readonly dispatcher: string;
  readonly bounder: string;
}

/** The modules of a tree search, and how far it may rely on them. */
export type Parts = Omit<BranchAndBoundOptions, 'maxNodes'>;

export function analytic({ options }: SolveContext, parts: Partial<Parts> = {}): WiredEngine {
  return {
    ...analyticEngine({
      ...parts,
      branching: options.branching,
      branchingRule: options.branchingRule,
    }),
    name: 'analytic',
    dispatcher: parts.dispatcher?.name ?? 'equal-incremental-cost',
    bounder: parts.bounder?.name ?? 'switching-curves',
  };
}

type Effort = Pick<EngineOptions, 'maxNodes' | 'furtherNodes'>;

export function decomposition(
  { platform, options, nodeBounder }: SolveContext,
  effort: Effort = {},
): WiredEngine {
  const hourly = equalIncrementalCost();
  const engine = platform.decompositionEngine({
    grid: dcGrid,
    hourly,
    linearSolver: highsLinearSolver(),
    ...effort,
    threads: options.threads,
    branchingRule: options.branchingRule,
    bounder: nodeBounder,
  });
  return { ...engine, name: 'decomposition', dispatcher: 'ramp-aware', bounder: 'decomposition' };
}

export function milp({ platform }: SolveContext, maxNodes?: number): WiredEngine {
  const engine = platform.highsEngine({ grid: dcGrid, maxNodes });
  return { ...engine, name: 'milp', dispatcher: 'highs', bounder: 'highs' };
}

/** Branch and bound over the whole horizon. */
export function treeSearch(parts: Parts, maxNodes?: number): WiredEngine {
  return {
    ...branchAndBound({ ...parts, maxNodes }),
    name: 'branch-and-bound',
    dispatcher: parts.dispatcher.name,
    bounder: parts.bounder.name,
  };
}

export async function run(
  engine: WiredEngine,
  { problem, control, start }: SolveContext,
): Promise<Answer> {
  const { name, dispatcher, bounder } = engine;
  const outcome = await engine.solve(problem, control, start);
  const stages = (outcome.stages ?? asOneStage(outcome)).map((stage) => ({
    ...stage,
    engine: name,
  }));
  return { ...outcome, stages, modules: { engine: name, dispatcher, bounder } };
}

function asOneStage({ incumbent, lowerBound }: Outcome): Stage[] {
  if (!incumbent) return [];
  return [{ name: 'search', cost: incumbent.cost, ...(lowerBound > -Infinity && { lowerBound }) }];
}
