import type { Problem, Solved } from '@switchcurve/model';
import { figure } from '../words';
import { congestion } from './congestion';
import { pays, pricesInWords, profit, stayingOff, stayingOn, stopping } from './economics';
import { crew, energy } from './group-limits';
import { fixed, minimumTime, mostSwitches, ramp } from './own-rules';
import { redispatch } from './redispatch';
import { type Decision, type Reason, type Situation, situationOf } from './situation';
import { need, noRoom } from './system-needs';

/** Rules that the reverse would break come before what it would cost. */
const RULES = [minimumTime, need, noRoom, ramp, crew, mostSwitches, energy];
const COSTS = [congestion, pays, stayingOn, stopping, stayingOff];

/**
 * Why a unit is on or off in a period, strongest reason first. Each is a fact about this schedule
 * and its prices, with every other decision held. Nothing is solved again.
 */
export function reasonsFor(problem: Problem, result: Solved, decision: Decision): Reason[] {
  return reasonsIn(situationOf(problem, result, decision));
}

export function reasonsIn(situation: Situation): Reason[] {
  const forced = fixed(situation);
  if (forced) return [forced];
  const reasons = [...RULES, ...COSTS].flatMap((reasoner) => reasoner(situation) ?? []);
  return reasons.length > 0 ? reasons : [redispatch(situation) ?? unsettled(situation)];
}

function unsettled(situation: Situation): Reason {
  const { on, period } = situation;
  const made = figure(Math.abs(profit(situation, period)));
  const text = `It ${on ? 'loses' : 'could make a profit of'} ${made} at ${pricesInWords(situation)}, and no one rule holds it ${on ? 'on' : 'off'}: the choice rests on the schedule as a whole.`;
  return { kind: 'whole-schedule', text };
}
