import { FREE } from '@switchcurve/model';
import { ON } from '../response/path';
import type { UnitModel } from '../response/unit-model';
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
  readonly source = new Junction(0);
  private readonly sink = new Junction(0);
  private readonly unit: UnitModel;

  constructor(unit: UnitModel) {
    this.unit = unit;
    this.layers = Array.from({ length: unit.periods }, () => []);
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
        layer.push(arc);
        isNew = true;
      }
      arc.lastUsed = round;
      from = arc.to;
    }
    return isNew;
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
    return this.connect(
      (arc, period) => fixings[period] === FREE || fixings[period] === arc.path[on + period],
    );
  }

  /** Each junction's key is the arc that the mix uses most, so that the others are small changes. */
  private pickKeys(): void {
    for (const layer of this.layers) {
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
    const { layers } = this;
    if (layers.every((layer) => layer.every(({ lastUsed }) => lastUsed >= round))) return false;
    this.connect(({ lastUsed }) => lastUsed >= round);
    layers.forEach((layer, period) => {
      if (!layer.every(({ open }) => open)) layers[period] = layer.filter(({ open }) => open);
    });
    return true;
  }

  /** Opens just the arcs that lie on a whole path of allowed arcs. */
  private connect(allows: (arc: Arc, period: number) => boolean): boolean {
    const { layers } = this;
    this.source.sum = 1;
    for (let period = 0; period < layers.length; period++) {
      for (const arc of layers[period]) arc.to.sum = 0;
      for (const arc of layers[period]) {
        arc.open = arc.from.sum === 1 && allows(arc, period);
        if (arc.open) arc.to.sum = 1;
      }
    }
    for (let period = layers.length - 1; period >= 0; period--) {
      for (const arc of layers[period]) arc.from.sum = 0;
      for (const arc of layers[period]) {
        arc.open &&= arc.to.sum === 1;
        if (arc.open) arc.from.sum = 1;
      }
    }
    return this.source.sum === 1;
  }

  /** The least `cost − prices·path` of any open path. */
  leastValue(prices: Float64Array): number {
    const { layers } = this;
    const periods = layers.length;
    this.sink.sum = 0;
    for (let period = periods - 1; period >= 0; period--) {
      const layer = layers[period];
      for (let each = 0; each < layer.length; each++) layer[each].from.sum = Infinity;
      for (let each = 0; each < layer.length; each++) {
        const { open, path, cost, from, to } = layer[each];
        if (!open) continue;
        let value = cost + to.sum;
        for (let index = period; index < path.length; index += periods)
          value -= prices[index] * path[index];
        if (value < from.sum) from.sum = value;
      }
    }
    return this.source.sum;
  }

  /** Picks the keys afresh, and writes the path that follows them. */
  keyPath(into: Float64Array): Float64Array {
    const periods = this.layers.length;
    this.pickKeys();
    for (let arc = this.source.key, period = 0; arc; arc = arc.to.key, period++)
      for (let index = period; index < into.length; index += periods) into[index] = arc.path[index];
    return into;
  }

  /** Gives each key the flow that the other arcs leave, writes the mix, and returns its cost. */
  mix(into: Float64Array, round: number): number {
    const { layers } = this;
    const periods = layers.length;
    let cost = 0;
    this.source.sum = 1;
    for (let period = 0; period < periods; period++) {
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
      cost += main.cost;
      for (let index = period; index < into.length; index += periods)
        into[index] = main.path[index];
      for (const { flow, path, cost: own } of layer) {
        if (flow === 0 || path === main.path) continue;
        cost += flow * (own - main.cost);
        for (let index = period; index < into.length; index += periods)
          into[index] += flow * (path[index] - main.path[index]);
      }
    }
    return cost;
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

  /** Whether there is only one way through it. */
  get isSingle(): boolean {
    return this.layers.every((layer) => layer.length === 1);
  }
}
