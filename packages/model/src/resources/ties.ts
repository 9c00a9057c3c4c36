import { block, negated, quantity } from '../compile/blocks/block';
import type { Tie } from '../network';
import { amounts, fields, name } from '../validate/fields';
import type { ResourceDefinition, ResourceSchema } from './kind';

export const tieSchema: ResourceSchema<Tie> = () =>
  fields({ name, from: name, to: name, limit: amounts, reverseLimit: amounts.optional() });

export const ties: ResourceDefinition<Tie> = {
  list: 'ties',
  noun: 'tie',
  located: false,
  series: ['flow'],
  prices: [],
  features: () => ({}),

  block(tie, site, { network }) {
    // Over a network, a tie is one of the grid's limits instead.
    if (network) return undefined;
    const { spread } = site;
    const flow = quantity(site, {
      name: 'flow',
      min: negated(spread(tie.reverseLimit ?? tie.limit)),
      max: spread(tie.limit),
      injections: [
        { node: site.nodeOf({ area: tie.from }), weight: spread(-1) },
        { node: site.nodeOf({ area: tie.to }), weight: spread(1) },
      ],
    });
    return block(site, { list: 'ties', name: tie.name, quantities: [flow] });
  },
};
