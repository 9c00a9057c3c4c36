import type { Problem } from '../../problem';
import type { Schedule } from '../../schedule';
import type { Located, Series } from '../../unit';
import type { Audit, Flag } from '../audit';

export type Columns<Field extends string> = Record<Field, readonly number[]>;

/** What the check of one resource works with. */
export interface Checking {
  readonly audit: Audit;
  readonly flag: Flag;
  /** Puts `factor` MW into a place for each MW of `power`. */
  inject(place: Located, power: readonly number[], factor?: Series): void;
  /** Adds `price` to the cost for each MWh. */
  pay(power: readonly number[], price?: Series): void;
  earn(power: readonly number[], price: Series): void;
}

/** The rules of one kind of resource, written apart from its block. */
export interface ResourceRules<Resource, Field extends string> {
  readonly list: keyof Schedule;
  readonly noun: string;
  /** Those that a schedule must decide. */
  of(problem: Problem): readonly Resource[] | undefined;
  fields(resource: Resource): readonly Field[];
  /** Checked where a schedule has them, though it need not. */
  readonly optionalFields?: readonly Field[];
  check(resource: Resource, columns: Columns<Field>, checking: Checking): void;
  /** For a kind that can hold reserve: the MW by which it could move, and the MWh that it could keep that up for. */
  room?(
    resource: Resource,
    columns: Columns<Field>,
    direction: 'up' | 'down',
    period: number,
  ): { readonly power: number; readonly energy: number };
}
