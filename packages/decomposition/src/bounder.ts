import { type Bounder, compile } from '@switchcurve/model';
import { relax } from './relax';
import { type DecompositionOptions, featuresWith, gridOf } from './options';
import { modelFleet } from './response/fleet';
import { sharesOf } from './shares';

/** The bound is solved to this share of the gap asked for, and never tighter than `TIGHTEST`. */
const SHARE_OF_GAP = 0.1;
const TIGHTEST = 1e-9;

/** The convex-hull bound. Its prices are the convex-hull prices. */
export function decompositionBounder(options: DecompositionOptions = {}): Bounder {
  return {
    name: 'decomposition',
    features: featuresWith(options),
    prepare(problem, control) {
      const system = compile(problem);
      const pending = relax(
        {
          system,
          units: modelFleet(system),
          grid: gridOf(problem, options),
          linearSolver: options.linearSolver,
        },
        control,
      );
      // A failure to load the sparse master is reported by the first call, and not before.
      if (pending instanceof Promise) pending.catch(() => undefined);
      const tolerance = Math.max(TIGHTEST, SHARE_OF_GAP * control.gap);

      return async (fixings, cutoff) => {
        const relaxation = await pending;
        if (!relaxation) return 'infeasible';
        const centres = relaxation.checkpoint();
        relaxation.restrict(fixings);
        const { bound, cost } = await relaxation.solve({ tolerance, cutoff });
        const prices = relaxation.boundPrices();
        if (cost === Infinity) relaxation.returnTo(centres);
        if (bound === Infinity) return 'infeasible';
        const share = sharesOf(relaxation.mix(), system.periods).map((mixed, index) =>
          fixings[index] >= 0 ? fixings[index] : Math.max(0, Math.min(1, mixed)),
        );
        return { lowerBound: bound, share, prices, relaxedCost: cost };
      };
    },
  };
}
