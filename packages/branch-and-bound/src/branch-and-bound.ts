import {
  type Bounder,
  type BranchingRule,
  compile,
  type Control,
  type Dispatcher,
  type Engine,
  type Fixings,
  FREE,
  type Incumbent,
  InputError,
  Interrupted,
  type Outcome,
  type Problem,
  type WarmStart,
} from '@switchcurve/model';
import { bestFirst } from './best-first';
import { mostInDoubt } from './branching-rule';
import type { Search } from './expand';
import { incumbents } from './incumbents';
import { likeUnits } from './like-units';
import { propagate, ruledUnits } from './propagate';

export interface BranchAndBoundOptions {
  readonly bounder: Bounder;
  readonly dispatcher: Dispatcher;
  /** Default: the decision with the most MW in doubt. */
  readonly branchingRule?: BranchingRule;
  /** The most calls to the bounder. Default none. */
  readonly maxNodes?: number;
  /**
   * Whether the dispatcher's cost, or its "infeasible", is proof about a commitment. If not, the
   * lower bound rests on the bounder alone. Default true.
   */
  readonly trustDispatcher?: boolean;
}

export interface SearchOutcome extends Outcome {
  /** The calls made to the bounder. */
  readonly nodes: number;
  /** False where a limit on nodes or time ended the search. */
  readonly finished: boolean;
}

export interface SearchEngine extends Engine {
  solve(problem: Problem, control: Control, start?: WarmStart): Promise<SearchOutcome>;
}

/** A best-first search over the on/off decisions. It handles what both of its modules do. */
export function branchAndBound(options: BranchAndBoundOptions): SearchEngine {
  const { bounder, dispatcher, branchingRule = mostInDoubt } = options;
  const { maxNodes = Infinity, trustDispatcher = true } = options;
  if (!(maxNodes >= 0)) throw new InputError(`maxNodes: expected 0 or more, got ${maxNodes}`);

  return {
    name: 'branch-and-bound',
    features: bounder.features.filter((feature) => dispatcher.features.includes(feature)),
    async solve(problem, control, start = {}) {
      const system = compile(problem);
      const ruled = ruledUnits(system);
      const root = rootFixings(system.units.length * system.periods, start.fixings);
      const incumbent = keeping(root, start.incumbent);
      if (!propagate(system, ruled, root))
        return { lowerBound: Infinity, nodes: 0, finished: true };

      let search: Search;
      try {
        search = {
          system,
          boundOf: await bounder.prepare(problem, control),
          found: incumbents(system, await dispatcher.prepare(problem, control), control, incumbent),
          branchingRule,
          trustDispatcher,
          ruled,
          likeUnits: likeUnits(system),
          nodes: 0,
          closedBound: Infinity,
          rootPrices: undefined,
        };
      } catch (error) {
        if (!(error instanceof Interrupted)) throw error;
        return { incumbent, lowerBound: -Infinity, nodes: 0, finished: false };
      }
      const { lowerBound, finished } = await bestFirst(root, search, control, maxNodes);
      const { found, nodes, rootPrices } = search;
      return { incumbent: found.best, lowerBound, boundPrices: rootPrices, nodes, finished };
    },
  };
}

function rootFixings(decisions: number, given: Fixings | undefined): Fixings {
  if (given && given.length !== decisions) {
    throw new InputError(`fixings: expected ${decisions} decisions, got ${given.length}`);
  }
  return given?.slice() ?? new Int8Array(decisions).fill(FREE);
}

function keeping(fixings: Fixings, incumbent: Incumbent | undefined): Incumbent | undefined {
  const keeps = incumbent?.commitment.every((state, index) => fixings[index] !== 1 - state);
  return keeps ? incumbent : undefined;
}
