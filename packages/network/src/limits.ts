import {
  type FlowLimit,
  type Line,
  type Network,
  type Problem,
  type Series,
  type Tie,
  valueAt,
} from '@switchcurve/model';
import { type Outage, outageFactor } from './outages';
import type { Path, PowerFlow } from './power-flow';
import type { Topology } from './topology';

/** Makes each limit, with its row of shift factors, when it is first asked for. */
export interface Limits {
  ofLine(line: number, outage?: Outage): FlowLimit;
  ofTie(tie: Tie, index: number): FlowLimit;
}

export function normalLimit({ limit }: Line): Series {
  return limit ?? Infinity;
}

export function emergencyLimit(line: Line): Series {
  return line.emergencyLimit === null ? Infinity : (line.emergencyLimit ?? normalLimit(line));
}

/** The lines that join a tie's two areas, each signed by its direction. */
export function pathOf({ buses }: Network, { from, to }: Topology, tie: Tie): Path {
  const joins = (one: number, other: number): number =>
    Number(buses[one].area === tie.from && buses[other].area === tie.to);
  return Array.from(from, (bus, line) => {
    return [line, joins(bus, to[line]) - joins(to[line], bus)] as const;
  }).filter(([, weight]) => weight !== 0);
}

export function flowOver(path: Path, flows: Float64Array): number {
  return path.reduce((sum, [line, weight]) => sum + weight * flows[line], 0);
}

export function lazyLimits(
  problem: Problem,
  network: Network,
  topology: Topology,
  physics: PowerFlow,
): Limits {
  const { lines, contingencies = [] } = network;
  const ties = problem.ties?.length ?? 0;
  const made = new Map<number, FlowLimit>();
  const once = (id: number, make: () => Omit<FlowLimit, 'id'>): FlowLimit => {
    let limit = made.get(id);
    if (!limit) made.set(id, (limit = { id, ...make() }));
    return limit;
  };
  const byPeriod = (series: Series, sign = 1): Float64Array =>
    Float64Array.from(problem.demand, (_, period) => sign * valueAt(series, period));
  const over = (path: Path): Pick<FlowLimit, 'shiftFactors' | 'offset'> => ({
    shiftFactors: physics.shiftFactors(path),
    offset: flowOver(path, physics.loopFlows),
  });
  const movedTo = (line: number, outage: Outage): Path => {
    const factors = physics.shiftFactors([[line, 1]]);
    return outage.lines.map((lost, nth) => [
      lost,
      outageFactor(topology, outage, nth, line, factors),
    ]);
  };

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
          ...over([[line, 1], ...(outage ? movedTo(line, outage) : [])]),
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
        ...over(pathOf(network, topology, tie)),
        min: byPeriod(tie.reverseLimit ?? tie.limit, -1),
        max: byPeriod(tie.limit),
        overflowPrice: undefined,
      })),
  };
}
