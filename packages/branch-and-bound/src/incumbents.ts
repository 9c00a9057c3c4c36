import { keepsOnOffRules, scheduleCost } from '@switchcurve/cost-models';
import type { Commitment, Control, DispatchFunction, Incumbent, System } from '@switchcurve/model';
import { costAboveHulls } from './humps';

export interface Incumbents {
  best: Incumbent | undefined;
  /** The bound from which a node holds nothing worth finding. */
  cutoff: number;
  /**
   * Dispatches a commitment, and keeps it if it is the cheapest so far. Returns the least that the
   * commitment can cost, if the dispatcher is right.
   */
  offer(commitment: Commitment): Promise<number>;
}

/** The relative gap that stands for none: well above rounding, and well under `OPTIMAL_GAP`. */
const LEAST_GAP = 1e-10;
/** The memory for commitments already dispatched. */
const MEMORY_BYTES = 8 * 2 ** 20;
const ENTRY_OVERHEAD_BYTES = 50;

export function incumbents(
  system: System,
  { dispatchOf, followsHumps }: { dispatchOf: DispatchFunction; followsHumps: boolean },
  control: Control,
  first: Incumbent | undefined,
): Incumbents {
  // A hair inside the gap, so that rounding cannot leave the result outside it.
  const gap = Math.max(LEAST_GAP, control.gap - LEAST_GAP);
  const cutoffOf = ({ cost }: Incumbent): number => cost - gap * Math.abs(cost);
  const tried = new Map<string, number>();
  const decoder = new TextDecoder();

  const dispatchAndKeep = async (commitment: Commitment): Promise<number> => {
    const dispatch = await dispatchOf(commitment);
    if (dispatch === 'infeasible') return Infinity;
    const cost = scheduleCost(system, commitment, dispatch);
    if (cost < (found.best?.cost ?? Infinity)) {
      // Copied, since a dispatcher may use its buffer again.
      const output = new Float64Array(dispatch.output);
      found.best = { commitment, dispatch: { ...dispatch, output }, cost };
      found.cutoff = cutoffOf(found.best);
      control.report({ cost });
    }
    return followsHumps ? cost : cost - costAboveHulls(system, { commitment, dispatch, cost });
  };

  const found: Incumbents = {
    best: first,
    cutoff: first ? cutoffOf(first) : Infinity,
    async offer(commitment) {
      const key = decoder.decode(commitment);
      let least = tried.get(key);
      if (least !== undefined) return least;
      if (tried.size * (key.length + ENTRY_OVERHEAD_BYTES) > MEMORY_BYTES) tried.clear();
      least = keepsOnOffRules(system, commitment) ? await dispatchAndKeep(commitment) : Infinity;
      tried.set(key, least);
      return least;
    },
  };
  return found;
}
