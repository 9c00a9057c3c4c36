import { keepsOnOffRules, scheduleCost } from '@switchcurve/cost-models';
import type { Commitment, Control, DispatchFunction, Incumbent, System } from '@switchcurve/model';

export interface Incumbents {
  best: Incumbent | undefined;
  /** The bound from which a node holds nothing worth finding. */
  cutoff: number;
  /** Dispatches a commitment, and keeps it if it is the cheapest so far. */
  offer(commitment: Commitment): Promise<void>;
}

/** The relative gap that stands for none: well above rounding, and well under `OPTIMAL_GAP`. */
const LEAST_GAP = 1e-10;
/** The memory for commitments already dispatched. */
const MEMORY_BYTES = 8 * 2 ** 20;
const ENTRY_OVERHEAD_BYTES = 50;

export function incumbents(
  system: System,
  dispatchOf: DispatchFunction,
  control: Control,
  first: Incumbent | undefined,
): Incumbents {
  // A hair inside the gap, so that rounding cannot leave the result outside it.
  const gap = Math.max(LEAST_GAP, control.gap - LEAST_GAP);
  const cutoffOf = ({ cost }: Incumbent): number => cost - gap * Math.abs(cost);
  const tried = new Set<string>();
  const decoder = new TextDecoder();

  const found: Incumbents = {
    best: first,
    cutoff: first ? cutoffOf(first) : Infinity,
    async offer(commitment) {
      const key = decoder.decode(commitment);
      if (tried.has(key)) return;
      if (tried.size * (key.length + ENTRY_OVERHEAD_BYTES) > MEMORY_BYTES) tried.clear();
      tried.add(key);
      if (!keepsOnOffRules(system, commitment)) return;
      const dispatch = await dispatchOf(commitment);
      if (dispatch === 'infeasible') return;
      const cost = scheduleCost(system, commitment, dispatch);
      if (found.best && found.best.cost <= cost) return;
      // Copied, since a dispatcher may use its buffer again.
      const output = new Float64Array(dispatch.output);
      found.best = { commitment, dispatch: { ...dispatch, output }, cost };
      found.cutoff = cutoffOf(found.best);
      control.report({ cost });
    },
  };
  return found;
}
