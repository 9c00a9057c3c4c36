import { congestion } from './congestion';
import { earnsWhileOff, hasMoreToPay, pays, stayingOff, stayingOn, stopping } from './economics';
import { crew, energy } from './group-limits';
import { fixed, minimumTime, mostSwitches, onTrajectory, ramp } from './own-rules';
import type { Reason, Reasoner, Situation } from './situation';
import { need } from './system-needs';
import { overWholeRun } from './whole-run';

/** Rules that the reverse would break come before what it would cost. */
export const RULES = [minimumTime, need, ramp, crew, mostSwitches, energy];
/** These weigh only the costs of starts and stops, so they do not suit a unit that earns while off. */
const SWITCHING = [stayingOn, stopping, stayingOff];

export function reasonsIn(situation: Situation): Reason[] {
  const forced = fixed(situation);
  if (forced) return [forced];
  const given = (...reasoners: Reasoner[]): Reason[] =>
    reasoners.flatMap((reasoner) => reasoner(situation) ?? []);
  const [rules, costs] = [
    given(...RULES),
    given(pays, ...(earnsWhileOff(situation) ? [] : SWITCHING)),
  ];
  const isSettled =
    rules.length > 0 || costs.some(({ kind }) => kind !== 'pays' || !hasMoreToPay(situation));
  return [
    ...rules,
    ...given(onTrajectory, congestion),
    ...costs,
    ...(isSettled ? [] : [overWholeRun(situation)]),
  ];
}
