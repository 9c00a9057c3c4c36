import type { Control, LinearBlock } from '@switchcurve/model';
import { addVariable, type LinearProgram, type LinearSolver } from '../linear';

/** The least that a block can cost, less what it earns at its nodes' prices and for its reserve. Its modes are relaxed. */
export async function leastOfBlock(
  { quantities, rows, fixedCost }: LinearBlock,
  prices: readonly (readonly number[])[],
  reserveWorth: readonly Float64Array[],
  periodHours: number,
  solve: LinearSolver,
  control: Control,
): Promise<number> {
  const periods = fixedCost.length;
  const program: LinearProgram = { variables: [], rows: [] };
  let least = periodHours * fixedCost.reduce((sum, cost) => sum + cost, 0);
  for (const { min, max, cost, injections, holds } of quantities) {
    for (let period = 0; period < periods; period++) {
      let net = cost[period] - (holds ? reserveWorth[holds.product][period] : 0);
      for (const { node, weight } of injections) net -= prices[node][period] * weight[period];
      if (rows.length > 0) addVariable(program, min[period], max[period], periodHours * net);
      else least += periodHours * net * (net < 0 ? max : min)[period];
    }
  }
  if (rows.length === 0) return least;

  for (const { min, max, terms } of rows) {
    for (let period = 0; period < periods; period++) {
      let known = 0;
      const weights = new Map<number, number>();
      for (const { quantity, weight, lag } of terms) {
        const { initial } = quantities[quantity];
        const variable = quantity * periods + ((period - lag + periods) % periods);
        if (period < lag && initial !== undefined) known += weight[period] * initial;
        else weights.set(variable, (weights.get(variable) ?? 0) + weight[period]);
      }
      const entries = Array.from(weights, ([variable, weight]) => [weight, variable] as const);
      program.rows.push({ min: min[period] - known, max: max[period] - known, terms: entries });
    }
  }
  return least + ((await solve(program, control))?.bound ?? -Infinity);
}
