import type { Highs, Model } from 'highs';
import { run } from './load-model';
import type { Deadline, LinearRequest, RowShift } from './request';

/** MW: far above the solver's tolerances, and far below any real limit. */
const NUDGE = 1e-4;
/** Rows times re-solves. Once it is spent, the remaining shifts go by the duals, which are valid. */
const MOST_WORK = 1e7;

/**
 * The cost of one more of each shift, in a solved program. At a kink, the duals may give anything
 * between the cost of the last MW and that of the next. There the rows are nudged up and solved
 * again, or down if they cannot rise.
 */
export function marginalCosts(
  highs: Highs,
  model: Model,
  { program, shifts = [] }: LinearRequest,
  deadline: Deadline,
): Float64Array {
  const { rowLower, rowUpper } = program;
  const { rowDual, rowValue } = model.getSolution();
  const { rowStatus } = model.getBasis();
  const ranging = model.raw.getRanging().value;
  const holdsFor = (row: number, move: number): boolean => {
    const value = rowValue[row];
    if (rowStatus[row] === highs.constants.basisStatus.basic)
      return value >= rowLower[row] + move && value <= rowUpper[row] + move;
    return move > 0
      ? (ranging?.rowBoundUp.value[row] ?? -Infinity) >= value + move
      : (ranging?.rowBoundDown.value[row] ?? Infinity) <= value + move;
  };
  // A basis that holds for n times each of n moves alone holds for them all together.
  const isSmooth = (shift: RowShift): boolean =>
    shift.every(([weight, row]) => holdsFor(row, shift.length * weight * NUDGE));
  const costOf = (shift: RowShift, duals: Float64Array): number =>
    shift.reduce((sum, [weight, row]) => sum + weight * duals[row], 0);
  const move = (shift: RowShift, by: number): void => {
    for (const [weight, row] of shift)
      model.changeRowBounds(row, rowLower[row] + weight * by, rowUpper[row] + weight * by);
  };
  const costAfter = (shift: RowShift, nudge: number): number | undefined => {
    move(shift, nudge);
    const solved = run(highs, model, deadline) === 'optimal';
    const cost = solved ? costOf(shift, model.getSolution().rowDual) : undefined;
    move(shift, 0);
    return cost;
  };

  model.options.set('presolve', 'off');
  let solvesLeft = MOST_WORK / rowLower.length;
  return Float64Array.from(shifts, (shift) => {
    if (isSmooth(shift) || solvesLeft-- < 1 || deadline.shouldStop()) return costOf(shift, rowDual);
    const cost = costAfter(shift, NUDGE) ?? costAfter(shift, -NUDGE);
    return deadline.shouldStop() ? costOf(shift, rowDual) : (cost ?? NaN);
  });
}
