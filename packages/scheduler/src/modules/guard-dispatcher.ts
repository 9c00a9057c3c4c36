import { scheduleCost } from '@switchcurve/cost-models';
import {
  type Commitment,
  compile,
  type Dispatch,
  type Dispatcher,
  InputError,
  type Problem,
  RESOURCE_KINDS,
  type ResourceSchedule,
  type System,
  verify,
} from '@switchcurve/model';
import type { SolveContext } from '../engines/context';
import { toSchedule } from '../schedule';
import { type Blame, blaming } from './module-error';
import { prepareModule } from './call-module';
import { readAnswer, readEntries, readNamed, readNumbers, readPrices } from './shapes';

/**
 * A user's dispatcher, working on copies. `verify` checks each of its dispatches. It may still be
 * costlier than it need be, or refuse a commitment by rules of its own.
 */
export function guardDispatcher(dispatcher: Dispatcher, context: SolveContext): Dispatcher {
  const { name, features } = dispatcher;
  const blame = blaming('dispatcher', name);
  return {
    name,
    features,
    async prepare(problem, given) {
      const controls = { given, solve: context.control };
      const dispatch = await prepareModule(dispatcher, problem, blame, controls);
      let system: System | undefined;

      return async (commitment) => {
        const answer = await dispatch(commitment.slice());
        if (answer === 'infeasible') return answer;
        const copy = readDispatch(answer, problem, blame);
        const cost = verifiedCost(problem, commitment, copy, blame);
        system ??= compile(problem);
        // Penalties are whatever else `verify` charges, so that no cost rests on the module's word.
        return { ...copy, penalties: cost - scheduleCost(system, commitment, copy) };
      };
    },
  };
}

function verifiedCost(
  problem: Problem,
  commitment: Commitment,
  dispatch: Dispatch,
  blame: Blame,
): number {
  const rejected = (why: string): Error => blame(`gave a dispatch that verify rejects: ${why}`);
  try {
    const { cost, violations } = verify(problem, toSchedule(problem, commitment, dispatch));
    if (violations.length === 0) return cost;
    throw rejected(violations[0].message);
  } catch (error) {
    throw error instanceof InputError ? rejected(error.faults[0]) : error;
  }
}

/** A dispatch's lists, with the series that their entries have. */
const RESOURCE_LISTS = [...RESOURCE_KINDS, { list: 'shed', series: ['load'], optionalSeries: [] }];

function readDispatch(answer: unknown, problem: Problem, blame: Blame): Dispatch {
  const fields = readAnswer(answer, blame);
  const periods = problem.demand.length;
  const resources: ResourceSchedule = Object.fromEntries(
    RESOURCE_LISTS.filter(({ list }) => fields[list] !== undefined).map(
      ({ list, series, optionalSeries }) => [
        list,
        readNamed(fields[list], list, series, periods, blame, optionalSeries),
      ],
    ),
  );
  const recoveries = readEntries(fields.recoveries ?? [], 'recoveries', blame).map(
    ({ contingency, units }, index) => ({
      contingency: String(contingency),
      units: readNamed(units, `recoveries[${index}].units`, ['pickup'], periods, blame),
    }),
  );
  return {
    output: readNumbers(fields.output, 'output', problem.units.length * periods, blame),
    prices: readPrices(fields.prices, problem, blame),
    ...resources,
    recoveries,
  };
}
