import type { Relaxation } from '../relaxation';
import { ON, OUTPUT } from '../response/path';
import type { Entry, Mix, Row } from '../rows/row';
import { isFractional } from '../shares';
import { POCKETS } from '../tuning';
import { addScaled } from '../vectors';
import { Leak, type Mover } from './leak';
import { type Focus, roundingCut } from './rounding-cut';

/** A sum of line limits that all but decides one unit's output, whatever the rest of the grid does. */
interface Pocket extends Focus {
  readonly row: Row;
}

/**
 * Full lines hold a unit back, or call for it, and the mix then runs just the share of it that they
 * leave. Returns the rounding cuts on those lines that the mix breaks.
 */
export function pocketCuts(relaxation: Relaxation, mix: Mix): Row[] {
  const { lines, balances } = relaxation.coupling;
  if (!lines) return [];
  const loose = relaxation.looseRows();
  const full = lines.rows.filter((row) => !loose.has(row));
  return balances
    .flatMap((balance) => pocketsOf(relaxation, mix, balance, full))
    .flatMap(({ row, ...focus }) => roundingCut(relaxation, mix, row, undefined, focus) ?? []);
}

/**
 * No one line need show a pocket. So for each mixed unit this adds up the full lines of a period, and
 * its balance, in the way that gives the unit most weight and the other moving injections least.
 */
function pocketsOf(
  { system, coupling }: Pick<Relaxation, 'system' | 'coupling'>,
  mix: Mix,
  balance: Row,
  full: readonly Row[],
): Pocket[] {
  const { units, periods } = system;
  const { period, byNode: island } = placeOf(balance);
  const lines = full.filter(({ load }) => load?.period === period);
  const shareOf = (unit: number): number => mix.paths[unit][ON * periods + period];
  const mixed = [...units.keys()].filter(
    (unit) => isFractional(shareOf(unit)) && island[units[unit].node] === 1,
  );
  if (lines.length === 0 || mixed.length === 0) return [];

  const rows = [balance, ...lines];
  const movers = moversIn({ system, coupling }, mix, period);
  const leak = new Leak(
    rows.map((row) => placeOf(row).byNode),
    movers,
  );
  return mixed.flatMap((unit) => {
    const share = shareOf(unit);
    const { node, delivery } = units[unit];
    const atStake = (1 - share) * delivery * mix.paths[unit][OUTPUT * periods + period];
    const own = movers.findIndex((mover) => mover.unit === unit);
    return [-1, 1].flatMap((sign) => {
      const lean = sign < 0 ? share : 1 - share;
      const factors = leak.least({ node, own, sign, lean }, POCKETS.mostLeak * atStake);
      return factors ? { unit, lean, row: weightedSum(coupling, rows, factors) } : [];
    });
  });
}

/** The units and variables that the mix leaves between their limits. */
function moversIn(
  { system, coupling }: Pick<Relaxation, 'system' | 'coupling'>,
  mix: Mix,
  period: number,
): (Mover & { unit?: number })[] {
  const { units, periods } = system;
  const ofUnits = units.map(({ node, delivery, minOutput, maxOutput }, unit) => {
    const share = mix.paths[unit][ON * periods + period];
    const output = mix.paths[unit][OUTPUT * periods + period];
    const least = isFractional(share) ? 0 : share * minOutput[period];
    return {
      unit,
      node,
      up: delivery * (maxOutput[period] - output),
      down: delivery * (output - least),
    };
  });
  const ofVariables = (mix.injections ?? coupling.supply.injections)[period].map(
    ({ variable, node, weight }) => {
      const above = Math.abs(weight) * (mix.value(variable) - variable.min);
      const below = Math.abs(weight) * (variable.max - variable.min) - above;
      return weight > 0 ? { node, up: below, down: above } : { node, up: above, down: below };
    },
  );
  return [...ofUnits, ...ofVariables].filter(
    ({ up, down }) => Math.min(up, down) > POCKETS.atLimit * (up + down),
  );
}

function weightedSum(
  { supply }: Relaxation['coupling'],
  rows: readonly Row[],
  factors: Float64Array,
): Row {
  const { period, byNode: island } = placeOf(rows[0]);
  const byNode = new Float64Array(island.length);
  const others: Entry[] = [];
  let target = 0;
  rows.forEach((row, index) => {
    const factor = factors[index];
    if (factor === 0) return;
    addScaled(byNode, factor, placeOf(row).byNode);
    target += factor * row.target;
    for (const [variable, weight] of row.entries) others.push([variable, factor * weight]);
  });
  const sum = supply.row(period, byNode, supply.unitWeights(byNode), { others });
  sum.target = target;
  return sum;
}

function placeOf({ load }: Row): NonNullable<Row['load']> {
  if (!load) throw new Error('A balance or a line has no period.');
  return load;
}
