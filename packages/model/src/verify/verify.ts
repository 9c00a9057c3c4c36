import type { Problem } from '../problem';
import type { Shortfall, Solved } from '../result';
import type { Schedule } from '../schedule';
import { type Audit, startAudit, type Violation } from './audit';
import { checkBalance, netInjections } from './balance';
import { checkCommitment } from './commitment';
import { type Decisions, readDecisions } from './decisions';
import { checkEmissions } from './emissions';
import { checkCrews, checkEnergyLimits } from './group-limits';
import { checkNetwork } from './network/check-network';
import { checkOutputs } from './outputs';
import { type Places, placesOf } from './places';
import { checkReserves } from './reserves';
import { verifyScenarios } from './scenarios';

/** What `verify` finds. The schedule is feasible if there are no violations. */
export interface Verdict {
  /** On the cost curves as given, with priced shortfalls. NaN for a malformed schedule. */
  readonly cost: number;
  /** Empty for a feasible schedule. */
  readonly violations: Violation[];
  readonly shortfalls: Shortfall[];
}

/**
 * Works out every constraint and the cost again, from a valid problem alone. It shares no logic
 * with any engine, and trusts nothing about the schedule, not even its shape.
 */
export function verify(problem: Problem, schedule: Schedule): Verdict {
  if (problem.scenarios) return verifyScenarios(problem, schedule, verify);
  const audit = startAudit(problem);
  if ((schedule as Partial<Solved> | undefined)?.scenarios) {
    const message = 'the schedule has scenarios, and the problem has none';
    audit.violations.push({ constraint: 'shape', message });
  }
  const places = placesOf(problem);
  const decisions = readDecisions(audit, places, schedule);
  if (audit.violations.length > 0) audit.cost = NaN;
  else checkRules(audit, places, decisions);
  return { cost: audit.cost, violations: audit.violations, shortfalls: audit.shortfalls };
}

function checkRules(audit: Audit, places: Places, decisions: Decisions): void {
  const { units, network } = audit.problem;
  const starts = units.map((unit, index) =>
    checkCommitment(audit, unit, decisions.units[index].on),
  );
  const headroom = units.map((unit, index) => checkOutputs(audit, unit, decisions.units[index]));
  checkCrews(audit, starts);
  checkEnergyLimits(audit, decisions);
  checkEmissions(audit, decisions);
  checkReserves(audit, places, decisions, headroom);

  const injections = netInjections(audit, places, decisions);
  if (network) checkNetwork(audit, network, { places, decisions, headroom }, injections);
  else places.list.forEach((place, index) => checkBalance(audit, place, [injections[index]]));
}
