import type { Injection, Row, Variable } from '../rows/row';
import type { Sweep } from '../response/sweep';
import type { Supply } from '../rows/supply';
import { addScaled } from '../vectors';
import { Spares } from './spares';

/** A bound gives up this share of the sums that it is made of, to stay true under rounding. */
const ROUNDING = 1e-14;

/**
 * The problem with its rows priced instead of enforced. At any prices y,
 * `Σ y·target + Σ units' best responses + Σ variables' best values` is a lower bound. Prices are
 * given as a list in the order of `rows`.
 */
export class Lagrangian {
  rows: Row[] = [];
  /** All but the spares, and their injections by period. */
  readonly variables = new Set<Variable>();
  readonly injections: Injection[][];
  readonly spares: Spares;
  readonly sweep: Sweep;
  readonly supply: Supply;
  readonly fixedCost: number;
  /** Marks every unit. */
  readonly everyone: Uint8Array;
  private readonly values: Float64Array;
  /** By period and node. */
  private readonly nodePrices: Float64Array[];
  /** By index of a path and by unit: room for what its price adds to the common one. */
  private readonly unitPrices: Float64Array[] = [];

  constructor(sweep: Sweep, supply: Supply) {
    this.sweep = sweep;
    this.supply = supply;
    this.fixedCost = supply.fixedCost;
    this.nodePrices = supply.loads.map((loads) => new Float64Array(loads.length));
    this.spares = new Spares(supply.injections);
    this.injections = supply.injections.map((all) => all.filter(({ variable }) => !variable.spare));
    for (const injections of this.injections)
      for (const { variable } of injections) this.variables.add(variable);
    this.everyone = new Uint8Array(sweep.units.length).fill(1);
    this.values = new Float64Array(sweep.units.length);
  }

  add(row: Row): void {
    this.rows.push(row);
    for (const [variable] of row.entries) this.track(variable);
  }

  /** From now on the variable is priced every time, and is no spare. */
  track(variable: Variable): void {
    if (variable.spare) this.injections[variable.spare.period].push(variable.spare);
    variable.spare = undefined;
    this.variables.add(variable);
  }

  /** What the variables add to a row, with each at its best value for the posted prices. */
  supplied({ entries, injected }: Row): number {
    let sum = 0;
    for (const [variable, weight] of entries) sum += weight * bestValue(variable);
    if (!injected) return sum;
    for (const injections of [this.injections, this.spares.wanted])
      for (const { variable, node, weight } of injections[injected.period])
        sum += weight * injected.byNode[node] * bestValue(variable);
    return sum;
  }

  remove(gone: ReadonlySet<Row>): void {
    this.rows = this.rows.filter((row) => !gone.has(row));
  }

  /** Turns the rows' prices into the prices that each unit and variable faces. */
  post(rowPrices: ArrayLike<number>): void {
    const { rows } = this;
    const { buffer } = this.sweep;
    const { prices } = buffer;
    this.priceVariables(rowPrices);
    if (prices.length === 0) return;

    const common = prices[0].fill(0);
    buffer.hasCommonPrices = true;
    for (let row = 0; row < rows.length; row++) {
      const price = rowPrices[row];
      if (price === 0) continue;
      for (const { from, to, weights } of rows[row].terms) {
        if (weights) buffer.hasCommonPrices = false;
        else for (let index = from; index < to; index++) common[index] += price;
      }
    }
    if (buffer.hasCommonPrices) return;

    // The units' prices lie far apart in memory, so each index is summed over the rows first.
    const own = new Map<number, Float64Array>();
    for (let row = 0; row < rows.length; row++) {
      const price = rowPrices[row];
      if (price === 0) continue;
      for (const { from, to, weights } of rows[row].terms) {
        for (let index = from; weights && index < to; index++) {
          const byUnit = own.get(index) ?? (this.unitPrices[index] ??= weights.slice()).fill(0);
          addScaled(byUnit, price, weights);
          own.set(index, byUnit);
        }
      }
    }
    for (let unit = 1; unit < prices.length; unit++) prices[unit].set(common);
    for (const [index, byUnit] of own)
      for (let unit = 0; unit < prices.length; unit++) prices[unit][index] += byUnit[unit];
  }

  private priceVariables(rowPrices: ArrayLike<number>): void {
    const { rows, nodePrices } = this;
    for (const variable of this.variables) variable.reducedCost = variable.cost;
    for (const byNode of nodePrices) byNode.fill(0);
    for (let row = 0; row < rows.length; row++) {
      const price = rowPrices[row];
      if (price === 0) continue;
      const { entries, injected } = rows[row];
      for (const entry of entries) entry[0].reducedCost -= price * entry[1];
      if (injected) addScaled(nodePrices[injected.period], price, injected.byNode);
    }
    this.injections.forEach((injections, period) => {
      const byNode = nodePrices[period];
      this.spares.price(period, byNode);
      for (const { variable, node, weight } of injections)
        variable.reducedCost -= byNode[node] * weight;
    });
  }

  /** The bound at the rows' prices, from every unit's best response, which is left in the buffer. */
  evaluate(rowPrices: ArrayLike<number>, withRamps: boolean): number {
    const { sweep, values } = this;
    this.post(rowPrices);
    sweep.buffer.cutoffs.fill(Infinity);
    sweep.run(this.everyone, withRamps);
    for (let unit = 0; unit < values.length; unit++)
      values[unit] = sweep.buffer.values[sweep.leaders[unit]];
    return this.bound(rowPrices, values);
  }

  /** The bound at the posted prices, given a lower bound on each unit's best response. */
  bound(rowPrices: ArrayLike<number>, unitValues: Float64Array): number {
    let sum = this.fixedCost;
    let size = 0;
    for (let unit = 0; unit < unitValues.length; unit++) {
      sum += unitValues[unit];
      size += Math.abs(unitValues[unit]);
    }
    if (sum === Infinity) return sum;
    for (let row = 0; row < this.rows.length; row++) {
      const value = rowPrices[row] * this.rows[row].target;
      sum += value;
      size += Math.abs(value);
    }
    for (const variable of this.variables) {
      const value = variable.reducedCost * bestValue(variable);
      sum += value;
      size += Math.abs(value);
    }
    for (const wanted of this.spares.wanted) {
      for (const { variable } of wanted) {
        // One that has been tracked since the prices were posted is counted above.
        const value = variable.spare ? variable.reducedCost * bestValue(variable) : 0;
        sum += value;
        size += Math.abs(value);
      }
    }
    return sum - ROUNDING * size;
  }
}

function bestValue({ reducedCost, min, max }: Variable): number {
  return reducedCost < 0 ? max : min;
}
