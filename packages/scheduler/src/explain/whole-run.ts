import { switchingCost } from '@switchcurve/cost-models';
import type { CompiledUnit, UnitSchedule } from '@switchcurve/model';
import { sumOf } from '../balance';
import { type Ledger, ledgerOf } from '../prices/ledger';
import { moneyOver } from '../tolerances';
import { capitalised, count, figure, uncapitalised } from '../words';
import { ownRun } from './alternative';
import { earnsWhileOff, profitOver } from './economics';
import { freeStretch, keepsOwnRules, reversalsOf, reversed } from './reversals';
import { lengthOf, periodsOf, type Reason, type Situation, type Spell, wasOn } from './situation';
import { need } from './system-needs';
import { trialOf } from './trial';

/** Each trial verifies a whole schedule. */
const MOST_TRIALS = 3;

/**
 * Weighs each way to reverse the decision, over all the periods that would change with it. A way
 * is barred by a need in one of them, or gives up money at these prices, or else is tried out.
 */
export function overWholeRun(situation: Situation): Reason {
  const { labels, on } = situation;
  const ways = reversalsOf(situation);
  const bars = new Map<number, Reason | undefined>();
  const barAt = (period: number): Reason | undefined => {
    if (!bars.has(period)) bars.set(period, need({ ...situation, period }));
    return bars.get(period);
  };
  const open = ways
    .filter((way) => !periodsOf(way).some(barAt))
    .map((way) => ({ way, loss: forgone(situation, way) }))
    .sort((a, b) => a.loss - b.loss);

  if (ways.length > 0 && open.length === 0) {
    const period = periodsOf(ways[0]).find(barAt) ?? situation.period;
    const { kind, rule } = minimumTimeBehind(situation);
    const change = `${on ? 'A stop would keep it off' : 'A start would keep it on'} ${labels.during(ways[0].first, ways[0].last)}, given ${rule}.`;
    const bar = `${capitalised(labels.during(period))}, ${uncapitalised(barAt(period)?.text ?? '')}`;
    return { kind, text: [...standing(situation, ways[0]), change, bar].join(' ') };
  }
  const reverse = (way: Spell): string =>
    `${on ? 'off' : 'on'} ${labels.during(way.first, way.last)}`;
  const [best] = open;
  if (best?.loss > 0) {
    const least =
      lengthOf(best.way) > 1
        ? `, and no other way to be ${on ? 'off' : 'on'} here gives up less`
        : '';
    const sum = `So at these prices, being ${reverse(best.way)} would give up ${figure(best.loss)}${least}.`;
    return { kind: 'whole-run', text: [...standing(situation, best.way), sum].join(' ') };
  }

  // Where its own rules allow no way, a trial finds the rule that the widest one breaks.
  const tempting = best
    ? open.filter(({ loss }) => loss <= 0).map(({ way }) => way)
    : [freeStretch(situation)];
  const { way, kind, text } = tempting
    .slice(0, MOST_TRIALS)
    .map((each) => ({ way: each, ...trialOf(situation, each) }))
    .reduce((kept, each) => (each.rise < kept.rise ? each : kept));
  return {
    kind,
    text: [...standing(situation, way), `With it ${reverse(way)}, ${text}`].join(' '),
  };
}

/** The money that a reversal gives up at these prices, with the starts and stops that it adds or saves. */
function forgone(situation: Situation, way: Spell): number {
  const lost =
    (situation.on ? 1 : -1) * profitOver(situation, way) +
    lostToRamps(situation, way) +
    lostWhileOff(situation, way);
  const added = addedSwitching(situation, way);
  return moneyOver(added, -lost) - moneyOver(-lost, added);
}

/** What it would earn less in its periods off, from its trajectories and as offline reserve. */
function lostWhileOff(situation: Situation, way: Spell): number {
  if (!earnsWhileOff(situation)) return 0;
  const { system, prices, index, run } = situation;
  const earned = (course: UnitSchedule): number => {
    const { revenue } = ledgerOf(system, index, course, prices);
    return sumOf(course.on, (isOn, period) => (isOn ? 0 : revenue(period)));
  };
  const [now, then] = [earned(run), earned(ownRun(situation, way))];
  return moneyOver(now, then) - moneyOver(then, now);
}

