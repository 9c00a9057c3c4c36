import type { Tie } from '../../network';
import { at, type Audit, figure, flagger, isOutside, range } from '../audit';
import type { ResourceRules } from './rules';

export const ties: ResourceRules<Tie, 'flow'> = {
  list: 'ties',
  noun: 'tie',
  of: (problem) => (problem.network ? [] : problem.ties),
  fields: () => ['flow'],
  check(tie, { flow }, { audit, inject }) {
    checkTie(audit, tie, flow);
    inject({ area: tie.from }, flow, -1);
    inject({ area: tie.to }, flow);
  },
};

export function checkTie(audit: Audit, tie: Tie, flows: ArrayLike<number>): void {
  const flag = flagger(audit, { noun: 'tie', name: tie.name });
  for (let period = 0; period < flows.length; period++) {
    const [min, max] = [-at(tie.reverseLimit ?? tie.limit, period), at(tie.limit, period)];
    if (isOutside(flows[period], min, max, audit.tolerances.system))
      flag('tie', period, `carries ${figure(flows[period])} MW, outside ${range(min, max)}`);
  }
}
