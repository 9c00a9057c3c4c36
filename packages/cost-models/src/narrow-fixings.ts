import { type CompiledUnit, type Fixings, FREE } from '@switchcurve/model';

/**
 * Fixes, in place, each of one unit's decisions that its minimum times, fixed status and other
 * fixings leave no choice in. Either value of a decision left free can be completed to a whole
 * legal day. Returns false where there is no such day.
 */
export function narrowFixings(unit: CompiledUnit, row: Fixings): boolean {
  const periods = row.length;
  const allows = (state: number, period: number): boolean =>
    row[period] !== 1 - state && !(state ? unit.mustBeOff : unit.mustBeOn)[period];
  // A node, 2·period + state, is a moment at which the unit is free to leave that state.
  // A hold leads to the next such node, or to −1 if it breaks a rule. An outage cuts it short.
  const hold = (state: number, from: number, length: number): number => {
    let period = from;
    for (; period < from + length && period < periods; period++) {
      if (state && unit.outage[period]) break;
      if (!allows(state, period)) return -1;
    }
    return 2 * period + state;
  };
  const moves: { from: number; to: number }[] = [];
  const reached = new Uint8Array(2 * periods + 2);
  const move = (from: number, to: number): void => {
    if (to < 0) return;
    moves.push({ from, to });
    reached[to] = 1;
  };

  if (unit.initiallyOn === undefined) reached.fill(1, 0, 2);
  else move(0, hold(Number(unit.initiallyOn), 0, unit.heldPeriods));
  for (let node = 0; node < 2 * periods; node++) {
    if (!reached[node]) continue;
    const period = node >> 1;
    const state = node & 1;
    if (allows(state, period)) move(node, node + 2);
    if (!allows(1 - state, period)) continue;
    move(node, hold(1 - state, period, state ? unit.minDown : unit.minUp));
  }

  const completes = new Uint8Array(reached.length).fill(1, 2 * periods);
  const possible = new Uint8Array(periods);
  for (const { from, to } of moves.reverse()) {
    if (!completes[to]) continue;
    completes[from] = 1;
    for (let period = from >> 1; period < to >> 1; period++) possible[period] |= 1 << (to & 1);
  }
  if (possible.includes(0)) return false;
  possible.forEach((states, period) => (row[period] = states === 0b11 ? FREE : states >> 1));
  return true;
}
