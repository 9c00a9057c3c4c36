import { type Control, InputError } from '@switchcurve/model';
import { DenseRelaxation } from './master/dense-relaxation';
import { firstPrices, type RelaxationInput } from './prices/first-prices';
import type { Relaxation } from './relaxation';
import { MASTERS } from './tuning';

/** The coupling rows that always hold. */
function rowsOf({ system, grid }: RelaxationInput): number {
  const { periods, nodes, reserves, blocks } = system;
  const own = blocks.reduce((sum, block) => sum + block.rows.length, 0);
  return periods * ((grid?.islands ?? nodes.length) + reserves.length + own);
}

export function fitsMaster(input: RelaxationInput): boolean {
  return input.linearSolver !== undefined || rowsOf(input) <= MASTERS.mostDenseRows;
}

function wantsSparse(input: RelaxationInput): boolean {
  const { units, periods, nodes, blocks } = input.system;
  const lines = input.grid ? periods * Math.min(nodes.length, units.length) : 0;
  // Only the sparse master lets a dive move the bounds of a variable.
  const hasModes = blocks.some(({ quantities }) => quantities.some(({ whole }) => whole));
  const allowance = units.length * periods <= MASTERS.fewDecisions ? MASTERS.allowanceForFew : 1;
  return hasModes || rowsOf(input) + MASTERS.bindingShare * lines > allowance * MASTERS.sparseFrom;
}

/** Sets up the relaxation at cheap first prices. `undefined` proves the fixings infeasible. */
export function relax(
  input: RelaxationInput,
  control: Control,
): Relaxation | Promise<Relaxation> | undefined {
  if (!fitsMaster(input)) {
    throw new InputError(
      `${input.system.periods} periods of this problem are too many to price at once; solve it with \`roll\``,
    );
  }
  const solver = wantsSparse(input) ? input.linearSolver : undefined;
  // A sparse round costs many sweeps, so better first prices are worth the ramps' extra work.
  const first = firstPrices(input, control, solver !== undefined);
  if (!first) return undefined;
  if (!solver) return new DenseRelaxation(first, control);
  // Loaded on first use, as its solver is, so that a page with a small case does not download it.
  return import('./sparse/sparse-relaxation').then(
    ({ SparseRelaxation }) => new SparseRelaxation(first, solver, control),
  );
}
