/** MW that one supplier can add, at an incremental cost that rises in a straight line. */
export interface Tranche {
  /** The index of the unit or source that it belongs to. */
  readonly owner: number;
  readonly width: number;
  /** Per MWh, at its bottom and its top. Equal for a step. */
  readonly low: number;
  readonly high: number;
  /** MW delivered for each MW. */
  readonly delivery: number;
  /** MW of reserve used up by each MW: 1 for a unit, 0 for a source that holds none. */
  readonly headroom: number;
}

/** The MW taken from each tranche, with their cost for an hour and the reserve that they use up. */
export interface Loading {
  readonly taken: readonly number[];
  readonly cost: number;
  readonly headroomUsed: number;
}

export function loadingOf(tranches: readonly Tranche[], taken: readonly number[]): Loading {
  let cost = 0;
  let headroomUsed = 0;
  for (let index = 0; index < tranches.length; index++) {
    const tranche = tranches[index];
    cost += taken[index] * incrementalCost(tranche, taken[index] / 2);
    headroomUsed += taken[index] * tranche.headroom;
  }
  return { taken, cost, headroomUsed };
}

export function incrementalCost({ low, high, width }: Tranche, taken: number): number {
  return low + ((high - low) * taken) / width;
}
