import type { Control, LinearSolver, SparseSolution } from '@switchcurve/model';
import type { Lagrangian } from '../prices/lagrangian';
import type { PriceBox } from '../prices/price-box';
import type { Scale } from '../prices/scale';
import type { Mix, Row } from '../rows/row';
import { SPARSE } from '../tuning';
import { Detours, usesOf } from './detours';
import type { FleetPaths } from './fleet-paths';
import { FleetTable } from './fleet-table';
import { AT_LOWER, BASIC, ProgramBuilder } from './program-builder';
import { VariableColumns } from './variable-columns';

/** How one row stood in the last solution. */
class Standing {
  /** The MW by which the mix passes its target. */
  surplus = 0;
  dual = 0;
  /** Whether the row, or a slack that holds its price in the box, was in the basis. */
  isBasic = true;
  /** How many solutions running have left it far from binding, and after how many it is left out. */
  looseFor = 0;
  patience: number = SPARSE.patience;
}

/** A row as the program has it: its index among the Lagrangian's, and its slacks' columns. */
interface Written {
  readonly row: Row;
  readonly index: number;
  readonly target: number;
  /** Where its price begins. */
  readonly price: number;
  short?: number;
  over?: number;
}

export interface Mixed {
  readonly cost: number;
  /** With what the mix misses charged at the edges of the box. */
  readonly boxedCost: number;
  /** Whether it misses a row that the program had. */
  readonly isShort: boolean;
}

/**
 * The cheapest mix of the paths in hand, with each row's price held in a box. Its program is
 * written afresh each time, around the last mix, and the solver starts from the last basis.
 */
export class SparseMaster {
  readonly variables: VariableColumns;
  /** Pivots times rows, so far. */
  work = 0;
  /** How many the last program had. */
  columns = 0;
  private readonly lagrangian: Lagrangian;
  private readonly box: PriceBox;
  private readonly fleet: FleetPaths;
  private readonly scale: Scale;
  private readonly tolerance: number;
  private readonly solver: LinearSolver;
  private readonly builder: ProgramBuilder;
  private readonly table: FleetTable;
  private readonly standings = new WeakMap<Row, Standing>();

  constructor(
    lagrangian: Lagrangian,
    box: PriceBox,
    fleet: FleetPaths,
    scale: Scale,
    tolerance: number,
    solver: LinearSolver,
  ) {
    this.lagrangian = lagrangian;
    this.box = box;
    this.fleet = fleet;
    this.scale = scale;
    this.tolerance = tolerance;
    this.solver = solver;
    this.builder = new ProgramBuilder(scale);
    this.variables = new VariableColumns(lagrangian, scale.price);
    this.table = new FleetTable(
      fleet.units.map(({ quantities }) => quantities),
      lagrangian.supply.loads.length,
    );
  }

  mix(): Mix {
    const paths = this.fleet.units.map(({ quantities }) => quantities);
    return { paths, value: this.variables.value, injections: this.lagrangian.injections };
  }

  /** By row of the Lagrangian. */
  duals(): Float64Array {
    return Float64Array.from(this.lagrangian.rows, (row) => this.standingOf(row).dual);
  }

  isMissed(index: number): boolean {
    const row = this.lagrangian.rows[index];
    const { surplus } = this.standingOf(row);
    const miss = row.equality ? Math.abs(surplus) : -surplus;
    return miss > this.tolerance && !this.box.isSuspended(index);
  }

  isLoose(index: number): boolean {
    return this.standingOf(this.lagrangian.rows[index]).surplus > this.tolerance;
  }

  /**
   * The blocks are in the program whole, so their own rows need no box, unless they contradict each
   * other. `persists` gives them one then, for their prices to prove it. `undefined` where the
   * solver gave up, which leaves the last mix as it was.
   */
  async solve(control: Control, persists: boolean): Promise<Mixed | undefined> {
    const { lagrangian, box, fleet, variables, table } = this;
    const written =
      (await this.optimise(({ terms }) => terms.length > 0, control)) ??
      (persists ? await this.optimise(() => true, control) : undefined);
    if (!written) return undefined;

    let slacks = 0;
    const isWritten = new Uint8Array(lagrangian.rows.length);
    for (const { row, index } of written) {
      const { surplus } = this.standingOf(row);
      slacks -= surplus * (surplus < 0 ? box.highest(index) : box.lowest(index));
      isWritten[index] = 1;
    }
    lagrangian.rows.forEach((row, index) => {
      if (isWritten[index]) return;
      const standing = this.standingOf(row);
      standing.dual = 0;
      standing.surplus = table.sum(row) + variables.sum(row) - row.target;
      if (!this.isMissed(index)) return;
      standing.looseFor = 0;
      standing.patience *= SPARSE.patienceGrowth;
    });
    const cost = fleet.units.reduce(
      (sum, unit) => sum + unit.cost,
      lagrangian.fixedCost + variables.cost(),
    );
    const isShort = written.some(({ index }) => this.isMissed(index));
    return { cost, boxedCost: cost + slacks, isShort };
  }