/** What a run would make less in its other periods, where it had to ramp from a new start or to a new stop. */
function lostToRamps(situation: Situation, way: Spell): number {
  const { system, prices, ledger, index, spell, on } = situation;
  if (!on) return 0;
  const after = ledgerOf(system, index, ownRun(situation, way), prices);
  const others = periodsOf(spell).filter((period) => period < way.first || period > way.last);
  const made = (by: Ledger): number =>
    sumOf(others, (period) => by.revenue(period) - by.cost(period));
  return moneyOver(made(ledger), made(after));
}

function addedSwitching(situation: Situation, way: Spell): number {
  const { system, unit, run } = situation;
  const costOf = (on: readonly number[]): number => switchingCost(unit, on, system.periodHours);
  return costOf(reversed(situation, way)) - costOf(run.on);
}

/** The minimum time that keeps this period from changing by itself. */
function minimumTimeBehind(situation: Situation): { kind: Reason['kind']; rule: string } {
  const { unit, period } = situation;
  const isFreedBy = (lifted: Partial<CompiledUnit>): boolean =>
    keepsOwnRules({ ...situation, unit: { ...unit, ...lifted } }, { first: period, last: period });
  const { minUpHours = 0, minDownHours = 0 } = unit.source;
  const up = `its minimum up time of ${count(minUpHours, 'hour')}`;
  const down = `its minimum down time of ${count(minDownHours, 'hour')}`;
  if (isFreedBy({ minDown: 1 })) return { kind: 'minimum-down', rule: down };
  return { kind: 'minimum-up', rule: isFreedBy({ minUp: 1 }) ? up : `${up} and ${down}` };
}

/** The sentences that say what the unit makes, or could make, over the periods that would change. */
function standing(situation: Situation, way: Spell): string[] {
  const { labels, on, spell, unit, run } = situation;
  const lost = lostWhileOff(situation, way);
  const whileOff =
    lost === 0
      ? []
      : [
          `Otherwise it would earn ${figure(Math.abs(lost))} ${lost > 0 ? 'less' : 'more'} in its periods off, from ${unit.trajectory ? 'its trajectories' : 'offline reserve'}.`,
        ];
  if (on) {
    const ramps = lostToRamps(situation, way);
    const isPart = lengthOf(way) < lengthOf(spell) && !wasOn(unit, run.on, spell.first);
    return [
      ...(isPart ? [earnings(situation, spell, 'Its whole run')] : []),
      earnings(situation, way, isPart ? 'Of that, running' : 'Running'),
      ...(ramps > 0
        ? [
            `Given its ramps, that also lets it make ${figure(ramps)} more from output and reserve in its other periods.`,
          ]
        : []),
      ...whileOff,
    ];
  }
  const [made, added] = [profitOver(situation, way), addedSwitching(situation, way)];
  const outcome = `${made > 0 ? 'could gain at most' : 'would lose at least'} ${figure(Math.abs(made))}`;
  const starts =
    added === 0
      ? ''
      : `, and ${added > 0 ? 'pay' : 'save'} ${figure(Math.abs(added))} in starts and stops`;
  return [
    `Running ${labels.during(way.first, way.last)}, it ${outcome} at these prices${starts}.`,
    ...whileOff,
  ];
}

function earnings(situation: Situation, stretch: Spell, subject: string): string {
  const { ledger, labels } = situation;
  const [earns, costs] = [ledger.revenue, ledger.cost].map((amount) =>
    figure(sumOf(periodsOf(stretch), amount)),
  );
  const added = addedSwitching(situation, stretch);
  const starts =
    added === 0
      ? ''
      : `, and ${added < 0 ? 'takes' : 'saves'} ${figure(Math.abs(added))} in starts and stops`;
  return `${subject} ${labels.during(stretch.first, stretch.last)} earns ${earns} at these prices and costs ${costs}${starts}.`;
}
