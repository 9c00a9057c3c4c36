import { block, negated, quantity } from '../compile/blocks/block';
import { isEverSet } from '../compile/series';
import type { Market } from '../resources';
import { capacities, fields, located, name, series } from '../validate/fields';
import type { ResourceDefinition, ResourceSchema } from './kind';

export const marketSchema: ResourceSchema<Market> = () =>
  fields({
    name,
    ...located,
    price: series,
    maxSale: capacities.optional(),
    maxPurchase: capacities.optional(),
  });

export const markets: ResourceDefinition<Market> = {
  list: 'markets',
  noun: 'market',
  located: true,
  series: ['sold'],
  prices: ['price'],
  check({ maxSale, maxPurchase }, { warn }) {
    if (!isEverSet(maxSale) && !isEverSet(maxPurchase))
      warn([], 'has no maxSale and no maxPurchase, so nothing is traded there');
  },
  features: () => ({ markets: true }),

  block(market, site) {
    const { spread } = site;
    const sold = quantity(site, {
      name: 'sold',
      min: negated(spread(market.maxPurchase ?? 0)),
      max: spread(market.maxSale ?? 0),
      cost: negated(spread(market.price)),
      injections: [{ node: site.nodeOf(market), weight: spread(-1) }],
    });
    return block(site, { list: 'markets', name: market.name, quantities: [sold] });
  },
};
