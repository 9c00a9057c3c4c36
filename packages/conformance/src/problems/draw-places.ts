import {
  type Contingency,
  type Line,
  type LineInterface,
  type Link,
  type Located,
  type Problem,
  RESOURCE_KINDS,
  type Tie,
} from '@switchcurve/model';
import type { Dice } from './dice';
import { namesOf } from './draw-resources';

/** Spreads a problem over areas that trade by ties. */
export function withAreas(dice: Dice, problem: Problem): Problem {
  const areas = splitDemand(dice, problem, ['north', 'south', 'east'].slice(0, dice.int(2, 3)));
  const ties = areas.slice(1).map(({ name }, index) => drawTie(dice, areas[index].name, name));
  if (areas.length > 2 && dice.chance(0.5)) ties.push(drawTie(dice, 'east', 'north'));
  return { ...located(problem, () => ({ area: dice.pick(...areas).name })), areas, ties };
}

/** Spreads a problem over a ring of buses, with a chord, a spur or a gap now and then. */
export function withNetwork(dice: Dice, problem: Problem): Problem {
  const names = ['A', 'B', 'C', 'D'].slice(0, dice.int(2, 4));
  const ends = names.map((from, index) => [from, names[(index + 1) % names.length]]);
  if (dice.chance(0.3)) ends.push(['A', dice.pick(...names.slice(1))]);
  const lines = ends
    .filter((_, index) => index === 0 || dice.chance(0.88))
    .map(([from, to], index) => drawLine(dice, `L${index + 1}`, from, to));
  if (dice.uses('zero-reactance')) lines[0] = { ...lines[0], reactance: 0 };

  const zoned = dice.chance(0.3);
  const buses = splitDemand(dice, problem, names).map((bus, index) => ({
    ...bus,
    ...(zoned && { area: index % 2 ? 'south' : 'north' }),
  }));
  const lostLines = (): string[] =>
    namesOf(dice.chance(0.8) ? [dice.pick(...lines)] : dice.some(lines));
  const contingencies: Contingency[] = ['C1', 'C2']
    .slice(0, dice.int(0, 2))
    .map((name) => ({ name, lines: lostLines() }));
  if (dice.uses('unit-contingencies')) {
    const units = namesOf(dice.some(problem.units).slice(0, problem.units.length > 3 ? 2 : 1));
    contingencies.push({ name: 'trip', units, ...dice.maybe(0.25, { lines: lostLines() }) });
  }
  return {
    ...located(problem, () => ({ bus: dice.pick(...names) })),
    network: {
      buses,
      lines,
      contingencies,
      ...dice.maybe(0.1, { baseMva: 50 }),
      ...(dice.uses('interfaces') && { interfaces: [drawInterface(dice, lines)] }),
    },
    ...(zoned && {
      areas: [{ name: 'north' }, { name: 'south' }],
      ties: [drawTie(dice, 'north', 'south')],
    }),
  };
}

/** Adds links between the buses, or the areas, of a problem that has some. */
export function withLinks(dice: Dice, problem: Problem): Problem {
  const places = namesOf(problem.network?.buses ?? problem.areas ?? []);
  const links = ['K1', 'K2'].slice(0, dice.int(1, 2)).map((name): Link => {
    const from = dice.pick(...places);
    const to = dice.pick(...places.filter((place) => place !== from));
    const output = {
      to: dice.pick(...places),
      efficiency: dice.series(() => dice.pick(-0.2, 0.3)),
    };
    return {
      ...{ name, from, to, limit: dice.series(() => dice.int(10, 50, 10)) },
      ...dice.maybe(0.5, { efficiency: dice.series(() => dice.pick(0.5, 0.9, 1)) }),
      ...dice.maybe(0.4, { cost: dice.series(() => dice.int(0, 4, 2)) }),
      ...dice.pick<Partial<Link>>(
        {},
        { reverseLimit: dice.series(() => dice.int(0, 30, 10)) },
        { reverseLimit: 0, efficiency: 1.5, cost: dice.pick(-2, 12) },
        { minFlow: dice.series(() => dice.int(0, 5, 5)) },
        { outputs: [output] },
      ),
    };
  });
  return { ...problem, links };
}

function drawLine(dice: Dice, name: string, from: string, to: string): Line {
  return {
    name,
    ...dice.pick({ from, to }, { from: to, to: from }),
    reactance: dice.pick(0.05, 0.1, 0.1, 0.25),
    ...dice.maybe(0.7, { limit: dice.series(() => dice.int(20, 70, 10)) }),
    ...dice.maybe(0.5, { emergencyLimit: dice.pick(null, dice.int(40, 100, 20)) }),
    ...dice.maybe(0.35, { overflowPrice: dice.series(() => dice.pick(3, 20, 200)) }),
    ...dice.maybe(0.15, { tapRatio: dice.pick(0.9, 1.1) }),
    ...dice.maybe(0.15, { phaseShiftDegrees: dice.pick(-2, 1) }),
  };
}

function drawInterface(dice: Dice, lines: readonly Line[]): LineInterface {
  const [min, max] = [-1, 1].map((sign) => dice.series(() => sign * dice.int(5, 45, 10)));
  return {
    name: 'corridor',
    lines: dice.some(lines).map(({ name }) => ({
      name,
      ...dice.maybe(0.6, { weight: dice.pick(-1, 0.5) }),
    })),
    ...dice.pick<Partial<LineInterface>>({ min }, { max }, { min, max }, { min: 5 }),
    ...dice.maybe(0.4, { overflowPrice: dice.series(() => dice.pick(3, 20, 200)) }),
  };
}

function drawTie(dice: Dice, from: string, to: string): Tie {
  const limit = (): number => dice.int(20, 100, 20);
  const reverse = dice.maybe(0.4, { reverseLimit: limit() });
  return { name: `${from}-${to}`, from, to, limit: dice.series(limit), ...reverse };
}

function splitDemand(
  dice: Dice,
  { demand }: Problem,
  names: string[],
): { name: string; demand?: number[] }[] {
  const quarters = Array.from({ length: 4 }, () => dice.pick(...names));
  return names.map((name) => {
    const share = quarters.filter((owner) => owner === name).length / quarters.length;
    return { name, ...(share > 0 && { demand: demand.map((total) => share * total) }) };
  });
}

function located(problem: Problem, place: () => Located): Problem {
  const resources = RESOURCE_KINDS.flatMap((kind) => (kind.located ? kind.list : []));
  const lists = (['units', ...resources] as const).flatMap((key) => {
    const list = problem[key]?.map((resource) => ({ ...resource, ...place() }));
    return list ? [[key, list]] : [];
  });
  return { ...problem, ...Object.fromEntries(lists) };
}
