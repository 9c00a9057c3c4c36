export const SOURCE = 0;
export const SINK = 1;

/** The greatest flow through a small network, by augmenting along shortest paths. */
export class MaxFlow {
  /** The arcs that leave each node. Arc `a ^ 1` is the reverse of arc `a`. */
  private readonly exits: number[][] = [[], []];
  private readonly heads: number[] = [];
  private readonly spare: number[] = [];

  addNode(): number {
    return this.exits.push([]) - 1;
  }

  addArc(from: number, to: number, capacity: number): number {
    const arc = this.heads.length;
    this.heads.push(to, from);
    this.spare.push(capacity, 0);
    this.exits[from].push(arc);
    this.exits[to].push(arc + 1);
    return arc;
  }

  flowOn(arc: number): number {
    return this.spare[arc ^ 1];
  }

  /** Returns the nodes that could still take more from the source. An arc with only `rounding` to spare is full. */
  fill(rounding: number): Set<number> {
    const { exits, heads, spare } = this;
    const arrivals = new Int32Array(exits.length);
    for (;;) {
      arrivals.fill(-1);
      const reached = [SOURCE];
      for (let next = 0; next < reached.length && arrivals[SINK] < 0; next++) {
        for (const arc of exits[reached[next]]) {
          const head = heads[arc];
          if (spare[arc] <= rounding || head === SOURCE || arrivals[head] >= 0) continue;
          arrivals[head] = arc;
          reached.push(head);
        }
      }
      if (arrivals[SINK] < 0) return new Set(reached);
      let amount = Infinity;
      for (let node = SINK; node !== SOURCE; node = heads[arrivals[node] ^ 1])
        amount = Math.min(amount, spare[arrivals[node]]);
      for (let node = SINK; node !== SOURCE; node = heads[arrivals[node] ^ 1]) {
        spare[arrivals[node]] -= amount;
        spare[arrivals[node] ^ 1] += amount;
      }
    }
  }
}
