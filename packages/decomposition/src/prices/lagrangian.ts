import type { Row, Variable } from '../rows/row';
import type { Sweep } from '../response/sweep';
import type { Supply } from '../rows/supply';
import { addScaled } from '../vectors';

/** A bound gives up this share of the sums that it is made of, to stay true under rounding. */
const ROUNDING = 1e-14;

/**
 * The problem with its rows priced instead of enforced. At any prices y,
 * `Σ y·target + Σ units' best responses + Σ variables' best values` is a lower bound. Prices are
 * given as a list in the order of `rows`.
 */
export class Lagrangian {
  rows: Row[] = [];
  readonly variables = new Set<Variable>();
  readonly sweep: Sweep;
  readonly supply: Supply;
  readonly fixedCost: number;
  /** Marks every unit. */
  readonly everyone: Uint8Array;
  private readonly values: Float64Array;
  /** By period and node. */
  private readonly nodePrices: Float64Array[];

  constructor(sweep: Sweep, supply: Supply) {
    this.sweep = sweep;
    this.supply = supply;
    this.fixedCost = supply.fixedCost;
    this.nodePrices = supply.loads.map((loads) => new Float64Array(loads.length));
    for (const injections of supply.injections)
      for (const { variable } of injections) this.variables.add(variable);
    this.everyone = new Uint8Array(sweep.units.length).fill(1);
    this.values = new Float64Array(sweep.units.length);
  }

  add(row: Row): void {
    this.rows.push(row);
    for (const [variable] of row.entries) this.variables.add(variable);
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

    for (let unit = 1; unit < prices.length; unit++) prices[unit].set(common);
    for (let row = 0; row < rows.length; row++) {
      const price = rowPrices[row];
      if (price === 0) continue;
      for (const { from, to, weights } of rows[row].terms) {
        for (let unit = 0; weights && unit < prices.length; unit++) {
          const paid = price * weights[unit];
          if (paid !== 0) for (let index = from; index < to; index++) prices[unit][index] += paid;
        }
      }
    }
  }

  private priceVariables(rowPrices: ArrayLike<number>): void {
    const { rows, nodePrices } = this;
    for (const variable of this.variables) variable.reducedCost = variable.cost;
    for (const byNode of nodePrices) byNode.fill(0);
    for (let row = 0; row < rows.length; row++) {
      const price = rowPrices[row];
      if (price === 0) continue;
      const { entries, load } = rows[row];
      for (const entry of entries) entry[0].reducedCost -= price * entry[1];
      if (load) addScaled(nodePrices[load.period], price, load.byNode);
    }
    this.supply.injections.forEach((injections, period) => {
      const byNode = nodePrices[period];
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
    for (const { reducedCost, min, max } of this.variables) {
      const value = reducedCost * (reducedCost < 0 ? max : min);
      sum += value;
      size += Math.abs(value);
    }
    return sum - ROUNDING * size;
  }
}
