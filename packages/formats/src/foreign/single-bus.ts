import { type Located, type Problem, RESOURCE_KINDS } from '@switchcurve/model';
import { defined } from './findings';

/** A network of one bus says nothing, and would keep a problem from the fastest engines. */
export function withoutSingleBus(problem: Problem): Problem {
  const { network } = problem;
  if (network?.buses.length !== 1 || network.lines.length > 0 || network.contingencies)
    return problem;

  const lists = (['units', ...RESOURCE_KINDS.map(({ list }) => list)] as const).filter(
    (list) => problem[list],
  );
  const entriesOf = (list: (typeof lists)[number]): readonly Located[] =>
    problem[list] as readonly Located[];
  const placed = lists.flatMap(entriesOf);
  // A reference to any other bus stays, for `validate` to report.
  if (placed.some(({ bus }) => bus !== network.buses[0].name)) return problem;

  const unplaced = <Item extends Located>(item: Item): Item => defined({ ...item, bus: undefined });
  return defined({
    ...problem,
    network: undefined,
    ...Object.fromEntries(lists.map((list) => [list, entriesOf(list).map(unplaced)])),
  });
}
