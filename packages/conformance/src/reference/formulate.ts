import type { Problem, Schedule } from '@switchcurve/model';
import { startDraft, supply } from './draft';
import { addEmissions, addEnergyLimits } from './group-rows';
import { addBalances } from './network-rows';
import type { Program } from './program';
import { addReserves } from './reserve-rows';
import { addResources } from './resource-rows';

export interface Formulation {
  readonly program: Program;
  /** A schedule with a column in place of each figure. */
  readonly layout: Schedule;
}

/** Everything but the on/off rules and their costs, written plainly and with no thought for speed. */
export function formulate(problem: Problem): Formulation {
  const draft = startDraft(problem);
  const units = problem.units.map((unit, index) => {
    const day = draft.units[index];
    const output = supply(draft.nodeOf(unit), 1 / (unit.penaltyFactor ?? 1), draft.outputs[index]);
    return { name: unit.name, on: day.map(({ on }) => on), output };
  });
  const resources = addReserves(draft, addResources(draft));
  addEnergyLimits(draft);
  addEmissions(draft);
  const recoveries = addBalances(draft);
  const layout = { units, ...resources, ...(recoveries.length > 0 && { recoveries }) };
  return { program: draft.program, layout };
}

export function readSchedule({ layout }: Formulation, values: ArrayLike<number>): Schedule {
  const read = (key: string, value: unknown): unknown => {
    if (key === 'on') return (value as number[]).map((column) => Math.round(values[column]));
    const isColumns = Array.isArray(value) && typeof value[0] === 'number';
    return isColumns ? value.map((column) => values[column]) : value;
  };
  return JSON.parse(JSON.stringify(layout, read)) as Schedule;
}
