import { createControl, type LinearBlock, type System } from '@switchcurve/model';
import { addBlock } from './formulation/blocks';
import { choicesOf } from './formulation/choices';
import { emptyProgram } from './program/program';
import { solveInThread } from './solver/in-thread';
import type { LinearRequest } from './solver/request';

/**
 * The least that a block could cost over the horizon under its own rows alone, with its whole
 * numbers relaxed. It is infinite where those rows cannot be kept.
 */
export async function leastCostAlone(system: System, block: LinearBlock): Promise<number> {
  const program = emptyProgram();
  addBlock(program, system, block, choicesOf(program));
  const request: LinearRequest = { kind: 'linear', program, costScale: 1 };
  const answer = await solveInThread(request, createControl());
  if (answer.status !== 'solved') return Infinity;
  return program.cost.reduce((sum, cost, column) => sum + cost * answer.values[column], 0);
}
