import type { Commitment, Grid, System } from '@switchcurve/model';
import { ON, QUANTITIES } from '../response/path';
import { Coupling } from '../rows/coupling';
import { type Entry, type Mix, Row, type Term, Variable } from '../rows/row';
import type { SharedFleet, WeightedSystem } from './shared-fleet';
import { offsetOf, readPart } from './shared-unit';

/** One scenario's own rows, and the way between them and the relaxation that all scenarios share. */
export class ScenarioRows {
  readonly system: System;
  readonly weight: number;
  readonly coupling: Coupling;
  private readonly index: number;
  private readonly places: readonly number[];
  private readonly fleetSize: number;
  private readonly variables = new Map<Variable, Variable>();

  constructor({ system, weight }: WeightedSystem, index: number, fleet: SharedFleet, grid?: Grid) {
    this.system = system;
    this.weight = weight;
    this.coupling = new Coupling(system, grid);
    this.index = index;
    this.places = fleet.places[index];
    this.fleetSize = fleet.units.length;
  }

  /** One of its rows times its weight, over the shared paths. */
  lift(row: Row): Row {
    return new Row({
      terms: row.terms.map((term) => this.liftTerm(term)),
      entries: this.coupling.supply
        .entriesOf(row)
        .map(([variable, weight]): Entry => [this.liftVariable(variable), weight]),
      target: this.weight * row.target,
      equality: row.equality,
    });
  }

  private liftTerm({ from, to, weights }: Term): Term {
    const { periods } = this.system;
    if (from >= ON * periods) return { from, to, weights: this.spread(weights, this.weight) };
    const offset = offsetOf(this.index, periods);
    const fits = !weights || weights.length === this.fleetSize;
    return {
      from: offset + from,
      to: offset + to,
      weights: fits ? weights : this.spread(weights, 1),
    };
  }

  private spread(weights: Float64Array | undefined, factor: number): Float64Array {
    const spread = new Float64Array(this.fleetSize);
    this.places.forEach((place, unit) => (spread[place] = factor * (weights?.[unit] ?? 1)));
    return spread;
  }

  private liftVariable(own: Variable): Variable {
    const { weight, variables } = this;
    const lifted = variables.get(own) ?? new Variable(weight * own.min, weight * own.max, own.cost);
    variables.set(own, lifted);
    return lifted;
  }

  /** Its part of a shared mix. The paths are read only if they are asked for. */
  partOf(mix: Mix): Mix {
    const { index, weight, places, system } = this;
    const length = QUANTITIES * system.periods;
    let paths: Float64Array[] | undefined;
    const read = (): Float64Array[] => {
      const room = new Float64Array(places.length * length);
      return places.map((place, unit) =>
        readPart(
          mix.paths[place],
          index,
          weight,
          room.subarray(unit * length, (unit + 1) * length),
        ),
      );
    };
    return {
      get paths() {
        return (paths ??= read());
      },
      value: (variable) => mix.value(this.liftVariable(variable)) / weight,
    };
  }

  /** Its own units' part of the whole fleet's commitment. */
  commitmentIn(shared: Commitment): Commitment {
    const { periods } = this.system;
    const own = new Uint8Array(this.places.length * periods);
    this.places.forEach((place, unit) =>
      own.set(shared.subarray(place * periods, (place + 1) * periods), unit * periods),
    );
    return own;
  }
}
