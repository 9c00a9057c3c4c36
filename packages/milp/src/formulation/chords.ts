import { addRow, addVariable, type Program, type Term, type Variable } from '../program/program';

/** The breakpoints, in steps from the centre: close together there, and ever wider outside. */
const STEPS = [-Infinity, -128, -16, -4, -2, -1, 0, 1, 2, 4, 16, 128, Infinity];
/** An output within this many steps of the centre lies among the short chords. */
const NEAR_STEPS = 4;
const SHRINKAGE = 8;
/** MW. Outputs come this close to the exact ones, and costs to within its square. */
const FINEST_STEP = 1e-6;

interface Window {
  readonly above: Variable;
  readonly curvature: number;
  readonly pieces: readonly Variable[];
  centre: number;
  step: number;
}

/**
 * Chords of each quadratic cost, which close in on the best outputs from one solve to the next.
 * Tangents would leave an output wrong by the square root of the solver's tolerance; the slopes of
 * chords leave it wrong by just that tolerance.
 */
export interface Chords {
  /** Adds `curvature·above²` to the cost. */
  add(above: Variable, curvature: number): void;
  /** Centres the chords on these values. Returns whether that could still change the answer. */
  closeIn(values: Float64Array): boolean;
  /** Swaps each curve for its slope at these values, which leaves the same prices and no kinks. */
  straighten(values: Float64Array): void;
}

export function chordsOf(program: Program): Chords {
  const { upper, cost } = program;
  const windows: Window[] = [];

  // The chord of c·x² from a to b has the slope c·(a + b).
  function place({ above, curvature, pieces, centre, step }: Window): void {
    const end = (at: number): number =>
      Math.min(upper[above], Math.max(0, centre + step * STEPS[at]));
    pieces.forEach((piece, at) => {
      upper[piece] = end(at + 1) - end(at);
      cost[piece] = curvature * (end(at) + end(at + 1));
    });
  }

  return {
    add(above, curvature) {
      if (upper[above] === 0) return;
      const pieces = STEPS.slice(1).map(() => addVariable(program, 0, upper[above]));
      addRow(program, 0, [[-1, above], ...pieces.map((piece): Term => [1, piece])], 0);
      const centre = upper[above] / 2;
      const window = { above, curvature, pieces, centre, step: centre / NEAR_STEPS };
      windows.push(window);
      place(window);
    },
    closeIn(values) {
      let unsettled = false;
      for (const window of windows) {
        const move = Math.abs(values[window.above] - window.centre);
        if (window.step > FINEST_STEP || move > NEAR_STEPS * FINEST_STEP) unsettled = true;
        window.step = Math.max(FINEST_STEP, window.step / SHRINKAGE, move / NEAR_STEPS);
        window.centre = values[window.above];
        place(window);
      }
      return unsettled;
    },
    straighten(values) {
      for (const { above, curvature, pieces } of windows) {
        pieces.forEach((piece, at) => (upper[piece] = at === 0 ? upper[above] : 0));
        cost[pieces[0]] = 2 * curvature * values[above];
      }
    },
  };
}
