import type { PeriodLabels, Solved, Verdict } from '@switchcurve/model';
import { count, money } from '../terminal/numbers';
import { type Line, styled } from '../terminal/output';
import { andMore, describeShortfall, SAME_SHORTFALL_PRICES } from './phrases';

const MOST_LISTED = 50;

export function verificationView(
  { cost, violations, shortfalls }: Verdict,
  claims: Partial<Solved>,
  labels: PeriodLabels,
): Line[] {
  if (violations.length === 0) {
    return [
      [styled('green', 'Verified'), `: every constraint holds, at a cost of ${money(cost)}.`],
      ...shortfalls.map(
        (shortfall) => `  The cost includes ${describeShortfall(shortfall, labels)}`,
      ),
    ];
  }
  const hidden = violations.length - MOST_LISTED;
  const wasRelaxed = (claims.shortfalls?.length ?? 0) > shortfalls.length;
  return [
    [styled('red', 'Rejected'), `: ${count(violations.length, 'violation')}.`],
    ...violations
      .slice(0, MOST_LISTED)
      .map(({ constraint, message }) => `  ${constraint}: ${message}`),
    ...(hidden > 0 ? [`  ${andMore(hidden)}`] : []),
    ...(wasRelaxed ? [SAME_SHORTFALL_PRICES] : []),
  ];
}
