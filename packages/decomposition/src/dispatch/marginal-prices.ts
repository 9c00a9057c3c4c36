import type { Control, Prices } from '@switchcurve/model';
import { largest } from '../prices/scale';
import type { Relaxation } from '../relaxation';

/** The extra load, as a share of the peak, that tips each period onto its next step of cost. */
const NUDGE = 1e-6;
/** Extra load that costs this many times the highest price cannot be served. */
const UNSERVABLE = 1000;
/** On a curved cost, a price's error goes as the square root of the gap, so this is very tight. */
const GAP = 1e-12;

/**
 * Where a dispatch sits on a step, a range of prices supports it. This finds the cost of one more
 * MWh, by solving again with a little more load; or a little less, in a period that can take no
 * more. The relaxation must have just solved the dispatch, at `dispatchCost`. `undefined` where
 * neither can be done.
 */
export async function marginalPrices(
  relaxation: Relaxation,
  dispatchCost: number,
  control: Control,
): Promise<Prices | undefined> {
  const { scale, system } = relaxation;
  const nudge = NUDGE * scale.megawatts;
  const { energy, reserves = [], buses, areas } = relaxation.mixPrices();
  const highest = [
    energy,
    ...(buses ?? areas ?? []).map((node) => node.energy),
    ...reserves.map(({ price }) => price),
  ].reduce((most, prices) => Math.max(most, largest(prices) * system.periodHours), scale.price);
  const cutoff = dispatchCost + UNSERVABLE * highest * nudge * system.periods;
  const centres = relaxation.checkpoint();
  const extraLoad = new Float64Array(system.periods).fill(nudge);

  for (let attempt = 0; attempt < 4; attempt++) {
    const restore = relaxation.shiftTargets(({ load }) =>
      load
        ? (extraLoad[load.period] * load.byNode.reduce((a, b) => a + b)) / load.byNode.length
        : 0,
    );
    const { cost } = await relaxation.solve({ tolerance: GAP, cutoff, control });
    const prices = relaxation.mixPrices();
    const short = relaxation.missedRows();
    restore();
    if (cost < Infinity) return prices;

    relaxation.returnTo(centres);
    for (const period of new Set(short.map(({ load, reserve }) => (load ?? reserve)?.period))) {
      if (period !== undefined) extraLoad[period] = extraLoad[period] > 0 ? -nudge : 0;
    }
  }
  return undefined;
}