  private standingOf(row: Row): Standing {
    let standing = this.standings.get(row);
    if (!standing) this.standings.set(row, (standing = new Standing()));
    return standing;
  }

  private async optimise(
    hasBox: (row: Row) => boolean,
    control: Control,
  ): Promise<Written[] | undefined> {
    const { lagrangian, fleet, variables, builder, table } = this;
    builder.clear();
    fleet.units.forEach(
      ({ graph }, unit) => graph && table.set(unit, graph.keyPath(table.scratch), graph.disputed),
    );
    const written = this.writeRows(hasBox);
    const detours = fleet.units.map(
      ({ graph }, unit) => graph && new Detours(graph, lagrangian.sweep.units[unit].size, builder),
    );
    written.forEach((each, at) => hasBox(each.row) && this.writeSlacks(each, at));
    const rows = written.map(({ row }) => row);
    variables.addColumns(builder, rows);
    const uses = usesOf(rows, table.scratch.length);
    detours.forEach((each, unit) => each?.addColumns(builder, unit, uses));

    const solution = await builder.solve(this.solver, control);
    if (!solution) return undefined;
    this.work += (1 + solution.pivots) * solution.duals.length;
    this.columns = solution.values.length;
    variables.read(solution);
    fleet.units.forEach((own, unit) => {
      if (!own.graph) return;
      detours[unit]?.read(solution, fleet.round);
      own.cost = own.graph.mix(fleet.round);
      table.set(unit, own.quantities, own.graph.disputed);
    });
    written.forEach((each, at) => this.readRow(each, at, solution));
    return written;
  }

  /**
   * Each row begins at its last price, so that the solver's first prices stay near those even where
   * the box has moved or a column has gone. One that has long been loose, and has no price, stays
   * out of the program until it is broken.
   */
  private writeRows(hasBox: (row: Row) => boolean): Written[] {
    const { lagrangian, box, builder, table } = this;
    const written: Written[] = [];
    lagrangian.rows.forEach((row, index) => {
      const { looseFor, patience, isBasic, dual } = this.standingOf(row);
      const isIdle = looseFor >= patience && row.terms.length > 0 && box.centre(index) === 0;
      if (isIdle || box.isSuspended(index)) return;
      const target = row.target - table.sum(row);
      const within = (price: number): number =>
        Math.max(box.lowest(index), Math.min(box.highest(index), price));
      const price = hasBox(row) ? within(dual) : row.equality ? dual : 0;
      // A slack then takes up the surplus.
      const isTight = row.equality || price !== 0;
      builder.addRow(target, isTight ? target : Infinity, isBasic ? BASIC : AT_LOWER, price);
      written.push({ row, index, target, price });
    });
    return written;
  }

  private writeSlacks(written: Written, at: number): void {
    const { box, builder } = this;
    const { row, index, price } = written;
    builder.enter(at, 1);
    written.short = builder.addColumn(box.highest(index), 0, Infinity, AT_LOWER);
    if (!row.equality && price === 0) return;
    builder.enter(at, -1);
    written.over = builder.addColumn(-box.lowest(index), 0, Infinity, AT_LOWER);
  }

  private readRow(
    { row, index, target, short, over }: Written,
    at: number,
    solution: SparseSolution,
  ): void {
    const { values, rowValues, duals, basis } = solution;
    const standing = this.standingOf(row);
    standing.surplus = rowValues[at] - target;
    if (short !== undefined) standing.surplus -= values[short];
    if (over !== undefined) standing.surplus += values[over];
    standing.dual = row.equality ? duals[at] : Math.max(0, duals[at]);
    const isShort = short !== undefined && basis.columns[short] === BASIC;
    const isOver = over !== undefined && basis.columns[over] === BASIC;
    if (isOver) standing.dual = this.box.lowest(index);
    standing.isBasic = isShort || isOver || basis.rows[at] === BASIC;
    const isFar =
      standing.isBasic && standing.surplus > SPARSE.farFromBinding * this.scale.megawatts;
    standing.looseFor = isFar && !row.equality ? standing.looseFor + 1 : 0;
  }
}
