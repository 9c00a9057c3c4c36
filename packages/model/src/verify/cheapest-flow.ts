/** One way along an arc. Its `reverse` undoes it. */
export interface Arc {
  readonly from: number;
  readonly to: number;
  readonly cost: number;
  /** What it can still carry. */
  spare: number;
  reverse: Arc;
}

/** A path must save this share of the dearest arc's cost, or it is only rounding. */
const LEAST_SAVING = 1e-13;

/** A network whose flow goes from node 0 to node 1, and that has no cycle of negative cost. */
export class FlowNetwork {
  static readonly SOURCE = 0;
  static readonly SINK = 1;
  private nodes = 2;
  private readonly arcs: Arc[] = [];

  addNode(): number {
    return this.nodes++;
  }

  /** What the arc carries is the `spare` of its reverse. */
  addArc(from: number, to: number, capacity: number, cost = 0): Arc {
    const arc = { from, to, cost, spare: capacity } as Arc;
    arc.reverse = { from: to, to: from, cost: -cost, spare: 0, reverse: arc };
    this.arcs.push(arc, arc.reverse);
    return arc;
  }

  /** Sends flow along the cheapest path for as long as that costs less than nothing. */
  flowCheapest(): void {
    const slack = LEAST_SAVING * this.arcs.reduce((most, { cost }) => Math.max(most, cost), 0);
    for (let path; (path = this.savingPath(slack)).length > 0; ) {
      const amount = Math.min(...path.map(({ spare }) => spare));
      for (const arc of path) {
        arc.spare -= amount;
        arc.reverse.spare += amount;
      }
    }
  }

  /** By Bellman and Ford's method. */
  private savingPath(slack: number): Arc[] {
    const costs = new Float64Array(this.nodes).fill(Infinity);
    const enteredBy: Arc[] = [];
    costs[FlowNetwork.SOURCE] = 0;
    for (let changed = true; changed; ) {
      changed = false;
      for (const arc of this.arcs) {
        const cost = costs[arc.from] + arc.cost;
        if (arc.spare <= 0 || arc.to === FlowNetwork.SOURCE || !(cost < costs[arc.to] - slack))
          continue;
        costs[arc.to] = cost;
        enteredBy[arc.to] = arc;
        changed = true;
      }
    }
    const path: Arc[] = [];
    if (costs[FlowNetwork.SINK] < -slack)
      for (let arc = enteredBy[FlowNetwork.SINK]; arc; arc = enteredBy[arc.from]) path.push(arc);
    return path;
  }
}
