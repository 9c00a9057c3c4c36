import { type Expose, exposer, type Exposure } from './exposure';
import type { Outage } from './outages';
import type { PowerFlow } from './power-flow';

/** A line first keeps the outages that move this share of their flow to it. */
const NEAR_FACTOR = 0.02;
/** When a farther one could matter, the line looks this many times farther than it must. */
const LOOK_AHEAD = 4;
/** A ceiling is set above a flow by this share of it, and a tenth of that share of the largest. */
const HEADROOM = 0.2;

export interface WorstOutage {
  readonly outage: Outage;
  readonly flow: number;
}

/**
 * Finds the outage that loads a line most. A full table of outage factors grows with the square of
 * the network, so a line keeps only its near outages, until a far one could be its worst. Each lost
 * line's flow has a ceiling, which gives each line a swing: the most that any outage can move to it.
 * A line with more room than that costs one comparison. No answer depends on the calls before it.
 */
export class OutageScreen {
  private readonly expose: Expose;
  private readonly lostLines: Int32Array;
  private readonly exposures: (Exposure | undefined)[];
  private readonly ceilings: Float64Array;
  private readonly swings: Float64Array;
  private flows: Float64Array;
  private mostLost = 0;
  private highestCeiling = 0;

  /** No outage moves anything to a bridge, whose flow is the balance of the buses behind it. */
  constructor(
    physics: PowerFlow,
    private readonly outages: readonly Outage[],
    private readonly bridges: Uint8Array,
  ) {
    this.expose = exposer(physics, outages);
    this.lostLines = new Int32Array(new Set(outages.flatMap(({ lines }) => lines)));
    this.exposures = Array.from(bridges, () => undefined);
    this.ceilings = new Float64Array(bridges.length);
    this.swings = new Float64Array(bridges.length);
    this.flows = new Float64Array(bridges.length);
  }

  /** Readies these lines for `worstOutage`. It takes one solve for each that is new. */
  watch(lines: readonly number[]): void {
    const fresh = lines.filter((line) => !this.bridges[line] && !this.exposures[line]);
    this.expose(fresh, NEAR_FACTOR, (line, exposure) => this.keep(line, exposure));
  }

  /** Sets the MW on each line before any outage. */
  load(flows: Float64Array): void {
    const { lostLines, ceilings } = this;
    let [mostLost, isOver] = [0, false];
    for (let nth = 0; nth < lostLines.length; nth++) {
      const size = Math.abs(flows[lostLines[nth]]);
      if (size > mostLost) mostLost = size;
      if (size > ceilings[lostLines[nth]]) isOver = true;
    }
    this.flows = flows;
    this.mostLost = mostLost;
    if (isOver) this.raiseCeilings();
  }

  /** The outage that loads a watched line most, if any takes it over the limit. */
  worstOutage(line: number, limit: number): WorstOutage | undefined {
    const before = Math.abs(this.flows[line]);
    if (!(before + this.swings[line] > limit)) return undefined;
    const exposure = this.exposures[line];
    if (!exposure) return { outage: this.outages[0], flow: this.flows[line] };
    const worst = this.worstOf(exposure, line, limit);
    const margin = Math.max(0, Math.abs(worst?.flow ?? limit) - before);
    if (!(exposure.least * this.mostLost > margin)) return worst;
    const least = margin / this.mostLost / LOOK_AHEAD;
    this.expose([line], least, (_, wider) => this.keep(line, wider));
    return this.worstOutage(line, limit);
  }

  private keep(line: number, exposure: Exposure): void {
    const { ceilings } = this;
    const { least, outages, lostLines, factors } = exposure;
    let swing = least * this.highestCeiling;
    for (let entry = 0, moved = 0; entry < factors.length; entry++) {
      if (entry > 0 && outages[entry] !== outages[entry - 1]) moved = 0;
      moved += Math.abs(factors[entry]) * ceilings[lostLines[entry]];
      if (moved > swing) swing = moved;
    }
    this.exposures[line] = exposure;
    this.swings[line] = swing;
  }

  private raiseCeilings(): void {
    const { ceilings, flows, mostLost } = this;
    for (const line of this.lostLines) {
      const ceiling = (1 + HEADROOM) * Math.abs(flows[line]) + (HEADROOM / 10) * mostLost;
      ceilings[line] = Math.max(ceilings[line], ceiling);
      this.highestCeiling = Math.max(this.highestCeiling, ceiling);
    }
    this.exposures.forEach((exposure, line) => exposure && this.keep(line, exposure));
  }

  private worstOf(exposure: Exposure, line: number, limit: number): WorstOutage | undefined {
    const { flows } = this;
    const { outages, lostLines, factors } = exposure;
    let worst = -1;
    let worstFlow = limit;
    for (let entry = 0; entry < outages.length; ) {
      const outage = outages[entry];
      let flow = flows[line];
      do flow += factors[entry] * flows[lostLines[entry]];
      while (++entry < outages.length && outages[entry] === outage);
      if (Math.abs(flow) > Math.abs(worstFlow)) {
        worst = outage;
        worstFlow = flow;
      }
    }
    return worst < 0 ? undefined : { outage: this.outages[worst], flow: worstFlow };
  }
}
