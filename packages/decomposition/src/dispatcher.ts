import { compile, type Dispatcher, Interrupted } from '@switchcurve/model';
import { dispatchExactly } from './dispatch/exact-dispatch';
import { hourByHour } from './dispatch/hour-by-hour';
import { relax } from './relax';
import type { Relaxation } from './relaxation';
import { type DecompositionOptions, featuresWith, gridOf } from './options';
import { modelFleet } from './response/fleet';

/** Least-cost dispatch over the whole horizon, under ramps and every other coupling. */
export function rampDispatcher(options: DecompositionOptions = {}): Dispatcher {
  return {
    name: 'ramp-aware',
    features: featuresWith(options),
    async prepare(problem, control) {
      const system = compile(problem);
      const grid = gridOf(problem, options);
      const shortcut = await hourByHour(system, options.hourly, control);
      const units = modelFleet(system);
      let relaxation: Relaxation | undefined;

      return async (commitment) => {
        const easy = await shortcut?.(commitment, units);
        if (easy) return easy;
        relaxation ??= await relax(
          {
            system,
            units,
            grid,
            linearSolver: options.linearSolver,
            fixings: new Int8Array(commitment),
          },
          control,
        );
        if (!relaxation) return 'infeasible';

        const centres = relaxation.checkpoint();
        const dispatch = await dispatchExactly(relaxation, commitment, control);
        if (typeof dispatch === 'object') return dispatch;
        relaxation.returnTo(centres);
        if (dispatch) return dispatch;
        throw new Interrupted(
          'The dispatch under ramps ended with neither outputs nor a proof that there are none.',
        );
      };
    },
  };
}
