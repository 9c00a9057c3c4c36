import { type Problem, RESOURCE_KINDS } from '@switchcurve/model';
import { forceLink, forceManyBody, forceSimulation, forceX, forceY } from 'd3-force';

/** East and north, in any one unit. */
export type Position = readonly [x: number, y: number];

/** A line, or a resource such as a link, between two buses given by their indices. */
export interface Branch {
  readonly noun: string;
  readonly name: string;
  readonly source: number;
  readonly target: number;
}

/** The length of a line at rest, in the units of the simulation. */
const LINE_LENGTH = 30;
/** A large network starts nearly in shape, and gets fewer ticks, so that any size takes about as long. */
const TICKS = { least: 20, most: 300, timesBuses: 160_000 } as const;

/** The network's lines in their order, and then the other resources that join two of its buses. */
export function branchesOf(problem: Problem): Branch[] {
  const { buses = [], lines = [] } = problem.network ?? {};
  const indexOf = new Map(buses.map(({ name }, index) => [name, index]));
  const joining = (
    noun: string,
    list: readonly { name: string; from?: string; to?: string }[],
  ): Branch[] =>
    list.flatMap(({ name, from = '', to = '' }) => {
      const [source, target] = [indexOf.get(from), indexOf.get(to)];
      return source === undefined || target === undefined ? [] : { noun, name, source, target };
    });
  // Over a network, a tie is a limit between areas, and not a path of its own.
  const paths = RESOURCE_KINDS.filter(({ located, list }) => !located && list !== 'ties');
  return [
    ...joining('line', lines),
    ...paths.flatMap(({ noun, list }) => joining(noun, problem[list] ?? [])),
  ];
}

/**
 * Where to draw each bus of a problem's network: at its own coordinates where it has them, and
 * otherwise near the buses that it is joined to. The same network always gets the same layout.
 */
export function layOutNetwork(problem: Problem): Position[] {
  const { buses = [] } = problem.network ?? {};
  const branches = branchesOf(problem);
  const neighbours = buses.map((): number[] => []);
  for (const { source, target } of branches) {
    neighbours[source].push(target);
    neighbours[target].push(source);
  }
  const given = projected(
    buses.map(({ x, y }) => (x === undefined || y === undefined ? undefined : [x, y])),
  );
  return new Set(given.filter(Boolean).map(String)).size > 1
    ? placeBesideNeighbours(given, neighbours)
    : relax(byHopsFromPoles(neighbours), branches);
}

/** Figures that can be degrees are taken as degrees, whose width shrinks away from the equator. */
function projected(given: readonly (Position | undefined)[]): (Position | undefined)[] {
  const known = given.filter((position) => position !== undefined);
  const areDegrees = known.every(([x, y]) => Math.abs(x) <= 180 && Math.abs(y) <= 75);
  const latitude = known.reduce((total, [, y]) => total + y, 0) / known.length;
  const narrowing = areDegrees ? Math.cos((latitude * Math.PI) / 180) : 1;
  return given.map((position) => position && [narrowing * position[0], position[1]]);
}

/** Spreads outward from the buses that have coordinates. An island with none goes below the rest. */
function placeBesideNeighbours(
  given: readonly (Position | undefined)[],
  neighbours: readonly number[][],
): Position[] {
  const placed = [...given];
  const { left, right, bottom, top } = boundsOf(given.filter((position) => position !== undefined));
  const step = Math.max(right - left, top - bottom) / (2 * Math.sqrt(given.length));
  const queue = [...given.keys()].filter((bus) => given[bus]);
  let islands = 0;
  for (let next = 0; next < given.length; next++) {
    if (next === queue.length) {
      queue.push(placed.indexOf(undefined));
      placed[queue[next]] = [left + 2 * step * islands++, bottom - 2 * step];
    }
    for (const bus of neighbours[queue[next]]) {
      if (placed[bus]) continue;
      const around = neighbours[bus]
        .map((each) => placed[each])
        .filter((each) => each !== undefined);
      const mean = (axis: 0 | 1): number =>
        around.reduce((total, at) => total + at[axis], 0) / around.length;
      placed[bus] = [mean(0) + step * Math.cos(bus), mean(1) + step * Math.sin(bus)];
      queue.push(bus);
    }
  }
  return placed as Position[];
}

export function boundsOf(
  positions: readonly Position[],
): Record<'left' | 'right' | 'bottom' | 'top', number> {
  const extreme = (axis: 0 | 1, pick: (a: number, b: number) => number): number =>
    positions.reduce((most, at) => pick(most, at[axis]), positions[0]?.[axis] ?? 0);
  return {
    left: extreme(0, Math.min),
    right: extreme(0, Math.max),
    bottom: extreme(1, Math.min),
    top: extreme(1, Math.max),
  };
}

/**
 * A first layout with no folds, which forces alone do not find. In each island, x is a bus's hops
 * from one of two far buses less its hops from the other, and y is the same for a pair across them.
 */
function byHopsFromPoles(neighbours: readonly number[][]): Position[] {
  const placed: Position[] = [];
  for (const start of neighbours.keys()) {
    if (placed[start]) continue;
    const fromStart = hopsFrom(start, neighbours);
    const island = [...fromStart.keys()];
    const hopsFromBest = (score: (bus: number) => number): ((bus: number) => number) => {
      const hops = hopsFrom(
        island.reduce((a, b) => (score(b) > score(a) ? b : a)),
        neighbours,
      );
      return (bus) => hops.get(bus) ?? 0;
    };
    const west = hopsFromBest((bus) => fromStart.get(bus) ?? 0);
    const east = hopsFromBest(west);
    const south = hopsFromBest((bus) => Math.min(west(bus), east(bus)));
    const north = hopsFromBest((bus) => south(bus) - Math.abs(west(bus) - east(bus)));
    // Later islands stand around the first, and a small offset parts buses with the same hops.
    const aside = start === 0 ? 0 : Math.sqrt(neighbours.length);
    for (const bus of island) {
      placed[bus] = [
        west(bus) - east(bus) + aside * Math.cos(start) + Math.cos(bus) / 2,
        south(bus) - north(bus) + aside * Math.sin(start) + Math.sin(bus) / 2,
      ];
    }
  }
  return placed;
}

function hopsFrom(start: number, neighbours: readonly number[][]): Map<number, number> {
  const hops = new Map([[start, 0]]);
  for (const [bus, count] of hops) {
    for (const next of neighbours[bus]) if (!hops.has(next)) hops.set(next, count + 1);
  }
  return hops;
}

/** Lines pull their buses together, and all buses push each other apart. */
function relax(first: readonly Position[], branches: readonly Branch[]): Position[] {
  const nodes = first.map(([x, y]) => ({ x: LINE_LENGTH * x, y: LINE_LENGTH * y }));
  const links = branches.map(({ source, target }) => ({ source, target }));
  const ticks = Math.round(
    Math.max(TICKS.least, Math.min(TICKS.most, TICKS.timesBuses / nodes.length)),
  );
  forceSimulation(nodes)
    .stop()
    .alphaDecay(1 - 0.02 ** (1 / ticks))
    .force('lines', forceLink(links).distance(LINE_LENGTH).iterations(3))
    .force('apart', forceManyBody().strength(-60).theta(1.4))
    .force('x', forceX().strength(0.015))
    .force('y', forceY().strength(0.03))
    .tick(ticks);
  return nodes.map(({ x, y }) => [x, y]);
}
