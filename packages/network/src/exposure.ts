import { type Outage, outageFactors } from './outages';
import type { PowerFlow } from './power-flow';

/** What some outages move to one line: an entry for each lost line, with an outage's side by side. */
export interface Exposure {
  /** The outages left out move less than this share of their largest lost flow. */
  readonly least: number;
  readonly outages: Int32Array;
  readonly lostLines: Int32Array;
  readonly factors: Float64Array;
}

/** Gives each of the lines its exposure to the outages that move at least a share `least` to it. */
export type Expose = (
  lines: readonly number[],
  least: number,
  keep: (line: number, exposure: Exposure) => void,
) => void;

export function exposer(physics: PowerFlow, outages: readonly Outage[]): Expose {
  const { gains } = physics;
  // This loop meets every pair of line and outage, so single lost lines are laid out flat for it.
  const singles = new Int32Array([...outages.keys()].filter((k) => outages[k].lines.length === 1));
  const multiples = [...outages.entries()].filter(([, { lines }]) => lines.length > 1);
  const lost = singles.map((index) => outages[index].lines[0]);
  const plus = lost.map((line) => physics.placesOf(line)[0]);
  const minus = lost.map((line) => physics.placesOf(line)[1]);
  const scales = Float64Array.from(singles, (k, nth) => gains[lost[nth]] * outages[k].shifts[0][0]);

  const most = outages.reduce((sum, { lines }) => sum + lines.length, 0);
  const [indices, lostLines] = [new Int32Array(most), new Int32Array(most)];
  const factors = new Float64Array(most);

  function writeSingles(line: number, least: number, lanes: Float64Array, lane: number): number {
    const gain = gains[line];
    let count = 0;
    for (let nth = 0; nth < scales.length; nth++) {
      const factor = gain * scales[nth] * (lanes[plus[nth] + lane] - lanes[minus[nth] + lane]);
      if (Math.abs(factor) < least || lost[nth] === line) continue;
      indices[count] = singles[nth];
      lostLines[count] = lost[nth];
      factors[count++] = factor;
    }
    return count;
  }

  return (lines, least, keep) =>
    physics.forEachResponse(lines, (line, lanes, lane) => {
      let count = writeSingles(line, least, lanes, lane);
      const responseTo = (other: number): number => {
        const [start, end] = physics.placesOf(other);
        return gains[line] * gains[other] * (lanes[start + lane] - lanes[end + lane]);
      };
      for (const [index, outage] of multiples) {
        const moved = outageFactors(outage, line, responseTo);
        if (moved.reduce((size, [, factor]) => size + Math.abs(factor), 0) < least) continue;
        for (const [other, factor] of moved) {
          indices[count] = index;
          lostLines[count] = other;
          factors[count++] = factor;
        }
      }
      keep(line, {
        least,
        outages: indices.slice(0, count),
        lostLines: lostLines.slice(0, count),
        factors: factors.slice(0, count),
      });
    });
}
