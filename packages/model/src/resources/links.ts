import * as z from 'zod';
import { block, type Injection, negated, quantity, type Site } from '../compile/blocks/block';
import { isEverSet, valueAt } from '../compile/series';
import type { Link } from '../network';
import type { Series } from '../unit';
import { amounts, capacities, fields, name, series } from '../validate/fields';
import type { Findings } from '../validate/findings';
import { checkOrder, highest, lowest } from '../validate/series-checks';
import { shown } from '../validate/wording';
import type { ResourceDefinition, ResourceSchema } from './kind';

export const linkSchema: ResourceSchema<Link> = () =>
  fields({
    name,
    from: name,
    to: name,
    limit: capacities,
    reverseLimit: capacities.optional(),
    minFlow: amounts.optional(),
    efficiency: amounts.optional(),
    cost: series.optional(),
    outputs: z.array(fields({ to: name, efficiency: series })).optional(),
  });

export const links: ResourceDefinition<Link> = {
  list: 'links',
  noun: 'link',
  located: false,
  series: ['flow'],
  optionalSeries: ['reverseFlow'],
  prices: ['cost'],
  check: checkLink,
  features: () => ({ links: true }),

  block(link, site) {
    const { spread } = site;
    const { from, to, efficiency = 1, outputs = [] } = link;
    const [cost, reverseLimit] = [spread(link.cost ?? 0), spread(reverseLimitOf(link))];
    // With no losses and no cost, one quantity serves both ways.
    const isLinear = !isEverSet(link.cost) && spread(efficiency).every((share) => share === 1);
    const flow = quantity(site, {
      name: 'flow',
      min: isLinear && !isOneWay(link) ? negated(reverseLimit) : spread(link.minFlow ?? 0),
      max: spread(link.limit),
      cost,
      injections: injectionsOf(site, from, [{ to, efficiency }, ...outputs]),
    });
    const quantities = [flow];
    if (!isLinear && isEverSet(reverseLimitOf(link))) {
      const injections = injectionsOf(site, to, [{ to: from, efficiency }]);
      quantities.push(quantity(site, { name: 'reverseFlow', max: reverseLimit, cost, injections }));
    }
    return block(site, { list: 'links', name: link.name, quantities });
  },
};

function isOneWay({ minFlow, outputs }: Link): boolean {
  return minFlow !== undefined || Boolean(outputs?.length);
}

function reverseLimitOf(link: Link): Series {
  return link.reverseLimit ?? (isOneWay(link) ? 0 : link.limit);
}

/** What arrives at one place adds up. */
function injectionsOf(
  site: Site,
  from: string,
  outputs: NonNullable<Link['outputs']>,
): Injection[] {
  const weights = new Map<number, Float64Array>();
  for (const { to, efficiency } of [{ to: from, efficiency: -1 }, ...outputs]) {
    const node = site.nodeOf({ bus: to, area: to });
    const sum = weights.get(node)?.map((weight, period) => weight + valueAt(efficiency, period));
    weights.set(node, sum ?? site.spread(efficiency));
  }
  return Array.from(weights, ([node, weight]) => ({ node, weight }));
}

function checkLink(link: Link, { fault }: Findings): void {
  checkOrder(link, ['minFlow', 'limit'], fault);
  if (!isEverSet(reverseLimitOf(link))) return;
  if (isOneWay(link))
    return fault(['reverseLimit'], 'must be 0: a link with minFlow or outputs runs one way only');

  // Power sent there and back would gain energy, or money.
  const [gain, cost] = [highest(link.efficiency ?? 1), lowest(link.cost ?? 0)];
  const oneWay = 'only on a one-way link, which has a reverseLimit of 0';
  if (gain > 1) fault(['efficiency'], `(${shown(gain)}) may be above 1 ${oneWay}`);
  if (cost < 0) fault(['cost'], `(${shown(cost)}) may be negative ${oneWay}`);
}
