import {
  netInjection,
  RESOURCE_KINDS,
  type ResourceKind,
  type Schedule,
  type Source,
  type System,
  valuesOfBlocks,
} from '@switchcurve/model';

/** What one resource other than a unit does for the system as a whole, in MW by period. */
export interface Exchange {
  readonly kind: ResourceKind;
  readonly name: string;
  readonly fuelType?: string;
  readonly supplied: readonly number[];
  /** For a resource that joins places, its losses. */
  readonly drawn: readonly number[];
}

/** The exchanges of every resource, whatever its kind. */
export function exchangesOf({ problem, blocks }: System, schedule: Schedule): Exchange[] {
  return RESOURCE_KINDS.flatMap((kind) => {
    const given: readonly (Source & { name: string })[] = problem[kind.list] ?? [];
    const fuelOf = new Map(given.map(({ name, fuelType }) => [name, fuelType]));
    const own = blocks.filter(({ list }) => list === kind.list);
    return valuesOfBlocks(own, schedule).map((values, index) => {
      const { name, quantities } = own[index];
      const toward = (sign: 1 | -1): number[] =>
        problem.demand.map((_, period) =>
          quantities.reduce((total, quantity, at) => {
            const megawatts = netInjection(quantity, period) * (values[at]?.[period] ?? 0);
            return total + Math.max(0, sign * megawatts);
          }, 0),
        );
      return { kind, name, fuelType: fuelOf.get(name), supplied: toward(1), drawn: toward(-1) };
    });
  });
}
