import {
  hasSchedule,
  type PeriodLabels,
  periodLabels,
  type Problem,
  type Result,
  type Schedule,
  type Solved,
  meanScenario,
} from '@switchcurve/model';
import { fit, wrap } from '../terminal/layout';
import { count, duration, money, percent } from '../terminal/numbers';
import { type Line, type Size, type Style, styled } from '../terminal/output';
import { commitmentChart } from './commitment-chart';
import { andMore, describeShortfall } from './phrases';
import { scenarioFindings } from './scenarios';
import { costParts, type Finding, totals } from './totals';

const LABEL_WIDTH = 9;
const MOST_LISTED = 10;

const VERDICTS: Record<Result['status'], [Style, string]> = {
  optimal: ['green', 'optimal, verified'],
  'within-gap': ['green', 'within the gap, verified'],
  stopped: ['yellow', 'stopped short of the gap, verified'],
  infeasible: ['red', 'infeasible'],
  unknown: ['yellow', 'stopped with no schedule'],
};

/** A result as a person reads it: the chart, then what it costs and what is proved. */
export function resultView(
  title: string,
  problem: Problem,
  result: Result & { readonly solved?: Schedule },
  size: Size,
): Line[] {
  // A roll that ends early keeps the windows that it has solved.
  const schedule = 'units' in result ? result : result.solved;
  const kept = result.solved?.units[0]?.on.length;
  const { columns } = size;
  const minutes = problem.periodMinutes ?? 60;
  const { length } = problem.demand;
  const horizon =
    (minutes === 60 ? count(length, 'hour') : count(length, `${minutes}-minute period`)) +
    (problem.times ? ` from ${periodLabels(problem).name(0)}` : '');
  const heading = `${title}: ${count(problem.units.length, 'unit')}, ${horizon}`;
  const { engine, dispatcher, bounder, boundRestsOn } = result.modules;
  const modules = `${engine} (dispatcher ${dispatcher}, bounder ${bounder})`;
  const field = (...[label, text]: Finding): Line[] =>
    wrap(text, columns, label.padEnd(LABEL_WIDTH));

  return [
    [styled('bold', fit(heading, columns).trimEnd())],
    '',
    ...(schedule ? [...commitmentChart(meanScenario(problem), schedule, size), ''] : []),
    ['Status'.padEnd(LABEL_WIDTH), styled(...verdict(result))],
    ...findings(result, periodLabels(problem)).flatMap(([label, text]) => field(label, text)),
    ...(kept ? field('Kept', `the first ${count(kept, 'period')}`) : []),
    ...(boundRestsOn ? field('', `The bound is only as true as ${boundRestsOn}.`) : []),
    ...(hasSchedule(result) ? totals(problem, result) : []).flatMap((each) => field(...each)),
    ...field('Engine', modules),
    ...moduleWork(result.modules).flatMap((text, index) => field(index ? '' : 'Modules', text)),
    ...field('Time', duration(result.seconds)),
  ];
}

function moduleWork({ calls, seconds }: Result['modules']): string[] {
  return (['dispatcher', 'bounder'] as const).flatMap((role) =>
    calls?.[role] && seconds
      ? `The ${role} answered ${count(calls[role], 'time')}, in ${duration(seconds[role])}.`
      : [],
  );
}

function verdict(result: Result): [Style, string] {
  const hasNoBound = result.status === 'stopped' && result.lowerBound === null;
  return hasNoBound ? ['green', 'a schedule with no bound, verified'] : VERDICTS[result.status];
}

function findings(result: Result, labels: PeriodLabels): Finding[] {
  if (result.status === 'infeasible') {
    return listed(
      'Cause',
      result.causes.map(({ message }) => message),
    );
  }
  const bound: Finding = [
    'Bound',
    result.lowerBound === null ? 'none proved' : money(result.lowerBound),
  ];
  if (result.status === 'unknown') return [bound];
  return [
    ['Cost', money(result.cost)],
    ...costParts(result),
    ...listed(
      'Short',
      (result.shortfalls ?? []).map((each) => describeShortfall(each, labels)),
    ),
    bound,
    ...gap(result),
    ...scenarioFindings(result),
  ];
}

function gap(result: Solved): Finding[] {
  return result.gap === null ? [] : [['Gap', percent(result.gap)]];
}

function listed(label: string, texts: readonly string[]): Finding[] {
  const shown = texts.slice(0, MOST_LISTED).map((text): Finding => [label, text]);
  const hidden = texts.length - shown.length;
  return hidden > 0 ? [...shown, ['', andMore(hidden)]] : shown;
}
