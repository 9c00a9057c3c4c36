import { type Network, type Problem, type Series, type Tie } from '@switchcurve/model';
import type { WeightedLines } from './power-flow';
import type { Topology } from './topology';

/** A limit on a sum of line flows before any contingency: a tie between areas, or an interface. */
export interface Corridor {
  readonly name: string;
  /** As a `FlowLimit`'s. */
  readonly line: number;
  readonly terms: WeightedLines;
  readonly min: Series;
  readonly max: Series;
  readonly overflowPrice?: Series;
}

export function corridorsOf(
  { ties = [] }: Problem,
  network: Network,
  topology: Topology,
): Corridor[] {
  const { lines, interfaces = [] } = network;
  const index = new Map(interfaces.length > 0 ? lines.map(({ name }, line) => [name, line]) : []);
  return [
    ...ties.map((tie) => ({
      name: `tie ${tie.name}`,
      line: -1,
      terms: linesOfTie(network, topology, tie),
      min: negated(tie.reverseLimit ?? tie.limit),
      max: tie.limit,
    })),
    ...interfaces.map(
      ({ name, lines: members, min = -Infinity, max = Infinity, overflowPrice }, nth) => ({
        name: `interface ${name}`,
        line: -2 - nth,
        terms: members.map(
          ({ name: line, weight = 1 }) => [index.get(line) ?? -1, weight] as const,
        ),
        min,
        max,
        overflowPrice,
      }),
    ),
  ];
}

export function negated(series: Series): Series {
  return typeof series === 'number' ? -series : series.map((value) => -value);
}

/** The lines that join a tie's two areas, each signed by its direction. */
function linesOfTie({ buses }: Network, { from, to }: Topology, tie: Tie): WeightedLines {
  const joins = (one: number, other: number): number =>
    Number(buses[one].area === tie.from && buses[other].area === tie.to);
  return Array.from(from, (bus, line) => {
    return [line, joins(bus, to[line]) - joins(to[line], bus)] as const;
  }).filter(([, weight]) => weight !== 0);
}
