import type { SparseSolution } from '@switchcurve/model';
import type { Row } from '../rows/row';
import { type Arc, type Junction, NO_FLOW, type PathGraph } from './path-graph';
import { AT_LOWER, AT_UPPER, BASIC, type ProgramBuilder } from './program-builder';

const NO_ROW = -1;
/** Where a row already caps a detour, its own limit stays out of reach, or the basis would be ambiguous. */
const OUT_OF_REACH = 1.01;

/** For one index of a path, the program's rows that count it, each with its weights by unit. */
type Uses = { readonly row: number; readonly weights: Float64Array | undefined }[];

/** By index of a path. */
export function usesOf(rows: readonly Row[], length: number): Uses[] {
  const uses = Array.from({ length }, (): Uses => []);
  rows.forEach(({ terms }, row) => {
    for (const { from, to, weights } of terms)
      for (let index = from; index < Math.min(to, length); index++)
        uses[index].push({ row, weights });
  });
  return uses;
}

/**
 * One unit's columns. Each is a detour: it leaves a junction by an arc that is not the key, follows
 * the keys from there until it is back, and holds only its difference from the keys that it
 * bypasses. A row keeps a key's flow from going negative, where two detours could drain it.
 */
export class Detours {
  private readonly graph: PathGraph;
  private readonly size: number;
  private readonly arcs: Arc[] = [];
  private readonly periods: number[] = [];
  private readonly forks: Junction[] = [];
  private firstColumn = 0;

  /** Adds the rows. A column's value is its share of the unit times `size`, so it is like MW. */
  constructor(graph: PathGraph, size: number, builder: ProgramBuilder) {
    this.graph = graph;
    this.size = size;
    for (const period of graph.disputed) {
      for (const arc of graph.layers[period]) {
        const { from } = arc;
        if (arc === from.key) {
          from.row = NO_ROW;
          // Here `sum` is the least flow that the key could be left with.
          from.sum = 0;
          if (from.exits > 1) this.forks.push(from);
        } else if (arc.open) {
          this.arcs.push(arc);
          this.periods.push(period);
        }
      }
    }
    const onKeyPath = new Set(graph.keyArcs().map(({ from }) => from));
    for (const first of this.arcs) {
      let [detour, key] = [first, first.from.key as Arc];
      for (key.from.sum--; detour.to !== key.to; key.from.sum--)
        [detour, key] = [detour.to.key as Arc, key.to.key as Arc];
    }
    for (const fork of this.forks) {
      const flow = Number(onKeyPath.has(fork));
      if (flow + fork.sum >= 0) continue;
      fork.row = builder.addRow(-flow * size, Infinity, fork.key?.drained ? AT_LOWER : BASIC);
    }
  }

  addColumns(builder: ProgramBuilder, unit: number, uses: readonly Uses[]): void {
    const { size } = this;
    const periods = this.graph.layers.length;
    this.arcs.forEach((first, each) => {
      let detour = first;
      let key = first.from.key as Arc;
      let cost = 0;
      for (let period = this.periods[each]; ; period++) {
        cost += detour.cost - key.cost;
        if (key.from.row !== NO_ROW) builder.enter(key.from.row, -1);
        if (detour !== first && detour.from.row !== NO_ROW) builder.enter(detour.from.row, 1);
        for (let index = period; index < uses.length; index += periods) {
          const change = (detour.path[index] - key.path[index]) / size;
          if (change === 0) continue;
          for (const { row, weights } of uses[index])
            builder.enter(row, weights ? weights[unit] * change : change);
        }
        if (detour.to === key.to) break;
        detour = detour.to.key as Arc;
        key = key.to.key as Arc;
      }
      const column = builder.addColumn(
        cost / size,
        0,
        first.from.row === NO_ROW ? size : OUT_OF_REACH * size,
        first.drained ? AT_LOWER : BASIC,
      );
      if (each === 0) this.firstColumn = column;
    });
  }

  read({ values, basis }: SparseSolution, round: number): void {
    for (const { key, row } of this.forks)
      (key as Arc).drained = row !== NO_ROW && basis.rows[row] !== BASIC;
    this.arcs.forEach((arc, each) => {
      const column = this.firstColumn + each;
      const flow = values[column] / this.size;
      const status = basis.columns[column];
      arc.flow = flow > NO_FLOW ? Math.min(1, flow) : 0;
      arc.drained = status === AT_LOWER;
      if (status === AT_UPPER) (arc.from.key as Arc).drained = true;
      if (status !== BASIC) return;
      // A detour that is basic holds a price in place, even with no flow.
      let [detour, key] = [arc, arc.from.key as Arc];
      for (;;) {
        detour.lastUsed = key.lastUsed = round;
        if (detour.to === key.to) break;
        [detour, key] = [detour.to.key as Arc, key.to.key as Arc];
      }
    });
  }
}
