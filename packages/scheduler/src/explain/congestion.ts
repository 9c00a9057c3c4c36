import { loadingAt } from '../details/lines';
import { exceeds } from '../tolerances';
import { figure, listed } from '../words';
import { blockName, isPath } from './reach';
import type { Reasoner, Situation } from './situation';

/** A local price within this share of the average is the same price. */
const SAME_PRICE = 1e-6;

/** A full line, tie or link moves the price at the unit's place the way that favours its state. */
export const congestion: Reasoner = (situation) => {
  const { result, grid, unit, period, on } = situation;
  const place = (result.prices.buses ?? result.prices.areas)?.[unit.node];
  if (!place) return undefined;
  const [local, average] = [place.energy[period], result.prices.energy[period]];
  if ((on ? local - average : average - local) <= SAME_PRICE * Math.abs(average)) return undefined;
  const full = [...fullLines(situation), ...fullPaths(situation)];
  if (full.length === 0) return undefined;
  const where = `${grid ? 'at its bus' : 'in its area'} ${place.name}`;
  const text = `With ${listed(full)} at the limit, energy ${where} is worth ${figure(local)} per MWh, against ${figure(average)} on average.`;
  return { kind: 'line', text };
};

function fullPaths({ operations, period }: Situation): string[] {
  const full = operations.filter(
    ({ block, values }) =>
      isPath(block) &&
      block.quantities.some(({ min, max }, quantity) => {
        const flow = values[quantity]?.[period] ?? 0;
        return (
          (max[period] > 0 && !exceeds(max[period], flow)) ||
          (min[period] < 0 && !exceeds(flow, min[period]))
        );
      }),
  );
  return full.map(({ block }) => blockName(block));
}

/** The limits that have a price, the dearest first; or, where the result prices none, those that are reached. */
function fullLines({ system, result, runs, operations, grid, period }: Situation): string[] {
  const priced = (result.prices.limits ?? []).filter(({ price }) => price[period] > 0);
  if (priced.length > 0 || !grid)
    return priced.sort((a, b) => b.price[period] - a.price[period]).map(({ name }) => name);
  return loadingAt(system, grid, result, runs, operations, period).reached.map(
    ({ limit }) => limit.name,
  );
}
