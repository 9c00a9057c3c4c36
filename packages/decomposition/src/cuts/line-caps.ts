import type { Relaxation } from '../relaxation';
import { ON, OUTPUT } from '../response/path';
import { Row, term } from '../rows/row';
import { dot } from '../vectors';

/** A unit that moves less than this share of its output over a line is not held back by it. */
const LEAST_FACTOR = 0.01;
/** The share of a unit's size by which its room is widened, to stay true under rounding. */
const ROUNDING = 1e-9;

/** The least and the most MW that each node could put into the network in one period. */
interface Ranges {
  readonly least: Float64Array;
  readonly most: Float64Array;
}

/**
 * A unit behind a full line cannot use its whole range, so a mix would run a share of it flat out.
 * Take a line's row, `Σ w·injection + overflow ≥ limit`, and let `room` be what it has to spare
 * with every injection at its most helpful. A unit that uses up `a` of it for each MW then keeps
 * `a·output ≤ room·on + overflow`. Returns those rows for the line rows made since the last call.
 */
export function lineCaps({
  system,
  coupling,
}: Pick<Relaxation, 'system' | 'coupling'>): () => Row[] {
  const { units, periods } = system;
  const { supply, lines, balances } = coupling;
  const ranges: Ranges[] = [];
  const orders = new Map<Float64Array, { nodes: Int32Array; island: Float64Array }>();
  let seen = 0;

  const rangesOf = (period: number): Ranges => {
    const least = supply.loads[period].map((load) => -load);
    const most = least.slice();
    for (const { node, delivery, minOutput, maxOutput } of units) {
      least[node] += delivery * Math.min(0, minOutput[period]);
      most[node] += delivery * Math.max(0, maxOutput[period]);
    }
    for (const { variable, node, weight } of supply.injections[period]) {
      least[node] += Math.min(weight * variable.min, weight * variable.max);
      most[node] += Math.max(weight * variable.min, weight * variable.max);
    }
    return { least, most };
  };

  /** The nodes of the island that the weights bear on most, from the most helpful to the least. */
  const orderOf = (byNode: Float64Array): { nodes: Int32Array; island: Float64Array } => {
    const sizes = byNode.map(Math.abs);
    const island = balances
      .flatMap(({ load }) => (load?.period === 0 ? [load.byNode] : []))
      .reduce((best, each) => (dot(each, sizes) > dot(best, sizes) ? each : best));
    const nodes = Int32Array.from(byNode.keys()).filter((node) => island[node] === 1);
    return { nodes: nodes.sort((a, b) => byNode[b] - byNode[a]), island };
  };

  const capsOf = ({ load, target, entries }: Row): Row[] => {
    if (!load) return [];
    const { period, byNode } = load;
    const { least, most } = (ranges[period] ??= rangesOf(period));
    const { nodes, island } = orders.get(byNode) ?? orderOf(byNode);
    orders.set(byNode, { nodes, island });

    // An island balances, so its weights may all be lowered alike. The least room is left by the
    // weight of the last node that is needed when the most helpful ones serve it first.
    let unserved = -dot(island, least);
    let last = 0;
    while (last < nodes.length - 1 && (unserved -= most[nodes[last]] - least[nodes[last]]) > 0)
      last++;
    const level = byNode[nodes[last]];
    let room = dot(byNode, supply.loads[period]) - target;
    for (let node = 0; node < byNode.length; node++) {
      const weight = byNode[node] - level * island[node];
      room += weight * (weight > 0 ? most[node] : least[node]);
    }

    return units.flatMap(({ node, delivery, minOutput, maxOutput }, unit) => {
      const factor = (level * island[node] - byNode[node]) * delivery;
      const isHeld = factor > LEAST_FACTOR && room >= 0 && factor * maxOutput[period] > room;
      if (!isHeld || minOutput[period] < 0) return [];
      const own = (weight: number): Float64Array =>
        new Float64Array(units.length).with(unit, weight);
      const terms = [
        term(ON * periods + period, own(room + ROUNDING * maxOutput[period])),
        term(OUTPUT * periods + period, own(-factor)),
      ];
      return new Row({ terms, entries, target: 0 });
    });
  };

  return () => {
    const made = lines?.rows.slice(seen) ?? [];
    seen += made.length;
    return made.flatMap(capsOf);
  };
}
