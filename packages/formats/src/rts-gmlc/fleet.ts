import type { Renewable, Storage, Unit } from '@switchcurve/model';
import { defined, type Findings } from '../foreign/findings';
import type { Entry } from './records';
import type { Profiles } from './series';
import { toUnit } from './thermal';

const MWH_PER_GWH = 1000;

export interface Fleet {
  readonly units: Unit[];
  readonly renewables: Renewable[];
  readonly storage: Storage[];
}

/** What burns fuel is a unit. Of the rest, what has a series of its own is a renewable, even with a reservoir. */
export function readFleet(
  generators: readonly Entry[],
  reservoirs: readonly Entry[],
  profiles: Profiles,
  findings: Findings,
): Fleet {
  const fleet: Fleet = { units: [], renewables: [], storage: [] };
  const heads = reservoirs.filter(({ text }) => text('position').toLowerCase() !== 'tail');
  const headOf = new Map(heads.map((head) => [head.text('GEN UID'), head]));
  for (const generator of generators) {
    const { text, number } = generator;
    const name = text('GEN UID');
    // A synchronous condenser makes no power.
    if (number('PMax MW') === 0) continue;
    if (number('Fuel Price $/MMBTU', 0) > 0) {
      fleet.units.push(toUnit(generator, profiles, findings));
      continue;
    }
    const [series, head] = [profiles.take(name, 'PMax MW'), headOf.get(name)];
    if (head && !series) fleet.storage.push(toStorage(generator, head, profiles, findings));
    else {
      fleet.renewables.push(
        defined({
          ...sourceOf(generator),
          minOutput: profiles.take(name, 'PMin MW') ?? (number('PMin MW', 0) || undefined),
          maxOutput: series ?? number('PMax MW'),
          cost: number('VOM', 0) || undefined,
        }),
      );
    }
  }
  return fleet;
}

function sourceOf({ text }: Entry): { name: string; bus: string; fuelType?: string } {
  return { name: text('GEN UID'), bus: text('Bus ID'), fuelType: text('Fuel') || undefined };
}

function toStorage(generator: Entry, head: Entry, profiles: Profiles, findings: Findings): Storage {
  const { place, number } = generator;
  if (number('PMin MW', 0) > 0 || number('Non Fuel Start Cost $', 0) > 0)
    findings.warn(
      place,
      'is read as a store, with no minimum output and no cost of a start or a stop',
    );
  const initialLevel = MWH_PER_GWH * head.number('Initial Volume GWh', 0);
  return defined<Storage>({
    ...sourceOf(generator),
    maxLevel: MWH_PER_GWH * head.number('Max Volume GWh'),
    initialLevel,
    minFinalLevel: initialLevel || undefined,
    maxCharge: number('Pump Load MW', 0),
    maxDischarge: number('PMax MW'),
    chargeEfficiency: number('Storage Roundtrip Efficiency', 0) / 100 || undefined,
    dischargeCost: number('VOM', 0) || undefined,
    inflow: profiles.take(head.text('Storage'), 'Natural_Inflow'),
  });
}
