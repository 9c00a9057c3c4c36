import type { Commitment, Control, Dispatcher } from '@switchcurve/model';
import { type Candidate, dispatchExactly, formulateDispatch } from './exact-dispatch';
import { featuresWith, giveUp } from './module';
import type { HighsOptions } from './options';
import { search } from './search/search';
import { type Setting, settingOf } from './setting';
import type { Failure, Solver } from './solver/job';

export function dispatcherOn(solver: Solver, options: HighsOptions): Dispatcher {
  return {
    name: 'highs',
    features: featuresWith(options),
    prepare(problem, control) {
      const setting = settingOf(problem, solver, options.grid);
      return async (commitment) => {
        const found = await cheapestOutputs(setting, commitment, control);
        return found.status === 'feasible'
          ? (await found.withPrices()).dispatch
          : giveUp(found.status);
      };
    },
  };
}

async function cheapestOutputs(
  setting: Setting,
  commitment: Commitment,
  control: Control,
): Promise<Candidate | Failure> {
  const formulation = formulateDispatch(setting, { commitment });
  if (formulation.choices.open.size === 0) {
    return dispatchExactly(setting, { commitment }, control, formulation);
  }
  // Storage modes and non-convex curves leave binaries of their own to search.
  const exactly: Control = { ...control, gap: 0, report: () => undefined };
  const { best, status } = await search(setting, exactly, { fixings: Int8Array.from(commitment) });
  return status !== 'closed' ? { status } : (best ?? { status: 'infeasible' });
}
