import {
  type FlowLimit,
  type Line,
  type Network,
  type Problem,
  type Series,
  type Tie,
  valueAt,
} from '@switchcurve/model';
import { type Outage, outageFactors } from './outages';
import type { WeightedLines, PowerFlow } from './power-flow';
import type { Topology } from './topology';

/** The rows of shift factors that a grid keeps. An older one takes a solve to make again. */
const MOST_KEPT_BYTES = 2 ** 27;

/** Makes each limit when it is first asked for, and its row of shift factors when that is read. */
export interface Limits {
  ofLine(line: number, outage?: Outage): FlowLimit;
  ofTie(tie: Tie, index: number): FlowLimit;
  /** A limit's flow, as a sum of the flows before any contingency. */
  linesOf(limit: FlowLimit): WeightedLines;
}

type Described = Omit<FlowLimit, 'id' | 'shiftFactors' | 'offset'> & {
  readonly terms: WeightedLines;
};

export function normalLimit({ limit }: Line): Series {
  return limit ?? Infinity;
}

export function emergencyLimit(line: Line): Series {
  return line.emergencyLimit === null ? Infinity : (line.emergencyLimit ?? normalLimit(line));
}

/** The lines that join a tie's two areas, each signed by its direction. */
export function linesOfTie({ buses }: Network, { from, to }: Topology, tie: Tie): WeightedLines {
  const joins = (one: number, other: number): number =>
    Number(buses[one].area === tie.from && buses[other].area === tie.to);
  return Array.from(from, (bus, line) => {
    return [line, joins(bus, to[line]) - joins(to[line], bus)] as const;
  }).filter(([, weight]) => weight !== 0);
}

export function flowOver(terms: WeightedLines, flows: Float64Array): number {
  return terms.reduce((sum, [line, weight]) => sum + weight * flows[line], 0);
}

export function lazyLimits(
  problem: Problem,
  network: Network,
  topology: Topology,
  physics: PowerFlow,
): Limits {
  const { lines, contingencies = [] } = network;
  const ties = problem.ties?.length ?? 0;
  const made = new Map<number, { limit: FlowLimit; terms: WeightedLines }>();
  const rows = new Map<number, Float64Array>();

  function rowOf(id: number, terms: WeightedLines): Float64Array {
    let row = rows.get(id);
    if (row) return row;
    rows.set(id, (row = physics.shiftFactors(terms)));
    const [oldest] = rows.keys();
    if (rows.size * row.byteLength > MOST_KEPT_BYTES) rows.delete(oldest);
    return row;
  }

  function once(id: number, describe: () => Described): FlowLimit {
    const known = made.get(id);
    if (known) return known.limit;
    const { terms, ...described } = describe();
    const limit = {
      id,
      ...described,
      offset: flowOver(terms, physics.loopFlows),
      get shiftFactors() {
        return rowOf(id, terms);
      },
    };
    made.set(id, { limit, terms });
    return limit;
  }

  const byPeriod = (series: Series, sign = 1): Float64Array =>
    new Float64Array(problem.demand.length).map((_, period) => sign * valueAt(series, period));
  const movedTo = (line: number, outage: Outage): WeightedLines =>
    outageFactors(outage, line, (lost) => physics.response(line, lost));

  return {
    ofLine(line, outage) {
      const contingency = outage?.contingency ?? -1;
      return once(ties + (contingency + 1) * lines.length + line, () => {
        const { name, overflowPrice } = lines[line];
        const limit = (outage ? emergencyLimit : normalLimit)(lines[line]);
        return {
          name: `line ${name}${outage ? ` after contingency ${contingencies[contingency].name}` : ''}`,
          line,
          contingency,
          terms: [[line, 1], ...(outage ? movedTo(line, outage) : [])],
          min: byPeriod(limit, -1),
          max: byPeriod(limit),
          overflowPrice: overflowPrice === undefined ? undefined : byPeriod(overflowPrice),
        };
      });
    },
    ofTie: (tie, index) =>
      once(index, () => ({
        name: `tie ${tie.name}`,
        line: -1,
        contingency: -1,
        terms: linesOfTie(network, topology, tie),
        min: byPeriod(tie.reverseLimit ?? tie.limit, -1),
        max: byPeriod(tie.limit),
        overflowPrice: undefined,
      })),
    linesOf: ({ id }) => made.get(id)?.terms ?? [],
  };
}
