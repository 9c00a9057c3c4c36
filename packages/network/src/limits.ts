import { type FlowLimit, type Line, type Network, type Series, valueAt } from '@switchcurve/model';
import { type Corridor, negated } from './corridors';
import { type Outage, outageFactors } from './outages';
import type { WeightedLines, PowerFlow } from './power-flow';

/** The rows of shift factors that a grid keeps. An older one takes a solve to make again. */
const MOST_KEPT_BYTES = 2 ** 27;

/** Makes each limit when it is first asked for, and its row of shift factors when that is read. */
export interface Limits {
  ofLine(line: number, outage?: Outage): FlowLimit;
  ofCorridor(index: number): FlowLimit;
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

export function flowOver(terms: WeightedLines, flows: Float64Array): number {
  return terms.reduce((sum, [line, weight]) => sum + weight * flows[line], 0);
}

export function lazyLimits(
  periods: number,
  network: Network,
  corridors: readonly Corridor[],
  physics: PowerFlow,
): Limits {
  const { lines, contingencies = [] } = network;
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

  const byPeriod = (series: Series): Float64Array =>
    new Float64Array(periods).map((_, period) => valueAt(series, period));
  const byPeriods = (
    min: Series,
    max: Series,
    price: Series | undefined,
  ): Pick<FlowLimit, 'min' | 'max' | 'overflowPrice'> => ({
    min: byPeriod(min),
    max: byPeriod(max),
    overflowPrice: price === undefined ? undefined : byPeriod(price),
  });
  const movedTo = (line: number, outage: Outage): WeightedLines =>
    outageFactors(outage, line, (lost) => physics.response(line, lost));

  return {
    ofLine(line, outage) {
      const contingency = outage?.contingency ?? -1;
      return once(corridors.length + (contingency + 1) * lines.length + line, () => {
        const { name, overflowPrice } = lines[line];
        const limit = (outage ? emergencyLimit : normalLimit)(lines[line]);
        return {
          name: `line ${name}${outage ? ` after contingency ${contingencies[contingency].name}` : ''}`,
          line,
          contingency,
          terms: [[line, 1], ...(outage ? movedTo(line, outage) : [])],
          ...byPeriods(negated(limit), limit, overflowPrice),
        };
      });
    },
    ofCorridor: (index) =>
      once(index, () => {
        const { min, max, overflowPrice, ...rest } = corridors[index];
        return { ...rest, contingency: -1, ...byPeriods(min, max, overflowPrice) };
      }),
    linesOf: ({ id }) => made.get(id)?.terms ?? [],
  };
}
