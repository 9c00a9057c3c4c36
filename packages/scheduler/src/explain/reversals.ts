import { keepsOnOffRules } from '@switchcurve/cost-models';
import { lengthOf, type Situation, type Spell, stretchAround } from './situation';

/**
 * The least ways to reverse a decision: each is a stretch of the unit's periods that changes with
 * it, so that its minimum times are kept. They cut its run or rest short at either end, drop it,
 * or break it in two. The shortest is first, and there are none where its own rules allow none.
 */
export function reversalsOf(situation: Situation): Spell[] {
  const { unit, period, on } = situation;
  const { first, last } = freeStretch(situation);
  const least = on ? unit.minDown : unit.minUp;
  const stretches = new Map<string, Spell>();
  const add = (from: number, to: number): void => {
    const stretch = { first: from, last: Math.min(last, Math.max(period, to)) };
    stretches.set(`${stretch.first} ${stretch.last}`, stretch);
  };
  for (let from = period; from >= Math.max(first, period - least + 1); from--) {
    add(from, from + least - 1);
    add(from, last);
  }
  add(first, period);
  add(first, first + least - 1);
  add(first, last);

  return [...stretches.values()]
    .filter((stretch) => keepsOwnRules(situation, stretch))
    .sort((a, b) => lengthOf(a) - lengthOf(b));
}

export function keepsOwnRules(situation: Situation, stretch: Spell): boolean {
  const alone = { ...situation.system, units: [situation.unit], groupLimits: [] };
  return keepsOnOffRules(alone, Uint8Array.from(reversed(situation, stretch)));
}

/** The periods around the decision that are in its state, and that nothing fixes. */
export function freeStretch({ unit, run, period, on }: Situation): Spell {
  const fixed = on ? unit.mustBeOn : unit.mustBeOff;
  return stretchAround(period, (each) => run.on[each] === run.on[period] && !fixed[each]);
}

/** The unit's states, with a stretch of them reversed. */
export function reversed({ run, on }: Situation, { first, last }: Spell): number[] {
  return [...run.on].fill(on ? 0 : 1, first, last + 1);
}
