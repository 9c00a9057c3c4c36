import { type Fixings, FREE } from '@switchcurve/model';
import type { MixedUnit } from '../relaxation';
import { ON } from '../response/path';
import { pathValue } from '../response/priced-path';
import type { Sweep } from '../response/sweep';
import { isFractional } from '../shares';
import { PathGraph } from './path-graph';

/** The cutoff of a unit's response lies this share of its sums under its best path, so that ties end early. */
const TIE = 1e-13;

/** What is known of one unit. Most of a large fleet has only ever one path, and needs no graph. */
export interface UnitPaths {
  /** Its only path or, with a graph, its part of the mix. */
  readonly quantities: Float64Array;
  cost: number;
  graph: PathGraph | undefined;
  /** Whether some path keeps its fixings. */
  open: boolean;
}

/** The paths that the units have offered so far, and the pricing that finds more. */
export class FleetPaths {
  readonly units: readonly UnitPaths[];
  /** A lower bound on each unit's best response at the prices last asked. */
  readonly values: Float64Array;
  /** Counts the times that the paths have aged. */
  round = 0;
  /** Unit-periods priced so far. */
  work = 0;
  private readonly sweep: Sweep;

  /** Begins with the best responses that are in the sweep's buffer. */
  constructor(sweep: Sweep) {
    const { paths, costs } = sweep.buffer;
    this.sweep = sweep;
    this.units = Array.from(sweep.leaders, (leader) => ({
      quantities: paths[leader].slice(),
      cost: costs[leader],
      graph: undefined,
      open: true,
    }));
    this.values = new Float64Array(this.units.length);
  }

  restrict(fixings: Fixings): void {
    const { buffer } = this.sweep;
    buffer.fix(fixings, (unit) => {
      const held = buffer.unitFixings[unit];
      const own = this.units[unit];
      const on = ON * held.length;
      own.open =
        own.graph?.open(held) ??
        held.every((state, at) => state === FREE || state === own.quantities[on + at]);
    });
  }

  /** Marks the units that have no path under their fixings, if there are any. */
  stranded(): Uint8Array | undefined {
    if (this.units.every(({ open }) => open)) return undefined;
    return Uint8Array.from(this.units, ({ open }) => Number(!open));
  }

  /**
   * Asks the marked units for their best responses at the posted prices, and keeps each that gains
   * more than `leastGain` for its size on the paths in hand, up to the `most` that gain most for
   * each MW. Returns how many it kept.
   */
  ask(asked: Uint8Array, leastGain: (size: number) => number, most = Infinity): number {
    const { sweep, units, values } = this;
    const { buffer, leaders } = sweep;
    units.forEach((own, unit) => {
      if (asked[unit]) buffer.cutoffs[unit] = values[unit] = this.cutoff(own, unit);
    });
    sweep.run(asked, true);
    this.work += buffer.taskCount * (sweep.units[0]?.periods ?? 0);

    const offers: { unit: number; gain: number }[] = [];
    for (let unit = 0; unit < units.length; unit++) {
      if (!asked[unit]) continue;
      const { size } = sweep.units[unit];
      const gain = values[unit] - buffer.values[leaders[unit]];
      values[unit] = Math.min(values[unit], buffer.values[leaders[unit]]);
      if (gain > leastGain(size)) offers.push({ unit, gain: gain / size });
    }
    if (offers.length > most) offers.sort((a, b) => b.gain - a.gain).length = most;
    return offers.filter(({ unit }) => {
      const own = units[unit];
      own.graph ??= new PathGraph(sweep.units[unit], own.quantities);
      const isNew = own.graph.add(buffer.paths[leaders[unit]].slice(), this.round);
      own.open = own.graph.open(buffer.unitFixings[unit]);
      return isNew;
    }).length;
  }

  private cutoff(own: UnitPaths, unit: number): number {
    if (!own.open) return Infinity;
    const prices = this.sweep.buffer.pricesOf(unit);
    const value = own.graph?.leastValue(prices) ?? pathValue(own, prices);
    return value - TIE * (Math.abs(value) + Math.abs(own.cost));
  }

  /** Drops what has been of no use for so many rounds. Every unit must be in the mix. */
  forget(rounds: number): void {
    this.units.forEach((own, unit) => {
      const { graph } = own;
      if (!graph?.forget(this.round - rounds)) return;
      graph.open(this.sweep.buffer.unitFixings[unit]);
      if (graph.disputed.length === 0) own.graph = undefined;
    });
    this.round++;
  }

  /** The units whose commitment is mixed. */
  mixedUnits(): MixedUnit[] {
    return this.units.flatMap(({ graph, quantities }, unit) => {
      const { periods, size } = this.sweep.units[unit];
      const isMixed =
        graph && quantities.subarray(ON * periods, (ON + 1) * periods).some(isFractional);
      return isMixed ? { unit, size, parts: graph.parts() } : [];
    });
  }
}
