import { POCKETS } from '../tuning';
import { addScaled, weightedMedian } from '../vectors';

/** An injection that the mix leaves between its limits, and the MW by which it could rise and fall. */
export interface Mover {
  readonly node: number;
  readonly up: number;
  readonly down: number;
}

/** The unit that a sum of rows is for. */
interface Subject {
  readonly node: number;
  /** Its place among the movers, or −1. */
  readonly own: number;
  /** Of its weight in the sum. */
  readonly sign: number;
  /** A mover costs a cut this share of its way to its helpful limit, or the rest of its way to the other. */
  readonly lean: number;
}

/**
 * What the movers take from a rounding cut on a sum of rows: each leaks in proportion to its weight.
 * The first row is a balance, and may be taken either way. The others need factors of 0 or more.
 */
export class Leak {
  private readonly rows: readonly Float64Array[];
  private readonly movers: readonly Mover[];
  /** How much of the balance is taken out of each row, so that most movers have little weight in it. */
  private readonly levels: number[];
  /** By row and mover, less that level. */
  private readonly weights: Float64Array[];

  /** `rows` are by node. */
  constructor(rows: readonly Float64Array[], movers: readonly Mover[]) {
    const [balance] = rows;
    const inIsland = movers.filter(({ node }) => balance[node] === 1);
    this.rows = rows;
    this.movers = movers;
    this.levels = rows.map((byNode, row) => (row === 0 ? 0 : medianWeight(byNode, inIsland)));
    this.weights = rows.map((_, row) =>
      Float64Array.from(movers, ({ node }) => this.weightAt(row, node)),
    );
  }

  /**
   * Each row's factor in a sum that gives the subject a weight of 1 in size and leaks at most `most`
   * MW. It begins with the best row, and each step adds as much of one as cancels a large leak.
   */
  least({ node, own, sign, lean }: Subject, most: number): Float64Array | undefined {
    const { weights, movers, levels } = this;
    const costOf = (helps: number, harms: number, mover: number): number =>
      mover === own ? 0 : Math.min(lean * helps, (1 - lean) * harms);
    const ifPositive = Float64Array.from(movers, ({ up, down }, at) => costOf(up, down, at));
    const ifNegative = Float64Array.from(movers, ({ up, down }, at) => costOf(down, up, at));
    const reach = weights.map((_, row) => sign * this.weightAt(row, node));
    const factors = new Float64Array(weights.length);
    const sum = new Float64Array(movers.length);
    let weight = 0;
    let best = { row: -1, step: 0, leak: POCKETS.hopeless * most };

    const tryAdding = (row: number, step: number): void => {
      const size = weight + step * reach[row];
      const isAllowed = row === 0 || factors[row] + step >= 0;
      if (!isAllowed || !(size > POCKETS.leastWeight * Math.max(1, Math.abs(step)))) return;
      const limit = best.leak * size;
      const added = weights[row];
      let leak = 0;
      for (let mover = 0; mover < sum.length && leak < limit; mover++) {
        const each = sum[mover] + step * added[mover];
        leak += each > 0 ? each * ifPositive[mover] : -each * ifNegative[mover];
      }
      if (leak < limit) best = { row, step, leak: leak / size };
    };

    for (let row = 1; row < weights.length; row++) tryAdding(row, 1);
    let leak = Infinity;
    for (let steps = 0; best.row >= 0 && steps <= POCKETS.steps; steps++) {
      factors[best.row] += best.step;
      weight += best.step * reach[best.row];
      addScaled(sum, best.step, weights[best.row]);
      ({ leak } = best);
      best = { row: -1, step: 0, leak: leak - POCKETS.leastGain * most };
      const leaks = sum.map((each, at) => each * (each > 0 ? ifPositive[at] : -ifNegative[at]));
      const worst = [...leaks.keys()].sort((a, b) => leaks[b] - leaks[a]).slice(0, POCKETS.tried);
      weights.forEach((added, row) => {
        for (const mover of worst) if (added[mover]) tryAdding(row, -sum[mover] / added[mover]);
      });
    }
    if (!(leak <= most)) return undefined;
    factors.forEach((factor, row) => (factors[0] -= factor * levels[row]));
    return factors.map((factor) => factor / weight);
  }

  private weightAt(row: number, node: number): number {
    return this.rows[row][node] - this.levels[row] * this.rows[0][node];
  }
}

/** Each mover counts by its distance from its nearer limit. */
function medianWeight(byNode: Float64Array, movers: readonly Mover[]): number {
  const middle = weightedMedian(
    movers,
    ({ node }) => byNode[node],
    ({ up, down }) => Math.min(up, down),
  );
  return middle ? byNode[middle.node] : 0;
}
