import {
  InputError,
  meanScenario,
  type Problem,
  scenarioProblems,
  type Solved,
} from '@switchcurve/model';
import { sumOf } from '../balance';
import { figure, listed, uncapitalised } from '../words';
import { profit, profitOver } from './economics';
import { fixed } from './own-rules';
import { RULES } from './reasons';
import { type Decision, lengthOf, type Reason, type Situation, situationOf } from './situation';

/** One decision as it stands in one scenario. */
export interface DecisionInScenario {
  readonly name: string;
  readonly weight: number;
  readonly on: boolean;
  /** MW. */
  readonly output: number;
  /** What the unit makes in the period at the scenario's prices or, if it is off, the most that it could. */
  readonly profit: number;
  /** The rules that the reverse would break in this scenario. */
  readonly rules: readonly Reason[];
}

export interface ScenarioSituations {
  /** The shared commitment, with the mean forecast, outputs and prices. */
  readonly mean: Situation;
  readonly each: readonly { name: string; weight: number; situation: Situation }[];
}

/** A rule that holds in many scenarios is quoted from only so many. */
const MOST_QUOTED = 2;
/** The rules by which the system needs a unit, as against those of the unit's own. */
const NEEDS: readonly Reason['kind'][] = ['capacity', 'reserve', 'contingency', 'line'];

export function scenarioSituations(
  problem: Problem,
  result: Solved,
  decision: Decision,
): ScenarioSituations {
  const mean = situationOf(meanScenario(problem), result, decision);
  const { status, lowerBound, gap, seconds, modules } = result;
  const each = scenarioProblems(problem).map(({ name, weight, problem: own }) => {
    const found = result.scenarios?.find((scenario) => scenario.name === name);
    if (!found)
      throw new InputError(`the result is not of this problem: it lacks scenario "${name}"`);
    const whole = { status, lowerBound, gap, seconds, modules, ...found };
    return { name, weight, situation: situationOf(own, whole, decision) };
  });
  return { mean, each };
}

/** The rules that hold the unit in some scenarios, and then where it pays and what it loses in the others. */
export function acrossScenarios({ mean, each }: ScenarioSituations): {
  reasons: Reason[];
  scenarios: DecisionInScenario[];
} {
  const scenarios = each.map(({ name, weight, situation }): DecisionInScenario => {
    const { on, run, period } = situation;
    const forced = fixed(situation);
    const rules = forced ? [forced] : RULES.flatMap((reasoner) => reasoner(situation) ?? []);
    return {
      name,
      weight,
      on,
      output: run.output[period],
      profit: profit(situation, period),
      rules,
    };
  });
  const texts = [
    mean.on ? runsFor(scenarios) : staysOff(scenarios),
    ...(mean.on && !mean.unit.source.quickStart && lengthOf(mean.spell) > 1
      ? [overRun({ mean, each })]
      : []),
  ];
  const rules = quotedRules(
    scenarios.filter(({ on }) => on === mean.on),
    scenarios.length,
  );
  return {
    reasons: [...rules, ...texts.map((text): Reason => ({ kind: 'scenarios', text }))],
    scenarios,
  };
}

function named(some: readonly DecisionInScenario[]): string {
  return `scenario${some.length > 1 ? 's' : ''} ${listed(some.map(({ name }) => `"${name}"`))}`;
}

/** A rule that reads the same in every scenario needs no names. */
function quotedRules(scenarios: readonly DecisionInScenario[], all: number): Reason[] {
  const held = new Map<string, { rule: Reason; where: DecisionInScenario[] }>();
  for (const scenario of scenarios)
    for (const rule of scenario.rules)
      held.set(rule.text, { rule, where: [...(held.get(rule.text)?.where ?? []), scenario] });
  const quoted = new Map<Reason['kind'], number>();
  return [...held.values()].flatMap(({ rule: { kind, text }, where }) => {
    quoted.set(kind, (quoted.get(kind) ?? 0) + 1);
    if ((quoted.get(kind) ?? 0) > MOST_QUOTED) return [];
    return {
      kind,
      text: where.length === all ? text : `In ${named(where)}: ${uncapitalised(text)}`,
    };
  });
}

function runsFor(scenarios: readonly DecisionInScenario[]): string {
  const running = scenarios.filter(({ on }) => on);
  const resting = scenarios.filter(({ on }) => !on);
  const wanted = running.filter(
    ({ rules, profit }) => profit >= 0 || rules.some(({ kind }) => NEEDS.includes(kind)),
  );
  const others = running.filter((each) => !wanted.includes(each));
  return [
    wanted.length > 0 &&
      `It runs for ${named(wanted)}, where it is needed or covers its running cost.`,
    others.length > 0 && `It loses ${amounts(others)} in this period in ${named(others)}.`,
    resting.length > 0 && `It is quick to start, and stays off in ${named(resting)}.`,
    onAverage('it', running, ['makes', 'loses']),
  ]
    .filter(Boolean)
    .join(' ');
}

function staysOff(scenarios: readonly DecisionInScenario[]): string {
  const paying = scenarios.filter(({ profit }) => profit > 0);
  const losing = scenarios.filter(({ profit }) => profit < 0);
  return [
    paying.length > 0
      ? `At its best output it could make ${amounts(paying)} in this period in ${named(paying)}.`
      : 'It would not pay in any scenario.',
    losing.length > 0 && `It would lose ${amounts(losing)} in ${named(losing)}.`,
    onAverage('it would', scenarios, ['make at most', 'lose']),
  ]
    .filter(Boolean)
    .join(' ');
}

function onAverage(
  subject: string,
  counted: readonly DecisionInScenario[],
  [gains, loses]: [string, string],
): string {
  const made = sumOf(counted, ({ weight, profit }) => weight * profit);
  return `On average ${subject} ${made < 0 ? loses : gains} ${figure(Math.abs(made))}, at each scenario's own prices.`;
}

function overRun({ mean: { labels, spell }, each }: ScenarioSituations): string {
  const made = sumOf(each, ({ weight, situation }) => weight * profitOver(situation, spell));
  return `Over its whole run, ${labels.name(spell.first, spell.last)}, it ${made < 0 ? 'loses' : 'makes'} ${figure(Math.abs(made))} on average, before the costs of starting and stopping.`;
}

/** `40`, or `12 to 40`. */
function amounts(some: readonly DecisionInScenario[]): string {
  const sizes = some.map(({ profit }) => Math.abs(profit)).sort((a, b) => a - b);
  return [...new Set([sizes[0], sizes[sizes.length - 1]].map(figure))].join(' to ');
}
