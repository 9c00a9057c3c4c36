import { compile, type Engine } from '@switchcurve/model';
import { scheduleCost } from '@switchcurve/cost-models';
import { dispatchExactly, readDispatch } from './dispatch/exact-dispatch';
import { hourByHour } from './dispatch/hour-by-hour';
import { marginalPrices } from './dispatch/marginal-prices';
import { relax } from './master/relax';
import { type DecompositionOptions, featuresWith, gridOf } from './options';
import { dive } from './search/dive';

/** Prices the whole horizon for a bound, then rounds the mixed units for a schedule. */
export function decompositionEngine(options: DecompositionOptions = {}): Engine {
  return {
    name: 'decomposition',
    features: featuresWith(options),
    async solve(problem, control, start = {}) {
      const system = compile(problem);
      const fixings = start.fixings ?? new Int8Array(system.units.length * system.periods).fill(-1);
      const relaxation = relax(system, control, {
        grid: gridOf(problem, options),
        fixings,
        prices: start.prices,
      });
      if (!relaxation) return { lowerBound: Infinity };
      const tolerance = Math.max(1e-9, 0.2 * control.gap);
      const { bound: lowerBound } = await relaxation.solve({ tolerance });
      if (lowerBound === Infinity) return { lowerBound };
      control.report({ lowerBound });
      const known = { lowerBound, boundPrices: relaxation.prices(), incumbent: start.incumbent };

      const found = await dive(relaxation, fixings, {
        tolerance: 1e-4,
        floor: lowerBound,
        boldness: 0.33,
        patience: 20,
      });
      if (!found) return known;
      const { commitment } = found;
      let dispatch = readDispatch(relaxation, commitment);
      const shortcut = await hourByHour(system, options.hourly, control);
      const easy = await shortcut?.(commitment, relaxation.lagrangian.sweep.units);
      const exact = easy ?? (await dispatchExactly(relaxation, commitment));
      if (typeof exact === 'object') {
        dispatch = easy
          ? exact
          : { ...exact, prices: (await marginalPrices(relaxation)) ?? exact.prices };
      }
      const cost = scheduleCost(system, commitment, dispatch);
      control.report({ cost });
      return cost < (known.incumbent?.cost ?? Infinity)
        ? { ...known, incumbent: { commitment, dispatch, cost } }
        : known;
    },
  };
}
