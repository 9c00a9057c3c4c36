import type { Emission, EnergyLimit } from '@switchcurve/model';
import { defined, quote } from '../foreign/findings';
import { constantOf } from '../foreign/series';
import type { Fleet } from './capacities';
import { type Component, readComponents } from './components';
import type { Context } from './context';
import { openTable, readCell } from '../foreign/table';

type Constraint = Component<'global_constraints'>;
type Generator = Component<'generators'>;
type Reservoir = Component<'storage_units'> | Component<'stores'>;

interface Range {
  readonly min?: number;
  readonly max?: number;
}

/** These limit what may be built, and so say nothing about a dispatch. */
const OF_EXPANSION =
  /^(tech_capacity_expansion|transmission_(volume_expansion|expansion_cost))_limit$/;

/** What PyPSA's limits on sums over all snapshots become. */
export interface HorizonLimits {
  readonly energyLimits: EnergyLimit[];
  readonly emissions: Emission[];
  /** By generator: what a MWh adds to each capped emission, which has its constraint's name. */
  readonly rates: Map<string, Record<string, number>>;
  readonly finalLevels: Map<Reservoir, Range>;
}

export function readHorizonLimits(
  fleet: Fleet,
  carrierOfBus: ReadonlyMap<string, string>,
  context: Context,
): HorizonLimits {
  const limits: HorizonLimits = {
    energyLimits: [],
    emissions: [],
    rates: new Map(),
    finalLevels: new Map(),
  };
  for (const { name, place, e_sum_min, e_sum_max } of fleet.generators) {
    if (e_sum_min === -Infinity && e_sum_max === Infinity) continue;
    const range = divided({ min: e_sum_min, max: e_sum_max }, generatorWeight(place, context));
    limits.energyLimits.push({ name, units: [name], ...range });
  }

  const reservoirs = [
    ...fleet.storageUnits.filter((unit) => !unit.cyclic_state_of_charge),
    ...fleet.stores.filter((store) => !store.e_cyclic),
  ];
  const carrierOf = (each: Reservoir): string =>
    each.carrier || ('e_nom' in each && carrierOfBus.get(each.bus)) || '';
  for (const constraint of readComponents('global_constraints', context)) {
    if (OF_EXPANSION.test(constraint.type)) continue;
    const byCarrier = carrierWeights(constraint, context);
    const generators = fleet.generators.filter(({ carrier }) => byCarrier.get(carrier));
    const [reservoir, ...more] = reservoirs.filter((each) => byCarrier.get(carrierOf(each)));
    if (reservoir && more.length + generators.length > 0) {
      context.findings.fault(
        constraint.place,
        `a sum of the level of ${quote(reservoir.name)} and anything else is not modelled`,
      );
    } else if (reservoir) {
      limitLevel(
        reservoir,
        divided(rangeOf(constraint, context), -(byCarrier.get(carrierOf(reservoir)) ?? 1)),
        limits,
      );
    } else if (generators.length > 0)
      limitOutput(constraint, generators, byCarrier, limits, context);
  }
  return limits;
}

/** What a MWh of each carrier's primary energy counts for. */
function carrierWeights(
  constraint: Constraint,
  { folder, findings }: Context,
): Map<string, number> {
  const { place, type } = constraint;
  const attribute = constraint.carrier_attribute || 'co2_emissions';
  if (type === 'operational_limit') return new Map([[attribute, 1]]);
  if (type !== '' && type !== 'primary_energy') {
    findings.fault(place, `a global constraint of the type ${quote(type)} is not modelled`);
    return new Map();
  }
  const table = openTable(folder, 'carriers.csv', findings);
  const column = table.header.indexOf(attribute);
  if (column < 1)
    findings.warn(place, `no carrier has any ${quote(attribute)}, so it has no effect`);
  return new Map(
    (column < 1 ? [] : table.rows).map((row) => [
      row.cells[0],
      readCell(table, row, column, findings),
    ]),
  );
}

/** `change` limits the last level less the initial one. */
function limitLevel(reservoir: Reservoir, change: Range, { finalLevels }: HorizonLimits): void {
  const initial = 'e_nom' in reservoir ? reservoir.e_initial : reservoir.state_of_charge_initial;
  const { min = -Infinity, max = Infinity } = finalLevels.get(reservoir) ?? {};
  finalLevels.set(
    reservoir,
    divided(
      {
        min: Math.max(min, initial + (change.min ?? -Infinity)),
        max: Math.min(max, initial + (change.max ?? Infinity)),
      },
      1,
    ),
  );
}

function limitOutput(
  constraint: Constraint,
  generators: readonly Generator[],
  byCarrier: ReadonlyMap<string, number>,
  { energyLimits, emissions, rates }: HorizonLimits,
  context: Context,
): void {
  const { name, place, type } = constraint;
  const weight = generatorWeight(place, context);
  const perMegawattHour = generators.map((generator) => {
    const efficiency = type === 'operational_limit' ? 1 : constantOf(generator.efficiency);
    if (!efficiency)
      context.findings.fault(
        generator.place,
        `an efficiency that varies or is 0 is not modelled under the constraint ${quote(name)}`,
      );
    return (weight * (byCarrier.get(generator.carrier) ?? 0)) / (efficiency || 1);
  });
  const range = rangeOf(constraint, context);
  const commonRate = constantOf(perMegawattHour);

  if (type !== 'operational_limit' && range.min === undefined) {
    emissions.push({ name, max: range.max });
    generators.forEach((generator, index) =>
      rates.set(generator.name, { ...rates.get(generator.name), [name]: perMegawattHour[index] }),
    );
  } else if (commonRate) {
    const isTaken = energyLimits.some((limit) => limit.name === name);
    energyLimits.push({
      name: isTaken ? `constraint ${name}` : name,
      units: generators.map((generator) => generator.name),
      ...divided(range, commonRate),
    });
  } else {
    context.findings.fault(
      place,
      'a least amount of emissions is not modelled; set its sense to "<="',
    );
  }
}

function rangeOf({ place, sense, constant }: Constraint, { findings }: Context): Range {
  if (!['', '==', '=', '<=', '>='].includes(sense))
    findings.fault(place, `expected a sense of <=, >= or ==, but found ${quote(sense)}`);
  return { min: sense === '<=' ? undefined : constant, max: sense === '>=' ? undefined : constant };
}

/** The range of x, where `factor·x` has this one. An infinite end is left out. */
function divided({ min = -Infinity, max = Infinity }: Range, factor: number): Range {
  const ends = (factor < 0 ? [max, min] : [min, max]).map((end) => end / factor);
  const [least, most] = ends.map((end) => (Number.isFinite(end) ? end : undefined));
  return defined({ min: least, max: most });
}

function generatorWeight(place: string, { snapshots, findings }: Context): number {
  const weight = constantOf(snapshots.weights.generators);
  if (!weight)
    findings.fault(
      place,
      'a sum over snapshots is not modelled with generator weights that vary or are 0',
    );
  return weight || 1;
}
