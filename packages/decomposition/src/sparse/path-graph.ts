import { FREE } from '@switchcurve/model';
import { ON } from '../response/path';
import type { UnitModel } from '../response/unit-model';
import { dot, total } from '../vectors';
import { clocksOf, runsOn } from './clocks';

/** A share of a unit that is only the solver's rounding. */
export const NO_FLOW = 1e-10;

/** A moment between two periods, at which any arc that enters may go on by any arc that leaves. */
export class Junction {
  /** What the unit's rules remember of the past. */
  readonly clock: number;
  /** The open arcs that leave it, and the one of them that takes whatever flow the others do not. */
  exits = 0;
  key: Arc | undefined = undefined;
  /** Scratch space for a pass through the graph. */
  sum = 0.5;
  row = -1;

  constructor(clock: number) {
    this.clock = clock;
  }
}

/** One period of one of the unit's paths. */
export class Arc {
  readonly from: Junction;
  readonly to: Junction;
  /** The path that it came from, of which only this period counts. */
  readonly path: Float64Array;
  readonly cost: number;
  /** Whether it lies on a whole path that keeps the fixings. */
  open = true;
  /** The share of the unit that takes it in the mix. */
  flow = 0;
  /** Whether the last basis held its flow at zero. */
  drained = false;
  lastUsed = 0;

  constructor(from: Junction, to: Junction, path: Float64Array, cost: number) {
    this.from = from;
    this.to = to;
    this.path = path;
    this.cost = cost;
  }
}

/**
 * The paths found for one unit, spliced wherever they meet. Every way through it keeps the unit's
 * rules, so a few paths that differ in many periods stand for all their combinations.
 */
export class PathGraph {
  /** By period. */
  readonly layers: Arc[][];
  /** The periods with more than one arc, in order. They are few, and the only ones that a pass visits. */
  disputed: number[] = [];
  readonly source = new Junction(0);
  private readonly sink = new Junction(0);
  private readonly unit: UnitModel;
  /** The mix, and its cost by period. */
  private readonly mixed: Float64Array;
  private readonly costs: Float64Array;

  /** Begins with one path, in whose place it will write the mix. */
  constructor(unit: UnitModel, first: Float64Array) {
    this.unit = unit;
    this.layers = Array.from({ length: unit.periods }, () => []);
    this.mixed = first;
    this.add(first.slice(), 0);
    this.costs = Float64Array.from(this.layers, ([arc]) => settled(arc).cost);
  }

  /** Takes in a path, which must not change afterwards. Returns whether any of it was new. */
  add(path: Float64Array, round: number): boolean {
    const { unit, layers } = this;
    const costs = new Float64Array(unit.periods);
    unit.complete(path, costs);
    const clocks = clocksOf(unit, path);
    let isNew = false;
    let from = this.source;
    for (let period = 0; period < layers.length; period++) {
      const layer = layers[period];
      const next = period + 1;
      const joins = (to: Junction): boolean =>
        to === this.sink || (to.clock === clocks[next] && this.admits(to, next, path));
      let arc = layer.find(
        (each) => each.from === from && this.isSame(each.path, path, period) && joins(each.to),
      );
      if (!arc) {
        const to =
          next === layers.length
            ? this.sink
            : (layer.find((each) => joins(each.to))?.to ?? new Junction(clocks[next]));
        arc = new Arc(from, to, path, costs[period]);
        arc.drained = layer.some((each) => each.from === from);
        if (layer.length === 1) layer[0].lastUsed = round;
        layer.push(arc);
        isNew = true;
      }
      arc.lastUsed = round;
      from = arc.to;
    }
    if (isNew) this.findDisputed();
    return isNew;
  }

  private findDisputed(): void {
    const { layers } = this;
    this.disputed = [];
    for (let period = 0; period < layers.length; period++)
      if (layers[period].length > 1) this.disputed.push(period);
  }

  /** Whether every path is the same in a period, or the period lies outside the horizon. */
  private isAgreed(period: number): boolean {
    return period < 0 || period === this.layers.length || this.layers[period].length === 1;
  }

  private isSame(one: Float64Array, other: Float64Array, period: number): boolean {
    const { periods, rounding } = this.unit;
    for (let index = period; index < one.length; index += periods)
      if (Math.abs(one[index] - other[index]) > rounding) return false;
    return true;
  }

  /** Whether the ramps let a path swap its future with every other at a junction before a period. */
  private admits(junction: Junction, period: number, path: Float64Array): boolean {
    if (!this.unit.ramped || !runsOn(junction.clock)) return true;
    for (const arc of this.layers[period - 1])
      if (arc.to === junction && !this.unit.canFollow(arc.path, path, period)) return false;
    for (const arc of this.layers[period])
      if (arc.from === junction && !this.unit.canFollow(path, arc.path, period)) return false;
    return true;
  }

  /** Opens the arcs on the paths that keep the fixings. Returns whether there is one. */
  open(fixings: Int8Array): boolean {
    const on = ON * fixings.length;
    const allows = (path: Float64Array, period: number): boolean =>
      fixings[period] === FREE || fixings[period] === path[on + period];
    let isOpen = this.connect(({ path }, period) => allows(path, period));
    for (let period = 0; isOpen && period < fixings.length; period++)
      isOpen = allows(this.mixed, period) || !this.isAgreed(period);
    return isOpen;
  }

  /** Each junction's key is the arc that the mix uses most, so that the others are small changes. */
  private pickKeys(): void {
    for (const period of this.disputed) {
      const layer = this.layers[period];
      for (const { from } of layer) {
        from.exits = 0;
        from.key = undefined;
      }
      for (const arc of layer) {
        if (!arc.open) continue;
        const { from } = arc;
        const { key } = from;
        from.exits++;
        if (!key || arc.flow > key.flow || (arc.flow === key.flow && key.drained && !arc.drained))
          from.key = arc;
      }
    }
  }

