import type { Located, Problem } from '@switchcurve/model';
import { defined } from './findings';

/** A network of one bus says nothing, and would keep a problem from the fastest engines. */
export function withoutSingleBus(problem: Problem): Problem {
  const { network } = problem;
  if (network?.buses.length !== 1 || network.lines.length > 0 || network.contingencies)
    return problem;

  const { units, renewables = [], storage = [], flexibleLoads = [] } = problem;
  const placed = [units, renewables, storage, flexibleLoads].flat();
  // A reference to any other bus stays, for `validate` to report.
  if (placed.some(({ bus }) => bus !== network.buses[0].name)) return problem;

  const unplaced = <Item extends Located>(item: Item): Item => defined({ ...item, bus: undefined });
  return defined({
    ...problem,
    network: undefined,
    units: problem.units.map(unplaced),
    renewables: problem.renewables?.map(unplaced),
    storage: problem.storage?.map(unplaced),
    flexibleLoads: problem.flexibleLoads?.map(unplaced),
  });
}
