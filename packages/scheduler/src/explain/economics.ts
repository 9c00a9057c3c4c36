import { startCostAfter } from '@switchcurve/cost-models';
import { sumOf } from '../balance';
import { count, figure, megawatts } from '../words';
import {
  lengthOf,
  periodsOf,
  type Reasoner,
  type Situation,
  type Spell,
  stretchAround,
  wasOn,
} from './situation';
import { need } from './system-needs';

/** Of a period's cost: a profit or a loss this small is breaking even. */
const BREAK_EVEN = 1e-9;

/** What it makes in a period where it runs, and the most that it could make where it does not. */
export function profit({ ledger, run }: Situation, period: number): number {
  if (!run.on[period]) return ledger.bestProfit(period);
  const made = ledger.revenue(period) - ledger.cost(period);
  return Math.abs(made) <= BREAK_EVEN * Math.abs(ledger.cost(period)) ? 0 : made;
}

export function pricesInWords({ ledger, period }: Situation): string {
  const [up, down] = [ledger.reservePrice(period), ledger.downwardPrice(period)];
  const forUp = up > 0 ? ` and ${figure(up)} per MW of reserve` : '';
  const forDown = down > 0 ? ` and ${figure(down)} per MW of downward reserve` : '';
  return `${figure(ledger.energyPrice(period))} per MWh${forUp}${forDown}`;
}

export const pays: Reasoner = (situation) => {
  const { ledger, run, period, on } = situation;
  const made = profit(situation, period);
  const prices = pricesInWords(situation);
  if (on && made >= 0) {
    const text = `It ${made > 0 ? 'pays' : 'breaks even'}: at ${prices}, running at ${megawatts(run.output[period])} earns ${figure(ledger.revenue(period))} and costs ${figure(ledger.cost(period))}.`;
    return { kind: 'pays', text };
  }
  if (!on && made > 0 && run.output[period] === 0 && ledger.revenue(period) >= made) {
    const text = `It does better off: at ${prices}, it earns ${figure(ledger.revenue(period))} as offline reserve, and running would make at most ${figure(made)}.`;
    return { kind: 'does-not-pay', text };
  }
  if (on || made > 0) return undefined;
  const outcome = made < 0 ? `lose ${figure(-made)}` : 'only break even';
  return {
    kind: 'does-not-pay',
    text: `It does not pay: at ${prices}, it would ${outcome} in this period even at its best output.`,
  };
};

/** Whether it has a trajectory, or may hold an offline reserve that has a price. */
export function earnsWhileOff({ system, prices, unit, index }: Situation): boolean {
  const isPaid = (product: number): boolean =>
    prices.reserves?.[product]?.price.some(Boolean) ?? false;
  return (
    unit.trajectory !== undefined ||
    system.reserves.some(
      ({ offline, eligible, meets }) => offline && eligible[index] && meets.some(isPaid),
    )
  );
}

/** That one period pays says too little where its run has a start to pay for, or loses on the whole. */
export function hasMoreToPay(situation: Situation): boolean {
  const { unit, run, spell } = situation;
  const paysToStart = !wasOn(unit, run.on, spell.first) && Boolean(unit.source.startCost);
  return paysToStart || profitOver(situation, spell) < 0;
}

/** It runs at a loss where it is not needed, because a stop for those periods is too dear or too short. */
export const stayingOn: Reasoner = (situation) => {
  const { system, labels, unit, run, period, spell } = situation;
  const idles = (each: number): boolean =>
    run.on[each] === 1 &&
    profit(situation, each) < 0 &&
    !unit.mustBeOn[each] &&
    !need({ ...situation, period: each });
  if (!idles(period)) return undefined;
  const losing = stretchAround(period, idles);
  const stops = wasOn(unit, run.on.with(losing.first, 0), losing.first);
  if (!stops) return undefined;
  const restarts = losing.last < spell.last;
  const loss = -profitOver(situation, losing);
  const next = losing.last + 1;
  const again = restarts
    ? `, but ${profit(situation, next) < 0 ? 'is needed' : 'pays'} again ${labels.during(next)}`
    : '';
  const loses = `It loses ${figure(loss)} ${labels.during(losing.first, losing.last)} at these prices${again}`;
  if (restarts && lengthOf(losing) < unit.minDown) {
    const text = `${loses}. A stop would keep it off for its minimum down time of ${count(unit.source.minDownHours ?? 0, 'hour')}.`;
    return { kind: 'minimum-down', text };
  }
  const { startCost, stopCost = 0 } = unit.source;
  const stopsAnyway = !restarts && spell.last < system.periods - 1;
  const switching =
    stopCost +
    (restarts ? startCostAfter(startCost, lengthOf(losing) * system.periodHours, next) : 0);
  if (stopsAnyway || loss > switching) return undefined;
  const text = `${loses}. ${restarts ? 'Stopping and starting again' : 'Stopping'} would cost ${figure(switching)}.`;
  return { kind: 'cheaper-to-stay-on', text };
};

/** It rests between two runs, because idling through would lose more than a new start costs. */
export const stopping: Reasoner = (situation) => {
  const { system, labels, unit, run, on, spell } = situation;
  if (on || !wasOn(unit, run.on, spell.first) || spell.last === system.periods - 1)
    return undefined;
  if (unit.mustBeOff.subarray(spell.first, spell.last + 1).includes(1)) return undefined;
  const { startCost, stopCost = 0 } = unit.source;
  const switching =
    stopCost + startCostAfter(startCost, lengthOf(spell) * system.periodHours, spell.last + 1);
  const loss = -profitOver(situation, spell);
  if (switching <= 0 || loss < switching) return undefined;
  const text = `Staying on through ${labels.name(spell.first, spell.last)} would lose at least ${figure(loss)} at these prices, and stopping and starting again costs ${figure(switching)}.`;
  return { kind: 'cheaper-to-stop', text };
};

/** It stays off though it could make money, because those periods do not pay for a start. */
export const stayingOff: Reasoner = (situation) => {
  const { system, labels, unit, run, period, on, spell } = situation;
  if (on || profit(situation, period) <= 0) return undefined;
  const paying = stretchAround(
    period,
    (each) => run.on[each] === 0 && !unit.mustBeOff[each] && profit(situation, each) > 0,
  );
  const starts = !wasOn(unit, run.on.with(paying.first, 1), paying.first);
  const joinsNextRun = run.on[paying.last + 1] === 1;
  if (!starts || joinsNextRun) return undefined;
  const gain = profitOver(situation, paying);
  const gains = `It could gain at most ${figure(gain)} ${labels.during(paying.first, paying.last)} at these prices`;
  const before = wasOn(unit, run.on, spell.first) ? 0 : unit.initialHours;
  const stops = paying.last < system.periods - 1;
  const { startCost, stopCost = 0 } = unit.source;
  const switching =
    startCostAfter(
      startCost,
      before + (paying.first - spell.first) * system.periodHours,
      paying.first,
    ) + (stops ? stopCost : 0);
  if (gain > switching) return undefined;
  const text = `${gains}, but ${stops && stopCost !== 0 ? 'starting and stopping' : 'starting'} would cost ${figure(switching)}.`;
  return { kind: 'start-cost', text };
};

export function profitOver(situation: Situation, spell: Spell): number {
  return sumOf(periodsOf(spell), (period) => profit(situation, period));
}
