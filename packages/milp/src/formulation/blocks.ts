import type { BlockRow, LinearBlock, System } from '@switchcurve/model';
import {
  addCost,
  addVariable,
  between,
  heading,
  merged,
  ONE,
  type Program,
  type Term,
  type Variable,
  ZERO,
} from '../program/program';
import type { Choices } from './choices';

/** One block's variables, by quantity and period. */
export type BlockVariables = readonly (readonly Variable[])[];

export function addBlock(
  program: Program,
  { periods, periodHours }: System,
  block: LinearBlock,
  choices: Choices,
): BlockVariables {
  const variables = block.quantities.map(({ name, min, max, cost, whole }) =>
    Array.from(max, (most, period) => {
      if (!whole) return addVariable(program, min[period], most, periodHours * cost[period]);
      if (min[period] === most) return most === 1 ? ONE : ZERO;
      return choices.add(`${name} ${period} ${block.list} ${block.name}`);
    }),
  );
  for (let period = 0; period < periods; period++) {
    addCost(program, periodHours * block.fixedCost[period], ONE);
    for (const row of block.rows) addBlockRow(program, block, variables, row, period);
  }
  return variables;
}

function addBlockRow(
  program: Program,
  { name: owner, quantities }: LinearBlock,
  variables: BlockVariables,
  { name, min, max, terms }: BlockRow,
  period: number,
): void {
  const sum = terms.map(({ quantity, weight, lag }): Term => {
    const { initial } = quantities[quantity];
    if (period < lag && initial !== undefined) return [weight[period] * initial, ONE];
    return [weight[period], variables[quantity].at(period - lag) ?? ZERO];
  });
  heading(program, name, owner, period);
  // In a cycle of one period, a quantity meets its own value before.
  between(program, min[period], merged(sum), max[period]);
}
