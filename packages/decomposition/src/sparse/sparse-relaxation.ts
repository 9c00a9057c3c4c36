import type { Control, Fixings, LinearSolver, Prices } from '@switchcurve/model';
import { BoxedRelaxation, MAX_ROUNDS, unsolved } from '../prices/boxed-relaxation';
import type { FirstPrices } from '../prices/first-prices';
import type { Goal, MixedUnit, Relaxation, Relaxed } from '../relaxation';
import type { Mix, Row } from '../rows/row';
import { SPARSE } from '../tuning';
import { addAt } from '../vectors';
import { FleetPaths } from './fleet-paths';
import { SparseMaster } from './sparse-master';

/** A path that gains less than this share of the typical price, for each MW, is lost on the solver. */
const LEAST_GAIN = 1e-10;

/** What the units made of some prices. */
interface Answer {
  readonly prices: Float64Array;
  /** The bound at those prices. */
  readonly value: number;
  /** How many paths and variables they gave the master. */
  readonly added: number;
}

/**
 * The convex-hull relaxation for many coupling rows. Its master splices each unit's paths period by
 * period, so it needs tens of rounds where whole paths need hundreds, and a sparse solver solves it.
 */
export class SparseRelaxation extends BoxedRelaxation implements Relaxation {
  readonly isSparse = true;
  private readonly fleet: FleetPaths;
  private readonly master: SparseMaster;
  private hasSolved = false;
  /** Whether the last look for broken rows found none. */
  private wasClean = false;

  constructor(first: FirstPrices, solver: LinearSolver, control: Control) {
    super(first, control);
    const { lagrangian, box, scale, tolerance } = this;
    this.fleet = new FleetPaths(lagrangian.sweep);
    this.master = new SparseMaster(lagrangian, box, this.fleet, scale, tolerance, solver);
    for (const factor of SPARSE.firstSpread)
      this.ask(
        first.prices.map((price) => factor * price),
        0,
      );
  }

  get work(): number {
    return this.fleet.work + this.master.work;
  }

  restrict(fixings: Fixings): void {
    this.fleet.restrict(fixings);
  }

  /**
   * A round mixes the paths in hand, and asks the units for better ones. Where the mix is cheap
   * enough already, and only the box keeps it from meeting every row, the box is first thrown wide.
   */
  async solve(goal: Goal): Promise<Relaxed> {
    const { tolerance, cutoff = Infinity, floor = -Infinity, roughness = 0 } = goal;
    const { enough = -Infinity, rounds = MAX_ROUNDS, onBound, control = this.control } = goal;
    const { master, box, fleet, isBoxed } = this;
    if (!this.rescueStranded()) return unsolved(Infinity);

    let bound = floor;
    let centreValue = floor;
    let width: 'narrow' | 'wide' | 'narrow again' = this.hasSolved ? 'wide' : 'narrow';
    const isRoot = !this.hasSolved;
    this.hasSolved = true;
    for (let round = 0, doubts = 0; round < MAX_ROUNDS && !control.shouldStop(); round++) {
      await control.pause();
      const isWide: boolean = width === 'wide';
      box.stretch(isWide ? SPARSE.wide : 0);
      const solved = await master.solve(control, rounds === MAX_ROUNDS);
      if (!solved) break;
      const { cost, boxedCost, isShort } = solved;
      if (isWide && isShort) {
        width = 'narrow again';
        continue;
      }
      const room = cutoff < Infinity ? cutoff - boxedCost : 0;
      const margin = Math.max(tolerance * Math.abs(cost), roughness * room);
      const target = Math.max(enough, bound + margin);
      const isHopeful = boxedCost <= target;
      const feasible = (isHopeful || !isWide) && this.meetsEveryRow(isShort);
      if (feasible && cost <= target) return { bound, cost };
      if (isHopeful && width !== 'narrow again' && (isWide || this.wasClean)) {
        width = 'wide';
        continue;
      }
      if ((doubts += isHopeful ? SPARSE.hopefulRound : 1) > rounds) break;

      fleet.forget(
        isRoot || master.columns > SPARSE.fewColumns ? SPARSE.memory : SPARSE.laterMemory,
      );
      const { prices, value, added }: Answer = isWide
        ? this.ask(box.towards(master.duals(), 1), 0, SPARSE.pathsAtWidePrices)
        : this.askWithinBox(boxedCost, centreValue, margin);
      if (value > bound) this.keepAsBest(prices);
      bound = Math.max(bound, value);
      onBound?.(bound);
      if (bound >= cutoff) break;

      // Wide prices that do no better may be anywhere on a plateau, and are no place for the box.
      const rose: boolean = value > centreValue + (isWide ? margin : 0);
      const exhausted = added === 0 || boxedCost - value <= margin;
      if (feasible && (cost - bound <= margin || (added === 0 && !rose && !box.binds(isBoxed)))) {
        if (rose) box.recentre(prices, isBoxed, 0);
        return { bound, cost };
      }
      if (rose || (exhausted && !isWide)) {
        centreValue = value;
        const { widenings, others } = exhausted ? SPARSE.exhausted : SPARSE.rose;
        box.recentre(prices, isBoxed, widenings, others);
        const end = this.endAt(prices, value, feasible || cutoff < Infinity, bound);
        if (end) return end;
      }
      if (isWide) width = rose || boxedCost - bound <= margin ? 'wide' : 'narrow again';
      else width = boxedCost - bound <= margin && this.wasClean ? 'wide' : 'narrow';
    }
    return unsolved(bound);
  }

