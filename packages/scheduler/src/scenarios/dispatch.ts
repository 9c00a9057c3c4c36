import { keepsOnOffRules } from '@switchcurve/cost-models';
import {
  type Commitment,
  compile,
  type Control,
  featuresOf,
  Interrupted,
  type Problem,
} from '@switchcurve/model';
import { accepted } from '../engines/first-schedule/stages';
import { dispatcherFor } from '../modules/built-in';
import type { Platform } from '../platform';
import type { Served } from './threads';

/** One scenario's cheapest outputs. It starts afresh each time, so the answer is the same on any thread. */
export async function dispatchScenario(
  platform: Platform,
  problem: Problem,
  commitment: Commitment,
  control: Control,
): Promise<Served> {
  await control.pause();
  if (control.shouldStop()) return undefined;
  const system = compile(problem);
  if (!keepsOnOffRules(system, commitment)) return 'infeasible';
  try {
    const dispatcher = dispatcherFor({ platform, features: featuresOf(problem) });
    const dispatch = await (await dispatcher.prepare(problem, control))(commitment);
    return dispatch === 'infeasible'
      ? dispatch
      : accepted({ problem, system }, commitment, dispatch);
  } catch (error) {
    if (error instanceof Interrupted) return undefined;
    throw error;
  }
}
