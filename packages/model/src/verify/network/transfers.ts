import type { Reduction } from './angles';
import type { Branch } from './circuit';

/** A branch whose angle is of interest once it reaches `threshold / weight`. Its ends are by rank. */
export interface Probe {
  readonly branch: Branch;
  readonly weight: number;
}

/**
 * Sends one MW between the ends of a branch, and looks only where that can matter.
 *
 * The buses form a tree, in which each hangs from its first neighbour, and a bus's neighbours are
 * all among that one and its own. The MW passes only through the buses above its ends. Any other
 * bus's angle is a weighted mean of its neighbours', so the spread of those bounds every angle
 * across a branch below it.
 */
export class Transfers {
  private readonly parents: Int32Array;
  private readonly firstChildren: Int32Array;
  private readonly nextSiblings: Int32Array;
  /** The probes by the end that is reduced first. */
  private readonly probesAt: number[][];
  /** The most weighted angle of a probe at or below each bus, for each unit of that spread. */
  private readonly gains: Float64Array;
  private readonly megawatts: Float64Array;
  private readonly angles: Float64Array;
  private readonly isOnTheWay: Uint8Array;

  constructor(private readonly reduction: Reduction) {
    const { starts, neighbours } = reduction;
    const buses = starts.length - 1;
    this.parents = new Int32Array(buses).fill(buses);
    this.firstChildren = new Int32Array(buses + 1).fill(-1);
    this.nextSiblings = new Int32Array(buses);
    for (let bus = 0; bus < buses; bus++) {
      for (let each = starts[bus]; each < starts[bus + 1]; each++)
        this.parents[bus] = Math.min(this.parents[bus], neighbours[each]);
      this.nextSiblings[bus] = this.firstChildren[this.parents[bus]];
      this.firstChildren[this.parents[bus]] = bus;
    }
    this.probesAt = Array.from(this.parents, () => []);
    this.gains = new Float64Array(buses + 1);
    this.megawatts = new Float64Array(buses);
    this.angles = new Float64Array(buses);
    this.isOnTheWay = new Uint8Array(buses);
  }

  /** The angle across the branch itself: each bus on the way adds its reactance times MW². */
  ownAngle(branch: Branch): number {
    const { megawatts } = this;
    let angle = 0;
    const way = this.send(branch);
    for (const bus of way) angle += this.reduction.reactances[bus] * megawatts[bus] ** 2;
    this.clear(way);
    return angle;
  }

  /** Places the probes that `search` reads. */
  place(probes: readonly Probe[]): void {
    const { starts, neighbours, shares } = this.reduction;
    const { gains, parents, probesAt } = this;
    probes.forEach(({ branch }, probe) => probesAt[Math.min(branch.from, branch.to)].push(probe));
    probesAt.forEach((here, bus) => {
      const sharesBut = (other: number): number => {
        let sum = 0;
        for (let each = starts[bus]; each < starts[bus + 1]; each++)
          if (neighbours[each] !== other) sum += Math.abs(shares[each]);
        return sum;
      };
      // A negative share takes a bus's angle outside its neighbours', and so widens the spread.
      gains[bus] *= (1 + sharesBut(-1)) / 2;
      for (const { branch, weight } of here.map((probe) => probes[probe]))
        gains[bus] = Math.max(gains[bus], weight * sharesBut(Math.max(branch.from, branch.to)));
      gains[parents[bus]] = Math.max(gains[parents[bus]], gains[bus]);
    });
  }

  /** Lists every probe that may reach the threshold, and some that do not. */
  search(branch: Branch, threshold: number): number[] {
    const { reactances, starts, neighbours, shares } = this.reduction;
    const { angles, megawatts, gains, isOnTheWay, firstChildren, nextSiblings, probesAt } = this;
    const way = this.send(branch);
    const found: number[] = [];
    const waiting = [way[way.length - 1]];
    for (let bus = waiting.pop(); bus !== undefined; bus = waiting.pop()) {
      let angle = megawatts[bus] * reactances[bus];
      let least = Infinity;
      let most = -Infinity;
      for (let each = starts[bus], end = starts[bus + 1]; each < end; each++) {
        const other = angles[neighbours[each]];
        angle += shares[each] * other;
        if (other < least) least = other;
        if (other > most) most = other;
      }
      if (!isOnTheWay[bus] && gains[bus] * (most - least) < threshold) continue;
      angles[bus] = angle;
      const here = probesAt[bus];
      for (let each = 0; each < here.length; each++) found.push(here[each]);
      for (let child = firstChildren[bus]; child >= 0; child = nextSiblings[child])
        if (gains[child] !== 0 || isOnTheWay[child]) waiting.push(child);
    }
    this.clear(way);
    return found;
  }

  /** Across the branch of a probe that the last `search` listed. */
  angleAcross({ from, to }: Branch): number {
    return this.angles[from] - this.angles[to];
  }

  /** Passes the MW up the tree, and returns the buses on its way. */
  private send({ from, to }: Branch): number[] {
    const { starts, neighbours, shares } = this.reduction;
    const { megawatts, parents } = this;
    const way: number[] = [];
    megawatts[from] = 1;
    megawatts[to] = -1;
    for (let bus = Math.min(from, to); bus < parents.length; bus = parents[bus]) {
      const amount = megawatts[bus];
      for (let each = starts[bus], end = starts[bus + 1]; each < end; each++)
        megawatts[neighbours[each]] += shares[each] * amount;
      this.isOnTheWay[bus] = 1;
      way.push(bus);
    }
    return way;
  }

  private clear(way: readonly number[]): void {
    for (const bus of way) this.megawatts[bus] = this.isOnTheWay[bus] = 0;
  }
}
