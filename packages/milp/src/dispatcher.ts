import type { Commitment, Control, Dispatcher } from '@switchcurve/model';
import { type Candidate, dispatchExactly, formulateDispatch } from './exact-dispatch';
import { featuresWith, giveUp } from './module';
import type { HighsOptions } from './options';
import { search } from './search/search';
import { type Instance, prepareInstance } from './instance';
import type { Failure, Solver } from './solver/request';

export function dispatcherOn(solver: Solver, options: HighsOptions): Dispatcher {
  return {
    name: 'highs',
    features: featuresWith(options),
    prepare(problem, control) {
      const instance = prepareInstance(problem, solver, options.grid);
      return async (commitment) => {
        const found = await cheapestOutputs(instance, commitment, control);
        return found.status === 'feasible'
          ? (await found.withPrices(control)).dispatch
          : giveUp(found.status);
      };
    },
  };
}

async function cheapestOutputs(
  instance: Instance,
  commitment: Commitment,
  control: Control,
): Promise<Candidate | Failure> {
  const formulation = formulateDispatch(instance, { commitment });
  if (formulation.choices.open.size === 0) {
    return dispatchExactly(instance, { commitment }, control, formulation);
  }
  // Storage modes and non-convex curves leave binaries of their own to search.
  const exactly: Control = { ...control, gap: 0, report: () => undefined };
  const { best, status } = await search(instance, exactly, { fixings: Int8Array.from(commitment) });
  return status !== 'closed' ? { status } : (best ?? { status: 'infeasible' });
}
