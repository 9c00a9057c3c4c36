import type { PeriodLabels, Solved, Verdict } from '@switchcurve/model';
import { count, fixed, money } from '../terminal/numbers';
import { type Line, styled } from '../terminal/output';
import { describeShortfall } from './phrases';

const MOST_LISTED = 50;

export function verificationView(
  { cost, violations, shortfalls }: Verdict,
  claims: Partial<Solved>,
  labels: PeriodLabels,
): Line[] {
  if (violations.length === 0) {
    return [
      [styled('green', 'Verified'), `: every constraint holds, at a cost of ${money(cost)}.`],
      ...shortfalls.map((shortfall) => `  Priced in: ${describeShortfall(shortfall, labels)}`),
    ];
  }
  const hidden = violations.length - MOST_LISTED;
  const wasRelaxed = (claims.shortfalls?.length ?? 0) > shortfalls.length;
  return [
    [styled('red', 'Rejected'), `: ${count(violations.length, 'violation')}.`],
    ...violations
      .slice(0, MOST_LISTED)
      .map(({ constraint, message }) => `  ${constraint}: ${message}`),
    ...(hidden > 0 ? [`  and ${fixed(hidden, 0)} more; --json has all`] : []),
    ...(wasRelaxed
      ? ['If it was solved with --shed-price or --reserve-shortfall-price, give the same here.']
      : []),
  ];
}
