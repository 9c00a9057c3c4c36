import type { Highs, Model } from 'highs';
import type { Deadline, LinearRequest } from './request';
import { run } from './load-model';

/** MW: far above the solver's tolerances, and far below any real limit. */
const NUDGE = 1e-4;
/** Rows times re-solves. Once it is spent, the remaining rows keep their duals, which are valid. */
const MOST_WORK = 1e7;

/**
 * The duals of a solved program. At a kink, a dual may be anything between the cost of the last MW
 * and that of the next. There a priced row is nudged up and solved again, or down if it cannot rise.
 */
export function marginalCosts(
  highs: Highs,
  model: Model,
  { program, pricedRows = [] }: LinearRequest,
  deadline: Deadline,
): Float64Array {
  const { rowLower, rowUpper } = program;
  const { rowDual, rowValue } = model.getSolution();
  const { rowStatus } = model.getBasis();
  const ranging = model.raw.getRanging().value;
  const holdsForMore = (row: number): boolean => {
    const isSlack = rowStatus[row] === highs.constants.basisStatus.basic;
    const reach = isSlack ? rowValue[row] : (ranging?.rowBoundUp.value[row] ?? -Infinity);
    return reach >= rowLower[row] + NUDGE;
  };
  const dualAfter = (row: number, nudge: number): number | undefined => {
    model.changeRowBounds(row, rowLower[row] + nudge, rowUpper[row] + nudge);
    const solved = run(highs, model, deadline) === 'optimal';
    const dual = solved ? model.getSolution().rowDual[row] : undefined;
    model.changeRowBounds(row, rowLower[row], rowUpper[row]);
    return dual;
  };

  model.options.set('presolve', 'off');
  const atKinks = pricedRows.filter((row) => !holdsForMore(row));
  for (const row of atKinks.slice(0, MOST_WORK / rowLower.length)) {
    rowDual[row] = dualAfter(row, NUDGE) ?? dualAfter(row, -NUDGE) ?? NaN;
  }
  return rowDual;
}
