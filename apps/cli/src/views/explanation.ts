import type { PeriodLabels } from '@switchcurve/model';
import type { DescribedDecision, Explanation } from '@switchcurve/scheduler';
import { wrap } from '../terminal/layout';
import { fixed, money } from '../terminal/numbers';
import { type Line, type Size, styled } from '../terminal/output';

/** Two costs within this share of each other differ only by the rounding of a solve. */
const SAME_COST = 1e-9;

export function explanationView(
  explanation: DescribedDecision | Explanation,
  labels: PeriodLabels,
  { columns }: Size,
): Line[] {
  const { unit, period, on, output, reasons } = explanation;
  const when = labels.during(period - 1);
  const state = on ? `on ${when}, at ${fixed(output, 1)} MW` : `off ${when}`;
  return [
    [styled('bold', `${unit} is ${state}.`)],
    ...reasons.flatMap(({ text }) => wrap(text, columns, '  • ')),
    ...('flipStatus' in explanation
      ? [
          '',
          ...wrap(
            [reverse(explanation), explanation.instead, explanation.note].filter(Boolean).join(' '),
            columns,
          ),
        ]
      : []),
  ];
}

function reverse({ on, cost, costIfFlipped }: Explanation): string {
  const flipped = `With it ${on ? 'off' : 'on'}`;
  if (costIfFlipped === undefined) return `${flipped}, no schedule was found.`;
  if (costIfFlipped === null) return `${flipped}, no schedule is feasible.`;
  if (Math.abs(costIfFlipped - cost) <= SAME_COST * Math.abs(cost)) {
    return `${flipped}, the whole schedule costs the same, ${money(cost)}.`;
  }
  const change = `${money(Math.abs(costIfFlipped - cost))} ${costIfFlipped < cost ? 'less' : 'more'}`;
  return `${flipped}, the whole schedule costs ${money(costIfFlipped)}, which is ${change}.`;
}
