import { bestProfits } from '@switchcurve/decomposition';
import { solveLinearProgram } from '@switchcurve/milp';
import type { Problem } from '@switchcurve/model';
import { dcGrid } from '@switchcurve/network';
import type { RollingOptions } from '@switchcurve/rolling';

/** What a long horizon's water values and bound are found with. */
export function rollingTools(
  problem: Problem,
): Pick<RollingOptions, 'bestProfits' | 'solveLinear' | 'grid'> {
  return { bestProfits, solveLinear: solveLinearProgram, grid: problem.network && dcGrid(problem) };
}
