import type { UnitClock } from './unit-clock';

/** In each period, `first + 2·second` for the two units' states, and the cost of it all. */
export interface PairPath {
  readonly choices: Uint8Array;
  readonly cost: number;
}

/**
 * The cheapest legal day for two units together, by dynamic programming over both clocks.
 * `periodCosts[4·period + choice]` is added to their start and stop costs.
 */
export function bestPair(first: UnitClock, second: UnitClock, periodCosts: Float64Array): PairPath {
  const periods = periodCosts.length / 4;
  const states = first.states * second.states;
  let value = new Float64Array(states).fill(Infinity);
  let nextValue = new Float64Array(states);
  /** `4·state before + choice`, by period and state. */
  const cameBy = new Int32Array(periods * states);
  for (const a of first.initial) for (const b of second.initial) value[a * second.states + b] = 0;

  for (let period = 0; period < periods; period++) {
    const [movesA, movesB] = [first.movesIn(period), second.movesIn(period)];
    nextValue.fill(Infinity);
    for (let state = 0; state < states; state++) {
      if (value[state] === Infinity) continue;
      for (let choice = 0; choice < 4; choice++) {
        const a = 2 * Math.floor(state / second.states) + (choice & 1);
        const b = 2 * (state % second.states) + (choice >> 1);
        if (movesA.next[a] < 0 || movesB.next[b] < 0) continue;
        const to = movesA.next[a] * second.states + movesB.next[b];
        const cost =
          value[state] + movesA.cost[a] + movesB.cost[b] + periodCosts[4 * period + choice];
        if (cost >= nextValue[to]) continue;
        nextValue[to] = cost;
        cameBy[period * states + to] = 4 * state + choice;
      }
    }
    [value, nextValue] = [nextValue, value];
  }

  const cost = value.reduce((least, each) => Math.min(least, each));
  const choices = new Uint8Array(periods);
  for (let period = periods - 1, state = value.indexOf(cost); period >= 0; period--) {
    choices[period] = cameBy[period * states + state] & 3;
    state = cameBy[period * states + state] >> 2;
  }
  return { choices, cost };
}
