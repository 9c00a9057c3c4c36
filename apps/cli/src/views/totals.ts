import type { Problem, Solved } from '@switchcurve/model';
import { extent, fixed, money, sum } from '../terminal/numbers';
import { inWords } from './phrases';

export type Finding = [label: string, text: string | readonly string[]];

const MOST_NAMED = 8;

/** The parts of the cost, where there is more than one. */
export function costParts({ costs }: Solved): Finding[] {
  const parts = Object.entries(costs ?? {}).filter(([, cost]) => cost !== 0);
  const texts = parts.map(([part, cost]) => `${inWords(part)} ${money(cost)}`);
  return parts.length > 1 ? [['', texts]] : [];
}

/** What the schedule comes to over the horizon: by fuel, in curtailment and in reserve. */
export function totals({ periodMinutes = 60 }: Problem, result: Solved): Finding[] {
  const energy = (megawatts: readonly number[] = []): number =>
    (sum(megawatts) * periodMinutes) / 60;
  const held = new Map<string, readonly number[]>();
  const entries = Object.values({ ...result, scenarios: [] })
    .filter(Array.isArray)
    .flat() as Partial<Solved['units'][number]>[];
  for (const { name, held: more } of entries.flatMap((entry) => entry?.reserves ?? []))
    held.set(
      name,
      more.map((megawatts, period) => megawatts + (held.get(name)?.[period] ?? 0)),
    );

  return [
    ...largest(
      'Output',
      'MWh',
      (result.fuels ?? []).map(({ name, output }) => [name, energy(output)]),
    ),
    ...largest(
      'Unused',
      'MWh curtailed',
      (result.renewables ?? []).map(({ name, curtailed }) => [name, energy(curtailed)]),
    ),
    ...listOf(
      'Reserve',
      Array.from(held, ([name, megawatts]) => {
        const range = new Set(extent(megawatts).map((each) => fixed(each, 0)));
        return `${name === 'reserve' ? '' : `${name} `}${[...range].join(' to ')} MW`;
      }),
    ),
  ];
}

function largest(
  label: string,
  unit: string,
  amounts: [name: string, amount: number][],
): Finding[] {
  const ranked = amounts.filter(([, amount]) => amount > 0).sort(([, a], [, b]) => b - a);
  const others = ranked.splice(ranked.length > MOST_NAMED ? MOST_NAMED - 1 : MOST_NAMED);
  if (others.length > 0)
    ranked.push([`${others.length} others`, sum(others.map(([, amount]) => amount))]);
  return listOf(
    label,
    ranked.map(([name, amount]) => `${name} ${fixed(amount, amount < 10 ? 1 : 0)} ${unit}`),
  );
}

function listOf(label: string, texts: readonly string[]): Finding[] {
  return texts.length > 0 ? [[label, texts]] : [];
}
