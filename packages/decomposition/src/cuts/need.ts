import { type Entry, type Mix, Row, summed, term } from '../rows/row';
import type { Supply } from '../rows/supply';
import { leansDown } from './unit-supply';

/** What whole units must cover, once the variables have done what they can. */
export interface Need {
  megawatts: number;
  /** What the cut has beside the row's injections, which also takes out those that do not stay. */
  readonly entries: Entry[];
  /** The least sum of the variables that stay, and how far above that they are. */
  least: number;
  spare: number;
}

/** Spares and trajectories give nothing or more. They stay in the row where that helps it, and elsewhere count as 0. */
export function helpfulPart({ terms, injected }: Row): Row {
  const helpful = (weights: Float64Array): Float64Array =>
    weights.some((weight) => weight < 0) ? weights.map((weight) => Math.max(0, weight)) : weights;
  return new Row({
    terms: terms.slice(1).map(({ from, weights }) => term(from, weights && helpful(weights))),
    injected: injected && { period: injected.period, byNode: helpful(injected.byNode) },
    target: 0,
  });
}

/** A variable near its top is taken to be there. One near its bottom stays in the row. */
export function needOf(
  row: Row,
  staying: Row,
  reserve: Row | undefined,
  supply: Supply,
  mix: Mix,
  lean: number,
): Need {
  const need: Need = {
    megawatts: row.target + (reserve?.target ?? 0),
    entries: [],
    least: 0,
    spare: 0,
  };
  // What a renewable adds to the balance it takes from its own reserve.
  const weights = summed([...supply.entriesOf(row, mix.injections), ...(reserve?.entries ?? [])]);
  const injected = summed(supply.entriesOf(staying, mix.injections));
  for (const [variable, weight] of weights) {
    const least = Math.min(weight * variable.min, weight * variable.max);
    const most = Math.max(weight * variable.min, weight * variable.max);
    const value = weight * mix.value(variable);
    const stays = leansDown(value - least, most - value, lean);
    need.megawatts -= stays ? least : most;
    const beside = (stays ? weight : 0) - (injected.get(variable) ?? 0);
    if (beside !== 0) need.entries.push([variable, beside]);
    if (!stays) continue;
    need.least += least;
    need.spare += value - least;
  }
  return need;
}
