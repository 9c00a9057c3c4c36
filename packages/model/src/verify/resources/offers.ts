import type { FlexibleLoad, Renewable } from '../../resources';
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