  /** Finds a path for each unit that its fixings left with none. Returns whether all have one. */
  private rescueStranded(): boolean {
    const stranded = this.fleet.stranded();
    if (!stranded) return true;
    this.lagrangian.post(this.box.towards(this.master.duals(), 0));
    this.fleet.ask(stranded, () => 0);
    return !this.fleet.stranded();
  }

  /** Adds the rows that the mix breaks. One that is short anyway is spared every other look. */
  private meetsEveryRow(isShort: boolean): boolean {
    if (isShort && this.wasClean && this.fleet.round % 2 === 0) return false;
    this.wasClean = !this.addBrokenRows(true);
    return this.wasClean && this.missedRows().length === 0;
  }

  /** Asks at the master's prices and, if those overshoot, part of the way to them. */
  private askWithinBox(boxedCost: number, centreValue: number, margin: number): Answer {
    const duals = this.master.duals();
    const open = centreValue > -Infinity ? boxedCost - centreValue : 0;
    const slop = (SPARSE.slop * Math.max(0, open - margin / 2)) / this.units.length;
    const bold = this.ask(this.box.towards(duals, 1), slop);
    if (boxedCost - bold.value <= Math.max(margin, SPARSE.cautiousStep * open)) return bold;
    const cautious = this.ask(this.box.towards(duals, SPARSE.cautiousStep), slop);
    return {
      ...(cautious.value > bold.value ? cautious : bold),
      added: bold.added + cautious.added,
    };
  }

  /** A path that gains less than `slop` is passed over, and so is any past the `most` that gain most. */
  private ask(prices: Float64Array, slop: number, most = Infinity): Answer {
    const { lagrangian, fleet, master, scale, system } = this;
    lagrangian.post(prices);
    const leastGain = (size: number): number => Math.max(slop, LEAST_GAIN * scale.price * size);
    const added =
      fleet.ask(lagrangian.everyone, leastGain, most) +
      master.variables.admitWanted(SPARSE.variablesPerPeriod * system.periods);
    return { prices, value: lagrangian.bound(prices, fleet.values), added };
  }

  mix(): Mix {
    return this.master.mix();
  }

  mixedUnits(): MixedUnit[] {
    return this.fleet.mixedUnits();
  }

  mixPrices(): Prices {
    return this.coupling.prices(this.lagrangian.rows, this.master.duals());
  }

  missedRows(): Row[] {
    return this.lagrangian.rows.filter((_, index) => this.master.isMissed(index));
  }

  looseRows(): Set<Row> {
    return new Set(this.lagrangian.rows.filter((_, index) => this.master.isLoose(index)));
  }

  override addRow(row: Row): void {
    for (const [variable] of row.entries)
      if (!variable.spare && !this.lagrangian.variables.has(variable))
        this.master.variables.admit(variable);
    super.addRow(row);
  }

  removeLooseRows(among: (row: Row) => boolean): Set<Row> {
    const duals = this.master.duals();
    const gone = this.lagrangian.rows.filter((row, index) => duals[index] === 0 && among(row));
    return this.removeRows(new Set(gone));
  }

  shiftTargets(shiftOf: (row: Row) => number): () => void {
    const before = this.lagrangian.rows.map((row) => [row, row.target] as const);
    for (const [row] of before) row.target += shiftOf(row);
    return () => before.forEach(([row, target]) => (row.target = target));
  }

  protected totalsAt(indices: Int32Array): Float64Array {
    const totals = new Float64Array(indices.length);
    for (const { quantities } of this.fleet.units) addAt(totals, 1, quantities, indices);
    return totals;
  }

  private readonly isBoxed = (index: number): boolean =>
    this.master.isMissed(index) || (this.box.lowest(index) > 0 && this.master.isLoose(index));
}