  /** Drops the arcs last used before a round, and those that this leaves on no whole path. */
  forget(round: number): boolean {
    const { layers, disputed } = this;
    const isUsed = ({ lastUsed }: Arc): boolean => lastUsed >= round;
    if (disputed.every((period) => layers[period].every(isUsed))) return false;
    this.connect(isUsed);
    for (const period of disputed) {
      layers[period] = layers[period].filter(({ open }) => open);
      if (layers[period].length === 1) settled(layers[period][0]);
    }
    this.findDisputed();
    return true;
  }

  /** In the disputed periods, opens just the arcs that lie on a way of allowed arcs through them. */
  private connect(allows: (arc: Arc, period: number) => boolean): boolean {
    const { layers, disputed } = this;
    for (const period of disputed) {
      const layer = layers[period];
      if (this.isAgreed(period - 1)) layer[0].from.sum = 1;
      for (const arc of layer) arc.to.sum = 0;
      for (const arc of layer) {
        arc.open = arc.from.sum === 1 && allows(arc, period);
        if (arc.open) arc.to.sum = 1;
      }
    }
    let isConnected = true;
    for (let each = disputed.length - 1; each >= 0; each--) {
      const layer = layers[disputed[each]];
      for (const arc of layer) arc.from.sum = 0;
      for (const arc of layer) {
        arc.open &&= arc.to.sum === 1;
        if (arc.open) arc.from.sum = 1;
      }
      isConnected &&= layer.some(({ open }) => open);
    }
    return isConnected;
  }

  /** The least `cost − prices·path` of any open path. */
  leastValue(prices: Float64Array): number {
    const { layers, disputed, mixed, costs } = this;
    const periods = layers.length;
    let least = total(costs) - dot(prices, mixed);
    for (let at = disputed.length - 1; at >= 0; at--) {
      const period = disputed[at];
      const layer = layers[period];
      if (this.isAgreed(period + 1)) layer[0].to.sum = 0;
      for (let each = 0; each < layer.length; each++) layer[each].from.sum = Infinity;
      for (let each = 0; each < layer.length; each++) {
        const { open, path, cost, from, to } = layer[each];
        if (!open) continue;
        // It is measured from the mix.
        let value = cost - costs[period] + to.sum;
        for (let index = period; index < path.length; index += periods)
          value -= prices[index] * (path[index] - mixed[index]);
        if (value < from.sum) from.sum = value;
      }
      if (this.isAgreed(period - 1)) least += layer[0].from.sum;
    }
    return least;
  }

  /** Picks the keys afresh, and writes the disputed periods of the path that follows them. */
  keyPath(into: Float64Array): Float64Array {
    const periods = this.layers.length;
    this.pickKeys();
    this.keyArcs().forEach(({ path }, each) => {
      for (let index = this.disputed[each]; index < into.length; index += periods)
        into[index] = path[index];
    });
    return into;
  }

  /** That path's arc in each disputed period. */
  keyArcs(): Arc[] {
    let at = this.source;
    return this.disputed.map((period) => {
      if (this.isAgreed(period - 1)) at = this.layers[period][0].from;
      const arc = at.key as Arc;
      at = arc.to;
      return arc;
    });
  }

  /** Gives each key the flow that the other arcs leave, writes the mix, and returns its cost. */
  mix(round: number): number {
    const { layers, mixed, costs } = this;
    const periods = layers.length;
    for (const period of this.disputed) {
      if (this.isAgreed(period - 1)) layers[period][0].from.sum = 1;
      const layer = layers[period];
      let main = layer[0];
      for (const arc of layer) {
        arc.to.sum = 0;
        if (!arc.open) arc.flow = 0;
        else if (arc !== arc.from.key) arc.from.sum -= arc.flow;
      }
      for (const arc of layer) {
        if (arc === arc.from.key) arc.flow = arc.from.sum > NO_FLOW ? arc.from.sum : 0;
        if (arc.flow > main.flow) main = arc;
        if (arc.flow > 0) arc.lastUsed = round;
        arc.to.sum += arc.flow;
      }
      // Measured from one arc, a quantity on which all agree comes out exactly.
      costs[period] = main.cost;
      for (let index = period; index < mixed.length; index += periods)
        mixed[index] = main.path[index];
      for (const { flow, path, cost: own } of layer) {
        if (flow === 0 || path === main.path) continue;
        costs[period] += flow * (own - main.cost);
        for (let index = period; index < mixed.length; index += periods)
          mixed[index] += flow * (path[index] - main.path[index]);
      }
    }
    return total(costs);
  }

  /** The mix as whole paths, each with its share. */
  parts(): { path: Float64Array; share: number }[] {
    const { layers } = this;
    const periods = layers.length;
    const left = layers.map((layer) => layer.map(({ flow }) => flow));
    const parts = [];
    for (;;) {
      const path = new Float64Array(layers[0][0].path.length);
      let at = this.source;
      let share = 1;
      const taken = layers.map((layer, period) => {
        const flows = left[period];
        let most = -1;
        layer.forEach(({ from, open }, each) => {
          if (from === at && open && (most < 0 || flows[each] > flows[most])) most = each;
        });
        for (let index = period; index < path.length; index += periods)
          path[index] = layer[most].path[index];
        share = Math.min(share, flows[most]);
        at = layer[most].to;
        return most;
      });
      if (share <= NO_FLOW) return parts;
      taken.forEach((each, period) => (left[period][each] -= share));
      parts.push({ path, share });
    }
  }
}

/** Makes an arc the only one of its period. */
function settled(arc: Arc): Arc {
  arc.flow = 1;
  arc.drained = false;
  return arc;
}
