import { InputError } from '../input-error';
import type { Problem } from '../problem';

/** For whatever works on one forecast only, and would otherwise ignore the scenarios. */
export function refuseScenarios(problem: Problem, who: string): void {
  if (problem.scenarios === undefined) return;
  throw new InputError(`${who} does not handle scenarios, which this problem has`);
}
