import { earlierFixings } from '@switchcurve/cost-models';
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
  type Prices,
  type Problem,
  type WarmStart,
} from '@switchcurve/model';
import { mostInDoubt } from './branching-rule';
import { type Collaborators, expand, type FixingsNode } from './expand';
import { incumbents } from './incumbents';
import { likeUnits } from './like-units';
import { propagate, ruledUnits } from './propagate';
import { Tree } from './tree';

/** Staying with a child finds schedules sooner, but here a node is cheap, so the search soon turns back. */
const PLUNGE = 0.25;
/** Fractional shares are rounded at the root, and then at one node in so many. */
const NODES_PER_ROUNDING = 16;
/**
 * A leaf that an untrusted dispatcher could not close caps the bound. Once every open node is
 * above it, only the schedule can still improve, and that gets this many more nodes.
 */
const NODES_PAST_THE_BOUND = 1000;

/** The modules that the search works with, and how far it may go. */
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
  /**
   * Whether one of two units that are alike may stand for the other, which shortens the search.
   * Turn it off for a dispatcher whose own rules tell them apart. Default true.
   */
  readonly swapsLikeUnits?: boolean;
}

/** An outcome, with the size of the search that found it. */
export interface SearchOutcome extends Outcome {
  /** The calls made to the bounder. */
  readonly nodes: number;
  /** False where a limit on nodes or time ended the search. */
  readonly finished: boolean;
}

/** An engine whose outcome also says how its search went. */
export interface SearchEngine extends Engine {
  solve(problem: Problem, control: Control, start?: WarmStart): Promise<SearchOutcome>;
}

/** A best-first search over the on/off decisions. It handles what both of its modules do. */
export function branchAndBound(options: BranchAndBoundOptions): SearchEngine {
  const { bounder, dispatcher, branchingRule = mostInDoubt } = options;
  const { maxNodes = Infinity, trustDispatcher = true, swapsLikeUnits = true } = options;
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

      let boundPrices: Prices | undefined;
      let parts: Collaborators;
      try {
        const boundOf = await bounder.prepare(problem, control);
        const dispatchOf = await dispatcher.prepare(problem, control);
        const followsHumps = dispatcher.features.includes('non-convex-costs');
        parts = {
          system,
          async boundOf(fixings, cutoff) {
            const bound = await boundOf(fixings, cutoff);
            if (fixings === root && bound !== 'infeasible') boundPrices = bound.prices;
            return bound;
          },
          found: incumbents(system, { dispatchOf, followsHumps }, control, incumbent),
          branchingRule,
          trustDispatcher,
          ruled,
          likeUnits: swapsLikeUnits ? likeUnits(system) : () => ({ before: [], after: [] }),
        };
        const earlier = earlierFixings(system, start);
        if (earlier && !earlier.includes(FREE)) await parts.found.offer(new Uint8Array(earlier));
      } catch (error) {
        if (!(error instanceof Interrupted)) throw error;
        return { incumbent, lowerBound: -Infinity, nodes: 0, finished: false };
      }
      const outcome = await search(root, parts, control, maxNodes);
      return { ...outcome, boundPrices };
    },
  };
}

async function search(
  root: Fixings,
  parts: Collaborators,
  control: Control,
  maxNodes: number,
): Promise<SearchOutcome> {
  const { found } = parts;
  const tree: Tree<FixingsNode> = new Tree(
    { fixings: root, depth: 0, lowerBound: -Infinity },
    {
      expand: (node) => expand(node, tree.nodes % NODES_PER_ROUNDING === 1, parts),
      cutoff: () => found.cutoff,
      plunge: PLUNGE,
      nodeBytes: root.length,
    },
  );
  const proved = (): number => Math.min(tree.lowerBound, found.best?.cost ?? Infinity);
  const outcome = (finished: boolean): SearchOutcome => ({
    incumbent: found.best,
    lowerBound: proved(),
    nodes: tree.nodes,
    finished,
  });

  try {
    for (let past = 0; !tree.isDone && past < NODES_PAST_THE_BOUND; ) {
      if (tree.nodes >= maxNodes || control.shouldStop()) return outcome(false);
      await tree.grow();
      if (!parts.trustDispatcher && found.best && tree.isCapped) past++;
      if (proved() < Infinity) control.report({ lowerBound: proved() });
      const pause = control.pause();
      if (pause) await pause;
    }
  } catch (error) {
    if (!(error instanceof Interrupted)) throw error;
    return outcome(false);
  }
  return outcome(true);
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
