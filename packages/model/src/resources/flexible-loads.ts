import { block, negated, quantity } from '../compile/blocks/block';
import type { FlexibleLoad } from '../resources';
import { capacities, fields, located, name, series } from '../validate/fields';
import type { ResourceDefinition, ResourceSchema } from './kind';

export const flexibleLoadSchema: ResourceSchema<FlexibleLoad> = () =>
  fields({ name, ...located, maxDemand: capacities, value: series });

export const flexibleLoads: ResourceDefinition<FlexibleLoad> = {
  list: 'flexibleLoads',
  noun: 'flexible load',
  located: true,
  series: ['served'],
  prices: ['value'],
  features: () => ({ 'flexible-loads': true }),

  block(load, site) {
    const served = quantity(site, {
      name: 'served',
      max: site.spread(load.maxDemand),
      cost: negated(site.spread(load.value)),
      injections: [{ node: site.nodeOf(load), weight: site.spread(-1) }],
    });
    return block(site, { list: 'flexibleLoads', name: load.name, quantities: [served] });
  },
};
