import { type Control, InputError } from '@switchcurve/model';
import { firstPrices, type RelaxationInput } from '../prices/first-prices';
import type { Relaxation } from '../relaxation';
import { DenseRelaxation } from './dense-relaxation';

/** The master's basis is dense, so its memory grows with the square of its rows. */
const MOST_ROWS = 3000;

export function fitsMaster({ system, grid }: RelaxationInput): boolean {
  const { periods, nodes, reserves, blocks } = system;
  const own = blocks.reduce((sum, block) => sum + block.rows.length, 0);
  return periods * ((grid?.islands ?? nodes.length) + reserves.length + own) <= MOST_ROWS;
}

/** Sets up the relaxation at cheap first prices. `undefined` proves the fixings infeasible. */
export function relax(input: RelaxationInput, control: Control): Relaxation | undefined {
  const { system } = input;
  if (!fitsMaster(input)) {
    throw new InputError(
      `${system.periods} periods of this problem are too many to price at once; solve it with \`roll\``,
    );
  }
  const first = firstPrices(input, control);
  return first && new DenseRelaxation(first, control);
}
