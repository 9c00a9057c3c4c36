import type { FlexibleLoad, Market, Renewable } from '../../resources';
import { at, figure, isOutside, range } from '../audit';
import type { ResourceRules } from './rules';

export const renewables: ResourceRules<Renewable, 'output'> = {
  list: 'renewables',
  noun: 'renewable',
  of: (problem) => problem.renewables,
  fields: () => ['output'],
  check(source, { output }, { audit, flag, inject, pay }) {
    const curtailed = output.map((made, period) => {
      const [min, max] = [at(source.minOutput ?? 0, period), at(source.maxOutput, period)];
      if (isOutside(made, min, max, audit.tolerances.single))
        flag('renewable', period, `makes ${figure(made)} MW, outside ${range(min, max)}`);
      return max - made;
    });
    pay(output, source.cost);
    pay(curtailed, source.curtailmentCost);
    inject(source, output);
  },
  room({ minOutput = 0, maxOutput }, { output }, direction, period) {
    const made = output[period];
    const min = at(minOutput, period);
    const max = at(maxOutput, period);
    return { power: direction === 'up' ? max - made : made - min, energy: Infinity };
  },
};

export const flexibleLoads: ResourceRules<FlexibleLoad, 'served'> = {
  list: 'flexibleLoads',
  noun: 'flexible load',
  of: (problem) => problem.flexibleLoads,
  fields: () => ['served'],
  check(load, { served }, { audit, flag, inject, earn }) {
    served.forEach((taken, period) => {
      const max = at(load.maxDemand, period);
      if (isOutside(taken, 0, max, audit.tolerances.single))
        flag('flexible-load', period, `takes ${figure(taken)} MW, outside ${range(0, max)}`);
    });
    earn(served, load.value);
    inject(load, served, -1);
  },
};

export const markets: ResourceRules<Market, 'sold'> = {
  list: 'markets',
  noun: 'market',
  of: (problem) => problem.markets,
  fields: () => ['sold'],
  check(market, { sold }, { audit, flag, inject, earn }) {
    sold.forEach((sale, period) => {
      const [verb, most = 0] =
        sale < 0 ? ['supplies', market.maxPurchase] : ['takes', market.maxSale];
      const [traded, max] = [Math.abs(sale), at(most, period)];
      if (isOutside(traded, 0, max, audit.tolerances.single))
        flag('market', period, `${verb} ${figure(traded)} MW, outside ${range(0, max)}`);
    });
    earn(sold, market.price);
    inject(market, sold, -1);
  },
};
