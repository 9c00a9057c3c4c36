import type { Commitment, Control, Dispatcher, Incumbent, System, Unit } from '@switchcurve/model';
import { plainUnit, quadraticUnder } from '../adapters/plain-unit';

/** The most questions that are spent on narrowing one refusal down. */
const MOST_QUESTIONS = 200;
/** A load is kept this share inside what the running units can make, so that rounding refuses none. */
const LOAD_MARGIN = 1e-9;

/** Some decisions of a commitment, by index, that a dispatcher seems not to accept together. */
export type Conflict = readonly number[];

/**
 * Finds out why a dispatcher refused a schedule, by asking it about nearby commitments: first in
 * each period apart, and failing that over the whole horizon. The answer only guides a search, so a
 * wrong guess costs time and nothing else.
 */
export async function findConflicts(
  dispatcher: Dispatcher,
  system: System,
  refused: Incumbent,
  control: Control,
): Promise<Conflict[]> {
  const { periods } = system;
  const conflicts: Conflict[] = [];
  const search = async (first: number, length: number): Promise<void> => {
    const { decisions, refuses } = questioner(dispatcher, system, refused, first, length, control);
    const states = Uint8Array.from(decisions, (index) => refused.commitment[index]);
    if (control.shouldStop() || !(await refuses(states))) return;
    // Most rules hold in every period, and then the same units are at fault again.
    const again = conflicts.findLast((conflict) =>
      conflict.every((index) => refused.commitment[index] === states[Math.floor(index / periods)]),
    );
    const conflict = again?.map((index) => Math.floor(index / periods));
    const found = conflict ?? (await narrowDown(states, refuses));
    if (found.length > 0) conflicts.push(found.map((at) => decisions[at]));
  };
  for (let period = 0; period < periods; period++) await search(period, 1);
  if (conflicts.length === 0 && periods > 1) await search(0, periods);
  return conflicts;
}

/**
 * Stops as many units as possible while the refusal stands, and then starts as many of those that
 * were off. What is left on must not run together while the rest that were off stay so.
 */
async function narrowDown(
  given: Commitment,
  refuses: (states: Commitment) => Promise<boolean>,
): Promise<number[]> {
  let states = given;
  let questions = 0;
  const thatMatter = async (group: readonly number[]): Promise<readonly number[]> => {
    if (group.length === 0 || questions++ >= MOST_QUESTIONS) return [];
    const reversed = states.slice();
    for (const at of group) reversed[at] ^= 1;
    if (await refuses(reversed)) {
      states = reversed;
      return [];
    }
    if (group.length === 1) return group;
    const half = group.length >> 1;
    return [...(await thatMatter(group.slice(0, half))), ...(await thatMatter(group.slice(half)))];
  };
  const inState = (state: number): number[] =>
    [...given.keys()].filter((at) => given[at] === state);
  return [...(await thatMatter(inState(1))), ...(await thatMatter(inState(0)))];
}

/**
 * Asks about some periods in a problem with no features, whose load is moved to within reach of
 * whichever units run. So a refusal can only come from the dispatcher's own rules.
 */
function questioner(
  dispatcher: Dispatcher,
  { problem, units: fleet, periods }: System,
  { dispatch }: Incumbent,
  first: number,
  length: number,
  control: Control,
): { decisions: number[]; refuses(states: Commitment): Promise<boolean> } {
  const span = Array.from({ length }, (_, offset) => offset);
  const decisions = fleet.flatMap((_, unit) => span.map((at) => unit * periods + first + at));
  const units = fleet.map((unit): Unit => {
    const limits = { minOutput: unit.minOutput[first], maxOutput: unit.maxOutput[first] };
    return plainUnit(unit, { ...limits, cost: quadraticUnder(unit, first) });
  });
  const times = problem.times && { times: problem.times.slice(first, first + length) };

  async function refuses(states: Commitment): Promise<boolean> {
    const demand = span.map((offset) => {
      let [least, most, load] = [0, 0, 0];
      fleet.forEach(({ minOutput, maxOutput }, unit) => {
        least += states[unit * length + offset] * minOutput[first];
        most += states[unit * length + offset] * maxOutput[first];
        load += dispatch.output[decisions[unit * length + offset]];
      });
      const margin = LOAD_MARGIN * (most - least);
      return Math.max(least + margin, Math.min(most - margin, load));
    });
    await control.pause();
    const ask = await dispatcher.prepare({ demand, units, ...times }, control);
    return (await ask(states.slice())) === 'infeasible';
  }
  return { decisions, refuses };
}
