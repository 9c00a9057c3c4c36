import {
  OPTIMAL_GAP,
  relativeGap,
  type Result,
  type Solved,
  type Violation,
} from '@switchcurve/model';
import { money, percent } from './terminal/numbers';

/** Relative. It forgives sums taken in another order, and figures saved to fewer digits. */
const CLAIM_TOLERANCE = 1e-6;
/** A gap is often quoted to two or three digits. */
const GAP_ROUNDING = 0.05;

type Claims = Partial<Omit<Solved, 'status'> & Pick<Result, 'status'>>;

/** Where a result's own figures disagree with the true cost of its schedule. */
export function falseClaims(claims: Claims, trueCost: number): Violation[] {
  if (!Number.isFinite(trueCost)) return [];
  const { cost, lowerBound, gap, status } = claims;
  const slack = CLAIM_TOLERANCE * Math.max(Math.abs(trueCost), CLAIM_TOLERANCE);
  const violations: Violation[] = [];
  const reject = (constraint: string, claim: string, truth: string): void =>
    void violations.push({ constraint, message: `the result claims ${claim}, but ${truth}` });

  const truth = `its schedule costs ${money(trueCost)}`;
  if (status === 'infeasible') reject('status', 'that there is no schedule', 'it holds one');
  if (cost !== undefined && Math.abs(cost - trueCost) > slack) {
    reject('cost', `a cost of ${money(cost)}`, truth);
  }
  if (typeof lowerBound !== 'number') return violations;
  if (lowerBound > trueCost + slack) {
    reject('lower-bound', `that nothing costs less than ${money(lowerBound)}`, truth);
  }
  if (violations.length > 0) return violations;

  const proved = relativeGap(trueCost, lowerBound + slack);
  const left = `its bound leaves a gap of ${percent(proved)}`;
  if (status === 'optimal' && proved > OPTIMAL_GAP) reject('status', 'to be optimal', left);
  else if (typeof gap === 'number' && proved > gap * (1 + GAP_ROUNDING) + OPTIMAL_GAP) {
    reject('gap', `a gap of ${percent(gap)}`, left);
  }
  return violations;
}
