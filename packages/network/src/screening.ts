import { type Outage, outageFactor } from './outages';
import type { PowerFlow } from './power-flow';
import type { Topology } from './topology';

/** An outage that moves less than this share of its flow to a line is far from that line. */
const FAR_FACTOR = 0.01;

/** What some outages move to one line: for each, a run of lost lines and their factors. */
interface Exposure {
  readonly outages: Int32Array;
  readonly ends: Int32Array;
  readonly lostLines: Int32Array;
  readonly factors: Float64Array;
}

export interface WorstOutage {
  readonly outage: Outage;
  readonly flow: number;
}

/** At these flows, finds the outage that loads a line most, if any takes it over the limit. */
export type Screen = (
  flows: Float64Array,
) => (line: number, limit: number) => WorstOutage | undefined;

/**
 * A full table of outage factors grows with the square of the network. So a line keeps only its
 * near outages, until it comes so close to its limit that a far one could matter.
 */
export function outageScreen(
  topology: Topology,
  physics: PowerFlow,
  outages: readonly Outage[],
): Screen {
  const near: (Exposure | undefined)[] = new Array(topology.from.length);
  const all: (Exposure | undefined)[] = new Array(topology.from.length);
  const lostLines = [...new Set(outages.flatMap((outage) => outage.lines))];
  const exposure = (line: number, least: number): Exposure =>
    exposureOf(topology, outages, line, physics.shiftFactors([[line, 1]]), least);

  return (flows) => {
    const mostLost = lostLines.reduce((most, line) => Math.max(most, Math.abs(flows[line])), 0);
    return (line, limit) => {
      const farOnesMatter = Math.abs(flows[line]) + FAR_FACTOR * mostLost > limit;
      const exposed = farOnesMatter
        ? (all[line] ??= exposure(line, 0))
        : (near[line] ??= exposure(line, FAR_FACTOR));
      return worstOf(exposed, outages, flows, line, limit);
    };
  };
}

function exposureOf(
  topology: Topology,
  outages: readonly Outage[],
  line: number,
  shiftFactors: Float64Array,
  least: number,
): Exposure {
  const kept: number[] = [];
  const ends: number[] = [];
  const lostLines: number[] = [];
  const factors: number[] = [];
  outages.forEach((outage, index) => {
    let size = 0;
    for (let nth = 0; nth < outage.lines.length; nth++) {
      size += Math.abs(outageFactor(topology, outage, nth, line, shiftFactors));
    }
    if (size < least) return;
    outage.lines.forEach((lost, nth) => {
      lostLines.push(lost);
      factors.push(outageFactor(topology, outage, nth, line, shiftFactors));
    });
    kept.push(index);
    ends.push(factors.length);
  });
  return {
    outages: Int32Array.from(kept),
    ends: Int32Array.from(ends),
    lostLines: Int32Array.from(lostLines),
    factors: Float64Array.from(factors),
  };
}

function worstOf(
  exposure: Exposure,
  outages: readonly Outage[],
  flows: Float64Array,
  line: number,
  limit: number,
): WorstOutage | undefined {
  const { ends, lostLines, factors } = exposure;
  let worst = -1;
  let worstFlow = limit;
  for (let index = 0, entry = 0; index < ends.length; index++) {
    let flow = flows[line];
    for (; entry < ends[index]; entry++) flow += factors[entry] * flows[lostLines[entry]];
    if (Math.abs(flow) > Math.abs(worstFlow)) {
      worst = index;
      worstFlow = flow;
    }
  }
  return worst < 0 ? undefined : { outage: outages[exposure.outages[worst]], flow: worstFlow };
}
