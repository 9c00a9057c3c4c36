import type { Injection } from '../rows/row';

/** One period's spares, with what a scan needs of them in flat arrays. */
interface Shelf {
  readonly injections: readonly Injection[];
  readonly nodes: Int32Array;
  /** The price at its node above which each is worth its cost. */
  readonly thresholds: Float64Array;
}

/**
 * Supply that rests at zero unless the price at its node is high, such as shed load. A large grid has
 * far more of it than of all other variables, so it is looked at only where the prices call for it.
 */
export class Spares {
  /** By period, those that the last prices called for. Each has its reduced cost. */
  readonly wanted: Injection[][];
  private readonly shelves: readonly Shelf[];

  constructor(injections: readonly (readonly Injection[])[]) {
    this.wanted = injections.map(() => []);
    this.shelves = injections.map((all) => {
      const spares = all.filter(isSpare);
      const nodes = new Int32Array(spares.length);
      const thresholds = new Float64Array(spares.length);
      spares.forEach((injection, at) => {
        const { variable, node, weight } = injection;
        variable.spare = injection;
        nodes[at] = node;
        thresholds[at] = variable.cost / weight;
      });
      return { injections: spares, nodes, thresholds };
    });
  }

  /** Finds those that a period's prices call for. */
  price(period: number, byNode: Float64Array): void {
    const { injections, nodes, thresholds } = this.shelves[period];
    const wanted = this.wanted[period];
    for (const { variable } of wanted) if (variable.spare) variable.reducedCost = 0;
    wanted.length = 0;
    for (let at = 0; at < nodes.length; at++) {
      if (byNode[nodes[at]] <= thresholds[at]) continue;
      const { variable, node, weight } = injections[at];
      if (!variable.spare) continue;
      variable.reducedCost = variable.cost - byNode[node] * weight;
      wanted.push(injections[at]);
    }
  }
}

function isSpare({ variable, weight, isAlone }: Injection): boolean {
  const { min, max, cost, whole } = variable;
  return isAlone && min === 0 && max > 0 && cost > 0 && weight > 0 && !whole;
}
