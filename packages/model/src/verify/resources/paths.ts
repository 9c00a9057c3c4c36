import type { Link, Tie } from '../../network';
import type { Located } from '../../unit';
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

export const links: ResourceRules<Link, 'flow' | 'reverseFlow'> = {
  list: 'links',
  noun: 'link',
  of: (problem) => problem.links,
  fields: () => ['flow'],
  optionalFields: ['reverseFlow'],
  check(link, { flow, reverseFlow = [] }, { audit, flag, inject, pay }) {
    const { from, to, limit, minFlow, efficiency, outputs = [] } = link;
    const { reverseLimit = minFlow !== undefined || outputs.length > 0 ? 0 : limit } = link;
    // A negative flow is sent at `to`, and a negative reverse flow at `from`.
    const sent = (own: readonly number[], other: readonly number[]): number[] =>
      flow.map((_, period) => Math.max(0, own[period] ?? 0) + Math.max(0, -(other[period] ?? 0)));
    const ways = [
      [from, to, sent(flow, reverseFlow), minFlow ?? 0, limit],
      [to, from, sent(reverseFlow, flow), 0, reverseLimit],
    ] as const;
    const place = (name: string): Located => ({ bus: name, area: name });
    for (const [start, end, power, least, most] of ways) {
      power.forEach((megawatts, period) => {
        const [min, max] = [at(least, period), at(most, period)];
        if (!isOutside(megawatts, min, max, audit.tolerances.system)) return;
        const sends = `sends ${figure(megawatts)} MW from ${JSON.stringify(start)}`;
        flag('link', period, `${sends}, outside ${range(min, max)}`);
      });
      pay(power, link.cost);
      inject(place(start), power, -1);
      inject(place(end), power, efficiency);
    }
    for (const output of outputs) inject(place(output.to), flow, output.efficiency);
  },
};
