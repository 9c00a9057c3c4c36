import { type LineResult, periodLabels, type Problem, type Solved } from '@switchcurve/model';
import { section, table } from '../terminal/layout';
import { extent, fixed, money, sum } from '../terminal/numbers';
import type { Line } from '../terminal/output';
import { andMore } from './phrases';

const MOST_LINES = 10;

/** The lines that reach a limit, the dearest first; or every line that the result has. */
export function linesView(problem: Problem, { lines = [] }: Solved, all = false): Line[] {
  if (lines.length === 0) return [];
  const { label } = periodLabels(problem);
  const shown = all
    ? lines
    : lines.toSorted((a, b) => sum(b.price) - sum(a.price)).slice(0, MOST_LINES);
  const hasOutages = shown.some(({ contingency }) => contingency);
  const row = ({ name, flow, price, contingency = [] }: LineResult): string[] => {
    const [least, most] = extent(flow);
    const [, dearest] = extent(price);
    const period = price.indexOf(dearest);
    const outage = (dearest > 0 ? contingency[period] : contingency.find(Boolean)) ?? '';
    return [
      name,
      fixed(most >= -least ? most : least, 1),
      money(dearest),
      dearest > 0 ? label(period) : '',
      ...(hasOutages ? [outage] : []),
    ];
  };
  const header = ['Line', 'Peak MW', 'Peak price', 'When', ...(hasOutages ? ['After losing'] : [])];
  const isEveryLine = all || lines.length === problem.network?.lines.length;
  return section(isEveryLine ? 'Lines' : 'Lines that reach a limit', [
    ...table(header, shown.map(row)),
    ...(shown.length < lines.length ? [andMore(lines.length - shown.length)] : []),
  ]);
}
