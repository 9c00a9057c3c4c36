import { compile, type Engine, FREE } from '@switchcurve/model';
import { hourByHour } from './dispatch/hour-by-hour';
import { settle } from './dispatch/settle';
import { env } from './env';
import { relax } from './master/relax';
import { type DecompositionOptions, featuresWith, gridOf } from './options';
import { closeGap, roundOff } from './search/close-gap';
import { Search } from './search/search';

export interface EngineOptions extends DecompositionOptions {
  /** How many more nodes to search for the optimum once the gap is met. Default 0. */
  readonly furtherNodes?: number;
}

/** Prices the whole horizon for a bound, rounds the mixed units for a schedule, then closes the gap. */
export function decompositionEngine(options: EngineOptions = {}): Engine {
  return {
    name: 'decomposition',
    features: featuresWith(options),
    async solve(problem, control, start = {}) {
      const system = compile(problem);
      const fixings =
        start.fixings ?? new Int8Array(system.units.length * system.periods).fill(FREE);
      const relaxation = relax(system, control, {
        grid: gridOf(problem, options),
        fixings,
        prices: start.prices,
      });
      if (!relaxation) return { lowerBound: Infinity };

      const tolerance = Math.max(1e-9, env('TR', 0.2) * Math.min(control.gap, env('MG', 0.003)));
      const { bound } = await relaxation.solve({ tolerance });
      if (bound === Infinity) return { lowerBound: bound };
      control.report({ lowerBound: bound });
      const boundPrices = relaxation.prices();
      const centres = relaxation.centres();

      const search = new Search(
        relaxation,
        control,
        fixings,
        await hourByHour(system, options.hourly, control),
      );
      search.incumbent = start.incumbent;
      (globalThis as { PHASE?: string }).PHASE = 'dive';
      if (bound < search.cutoff()) await roundOff(search, bound);
      const rounding = search.cost;
      const proved = await closeGap(search, bound, centres, options.furtherNodes ?? 0);

      const incumbent = await settle(search);
      const lowerBound = Math.min(proved, incumbent?.cost ?? Infinity);
      const stages = [
        { name: 'relaxation', lowerBound: bound },
        { name: 'rounding', cost: rounding },
        { name: 'search', cost: incumbent?.cost, lowerBound },
      ];
      return {
        incumbent,
        lowerBound,
        boundPrices,
        stages: incumbent && rounding < Infinity ? stages : undefined,
      };
    },
  };
}
