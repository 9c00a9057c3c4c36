import { InputError } from '@switchcurve/model';
import type { Circuit } from './circuit';
import { type Dipole, LANES, type Solver } from './solver';
import { addEntry, factorise, type SparseRows } from './sparse-lu';

/** A sum over some lines, as the weight of each in it. */
export type WeightedLines = readonly (readonly [line: number, weight: number])[];

/**
 * The DC power flow of a whole network. Each island's reference bus takes up its imbalance.
 *
 * The unknowns z are the angle of each bus, then one that is always zero, then the flow on each
 * line of no reactance. A line's flow is `gain·(z[plus] − z[minus]) − susceptance·shift`, and its
 * phase shift puts `gain·shift` on the right side at `plus` and takes it off at `minus`. The matrix
 * is symmetric, so one solve gives the flow over some lines for a MW at each bus, or a shift in each line.
 */
export class PowerFlow {
  /** MW on each line that the phase shifters drive by themselves. */
  readonly loopFlows: Float64Array;
  /** 0 for a line of no reactance. */
  readonly susceptances: Float64Array;
  readonly gains: Float64Array;
  private readonly plus: Int32Array;
  private readonly minus: Int32Array;
  private readonly buses: number;
  private readonly solver: Solver;
  private readonly unknowns: Float64Array;

  constructor(circuit: Circuit, references: readonly number[]) {
    const { buses, from, to, reactances, shifts } = circuit;
    const zero = buses;
    const isReference = new Set(references);
    const unknownOf = (bus: number): number => (isReference.has(bus) ? zero : bus);
    let size = buses + 1;
    this.buses = buses;
    this.susceptances = reactances.map((reactance) => (reactance === 0 ? 0 : 1 / reactance));
    this.gains = this.susceptances.map((susceptance) => susceptance || 1);
    this.plus = from.map((bus, line) => (reactances[line] === 0 ? size++ : unknownOf(bus)));
    this.minus = to.map((bus, line) => (reactances[line] === 0 ? zero : unknownOf(bus)));

    const rows: SparseRows = Array.from({ length: size }, () => new Map());
    const add = (row: number, column: number, amount: number): void => {
      if (row === zero || column === zero) return;
      addEntry(rows[row], column, amount);
      if (row !== column) addEntry(rows[column], row, amount);
    };
    this.susceptances.forEach((susceptance, line) => {
      const [start, end] = [unknownOf(from[line]), unknownOf(to[line])];
      if (susceptance === 0) {
        add(start, this.plus[line], 1);
        add(end, this.plus[line], -1);
      } else {
        add(start, start, susceptance);
        add(end, end, susceptance);
        add(start, end, -susceptance);
      }
    });
    // An infinite pivot holds an unknown at zero, whatever is on its right side.
    for (const held of [zero, ...references]) rows[held].set(held, Infinity);

    const solver = factorise(rows);
    if (!solver) {
      throw new InputError('network: the reactances cancel out, so the flows are not determined');
    }
    this.solver = solver;
    this.unknowns = new Float64Array(size);
    const shifters = [...shifts.entries()].filter(([, shift]) => shift !== 0);
    this.loopFlows = this.addShifts(shifters, new Float64Array(from.length));
  }

  /** MW on each line at these MW by bus. */
  flows(injection: Float64Array, into = new Float64Array(this.gains.length)): Float64Array {
    this.unknowns.fill(0, this.buses).set(injection.subarray(0, this.buses));
    into.set(this.loopFlows);
    return this.addFlows(this.solver.solve(this.unknowns), into);
  }

  /** Adds to `flows` what these further phase shifts drive. */
  addShifts(shifts: WeightedLines, flows: Float64Array): Float64Array {
    for (const [line, shift] of shifts) flows[line] -= this.susceptances[line] * shift;
    return this.addFlows(this.solveFor(shifts), flows);
  }

  /** MW over these lines for each MW injected at each bus. */
  shiftFactors(terms: WeightedLines): Float64Array {
    return this.solveFor(terms).slice(0, this.buses);
  }

  /** MW on one line for a unit phase shift in another. On the same line, take off its susceptance. */
  response(line: number, shifted: number): number {
    const product = this.solver.product(this.dipoleOf(line), this.dipoleOf(shifted));
    return this.gains[line] * this.gains[shifted] * product;
  }

  /**
   * Many responses at once. Each line is visited with a lane such that, for any other line,
   * `response = gains[line]·gains[other]·(lanes[plus + lane] − lanes[minus + lane])`,
   * where `[plus, minus] = placesOf(other)`.
   */
  forEachResponse(
    lines: readonly number[],
    visit: (line: number, lanes: Float64Array, lane: number) => void,
  ): void {
    const lanes = new Float64Array(LANES * this.unknowns.length);
    for (let first = 0; first < lines.length; first += LANES) {
      const batch = lines.slice(first, first + LANES);
      this.solver.solveDipoles(
        batch.map((line) => this.dipoleOf(line)),
        lanes,
      );
      batch.forEach((line, lane) => visit(line, lanes, lane));
    }
  }

  placesOf(line: number): Dipole {
    return [this.solver.placeOf(this.plus[line]), this.solver.placeOf(this.minus[line])];
  }

  private dipoleOf(line: number): Dipole {
    return [this.plus[line], this.minus[line]];
  }

  private solveFor(terms: WeightedLines): Float64Array {
    const { unknowns, gains, plus, minus } = this;
    unknowns.fill(0);
    for (const [line, weight] of terms) {
      unknowns[plus[line]] += weight * gains[line];
      unknowns[minus[line]] -= weight * gains[line];
    }
    return this.solver.solve(unknowns);
  }

  private addFlows(unknowns: Float64Array, flows: Float64Array): Float64Array {
    const { gains, plus, minus } = this;
    for (let line = 0; line < flows.length; line++) {
      flows[line] += gains[line] * (unknowns[plus[line]] - unknowns[minus[line]]);
    }
    return flows;
  }
}
