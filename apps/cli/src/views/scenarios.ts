import { type Problem, scenarioProblems, type Solved } from '@switchcurve/model';
import { extent, fixed, money, sum } from '../terminal/numbers';
import { andMore } from './phrases';
import type { Finding } from './totals';

const MOST_LISTED = 12;

/** The problem to chart a result against: with scenarios, one that has their mean demand. */
export function charted(problem: Problem): Problem {
  if (!problem.scenarios) return problem;
  const all = scenarioProblems(problem);
  const demand = problem.demand.map((_, period) =>
    sum(all.map((each) => each.weight * each.problem.demand[period])),
  );
  return scenarioProblems({ ...problem, scenarios: [{ name: 'mean', demand }] })[0].problem;
}

/** Each scenario's weight, cost and range of prices. */
export function scenarioFindings({ scenarios }: Solved): Finding[] {
  if (!scenarios) return [];
  const hidden = scenarios.length - MOST_LISTED;
  const lines = scenarios.slice(0, MOST_LISTED).map(({ name, weight, cost, prices }) => {
    const range = extent(prices.energy)
      .map((price) => fixed(price, 2))
      .join(' to ');
    return `${name}: weight ${fixed(weight, 3)}, cost ${money(cost)}, prices ${range}`;
  });
  if (hidden > 0) lines.push(andMore(hidden));
  lines.push('The cost, the bound and the chart are means over the scenarios.');
  return lines.map((text, index) => [index === 0 ? 'Scenario' : '', text]);
}
