import { FREE } from '@switchcurve/model';
import type { Coupling } from '../rows/coupling';
import type { Mix, Row, Variable } from '../rows/row';

/** A mode at the nearer of 0 and 1. */
export interface RoundedMode {
  readonly block: number;
  /** The most MW that it switches. */
  readonly size: number;
  readonly state: number;
  /** Whether that state would break its block's rows. */
  readonly inDoubt: boolean;
}

/** The blocks' whole variables, such as whether a store is charging, by block and then by period. It owns their bounds. */
export class Modes {
  /** By mode. */
  readonly periods: number[] = [];
  readonly blocks: number[] = [];
  private readonly variables: Variable[] = [];
  private readonly rows = new Map<Variable, Row[]>();
  private readonly tolerance: number;

  constructor({ supply, blockRows }: Coupling, tolerance: number) {
    this.tolerance = tolerance;
    supply.variables.forEach((quantities, block) => {
      const whole = quantities.filter(([first]) => first?.whole);
      whole[0]?.forEach((_, period) => {
        for (const { [period]: variable } of whole) {
          if (variable.min === variable.max) continue;
          this.variables.push(variable);
          this.periods.push(period);
          this.blocks.push(block);
          this.rows.set(variable, []);
        }
      });
    });
    for (const row of this.count > 0 ? blockRows : [])
      for (const [variable] of row.entries) this.rows.get(variable)?.push(row);
  }

  get count(): number {
    return this.variables.length;
  }

  /** Holds each at 0 or 1, or leaves it `FREE`. Without states, all are free. */
  fix(states?: Int8Array): void {
    this.variables.forEach((variable, mode) => {
      const state = states?.[mode] ?? FREE;
      [variable.min, variable.max] = state === FREE ? [0, 1] : [state, state];
    });
  }

  /** Most modes that the mix leaves fractional can be made whole with no change to anything else. */
  round(mix: Mix): RoundedMode[] {
    const values = new Map(this.variables.map((variable) => [variable, mix.value(variable)]));
    const missAt = (own: Variable, state: number): number => {
      if (state < own.min || state > own.max) return Infinity;
      const misses = this.rowsOf(own).map(({ entries, target, equality }) => {
        let short = target;
        for (const [other, weight] of entries)
          short -= weight * (other === own ? state : (values.get(other) ?? mix.value(other)));
        return equality ? Math.abs(short) : short;
      });
      const miss = Math.max(...misses);
      return miss > this.tolerance ? miss : 0;
    };
    // Those that can be 0 go first, as that may leave room for others to be 1.
    for (const variable of this.variables) if (missAt(variable, 0) === 0) values.set(variable, 0);
    return this.variables.map((variable, mode) => {
      const [down, up] = [missAt(variable, 0), missAt(variable, 1)];
      const state = Number(up < down);
      values.set(variable, state);
      const weights = this.rowsOf(variable).flatMap(({ entries }) =>
        entries.map(([, weight]) => Math.abs(weight)),
      );
      return {
        block: this.blocks[mode],
        size: Math.max(0, ...weights),
        state,
        inDoubt: Math.min(down, up) > 0,
      };
    });
  }

  private rowsOf(variable: Variable): Row[] {
    return this.rows.get(variable) ?? [];
  }
}
