import type { Problem } from '../problem';
import type { Located, Series } from '../unit';
import type { Subject } from './audit';

export interface Place extends Subject {
  readonly area: string | undefined;
  readonly demand: Series;
}

/** Where power is put in and taken out: the buses, or else the areas, or else the whole system. */
export interface Places {
  readonly list: readonly Place[];
  indexOf(resource: Located): number;
}

/** Net MW into each place, by period. */
export type Injections = readonly Float64Array[];

export function placesOf({ network, areas = [], demand }: Problem): Places {
  if (!network && areas.length === 0) {
    return {
      list: [{ noun: 'system', name: 'system', area: undefined, demand }],
      indexOf: () => 0,
    };
  }
  const list: Place[] = network
    ? network.buses.map(({ name, area, demand = 0 }) => ({ noun: 'bus', name, area, demand }))
    : areas.map(({ name, demand = 0 }) => ({ noun: 'area', name, area: name, demand }));
  const indices = new Map<string | undefined, number>(list.map(({ name }, index) => [name, index]));
  return { list, indexOf: ({ bus, area }) => indices.get(network ? bus : area) ?? -1 };
}
