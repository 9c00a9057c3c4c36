import {
  type Commitment,
  type Dispatch,
  type Problem,
  RESOURCE_KINDS,
  type ResourceSchedule,
  type Schedule,
} from '@switchcurve/model';

const RESOURCES = [...RESOURCE_KINDS.map(({ list }) => list), 'shed', 'recoveries'] as const;

/** The lists of a schedule or dispatch that are not about units, and are not empty. */
export function resourcesOf(from: ResourceSchedule): ResourceSchedule {
  return Object.fromEntries(
    RESOURCES.flatMap((list) => (from[list]?.length ? [[list, from[list]]] : [])),
  );
}

/** An engine's flat arrays, as a schedule by name. */
export function toSchedule(problem: Problem, commitment: Commitment, dispatch: Dispatch): Schedule {
  const periods = problem.demand.length;
  const units = problem.units.map(({ name }, unit) => {
    const on: number[] = [];
    const output: number[] = [];
    for (let index = unit * periods; index < (unit + 1) * periods; index++) {
      on.push(commitment[index]);
      output.push(dispatch.output[index] + 0);
    }
    return { name, on, output };
  });
  return { units, ...resourcesOf(dispatch) };
}
