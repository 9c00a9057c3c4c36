import type { Problem } from '../problem';
import { ratesOf, type Weight } from './emissions';

/** A limit on a sum over some units. `min` and `max` may be infinite. */
export interface GroupLimit {
  readonly name: string;
  /** `crew` counts the starts in each period. The others add up over the horizon. */
  readonly measure: 'energy' | 'fuel' | 'starts' | 'stops' | 'crew' | 'weighted';
  readonly units: readonly number[];
  /** For each of `units`, in every limit that counts neither starts nor stops. */
  readonly weights?: readonly Weight[];
  readonly min: number;
  readonly max: number;
}

const WEIGHTS: Partial<Record<GroupLimit['measure'], Weight>> = {
  energy: { energy: 1, fuel: 0 },
  fuel: { energy: 0, fuel: 1 },
};

export function groupLimits(problem: Problem): GroupLimit[] {
  const { units, plants = [], energyLimits = [], emissions = [] } = problem;
  const limits: GroupLimit[] = [];
  const add = (
    name: string,
    measure: GroupLimit['measure'],
    of: number[],
    max: number,
    min = -Infinity,
  ): void => {
    const weight = WEIGHTS[measure];
    limits.push({
      name,
      measure,
      units: of,
      ...(weight && { weights: of.map(() => weight) }),
      min,
      max,
    });
  };
  const unitIndex = new Map<string, number>();
  const crews = new Map(plants.map((plant) => [plant.name, [] as number[]]));
  units.forEach(({ name, plant, maxEnergy, maxStarts, maxStops }, index) => {
    unitIndex.set(name, index);
    if (plant !== undefined) crews.get(plant)?.push(index);
    if (maxEnergy !== undefined) add(name, 'energy', [index], maxEnergy);
    if (maxStarts !== undefined) add(name, 'starts', [index], maxStarts);
    if (maxStops !== undefined) add(name, 'stops', [index], maxStops);
  });
  for (const { name, maxSimultaneousStarts: max } of plants) {
    if (max !== undefined) add(name, 'crew', crews.get(name) ?? [], max);
  }
  for (const limit of energyLimits) {
    const { name, measure = 'energy', min, max = Infinity } = limit;
    const members = limit.units.flatMap((member) => unitIndex.get(member) ?? []);
    add(name, measure, members, max, min);
  }
  for (const { name, max } of emissions) {
    if (max === undefined) continue;
    const rates = units.map((unit) => ratesOf(unit, name));
    const members = rates.flatMap((rate, index) => (rate ? index : []));
    const weights = rates.filter((rate) => rate !== undefined);
    if (members.length > 0)
      limits.push({ name, measure: 'weighted', units: members, weights, min: -Infinity, max });
  }
  return limits;
}
