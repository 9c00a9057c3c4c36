import type { Path } from './priced-path';
import { PathAllocator } from './path-allocator';
import { type Responder, responderFor } from './responder';
import type { UnitModel } from './unit-model';

export type Allocate = (bytes: number) => ArrayBufferLike;

/** One whose paths go on past the units' own quantities says how long they are. */
export type FleetResponder = Responder & { readonly pathLength?: number };

const TASK_COUNT = 0;
const COMMON_PRICES = 1;
const WITH_RAMPS = 2;
const SETTINGS = 4;

/**
 * The questions put to the units in one sweep, and their answers, in one buffer that threads can
 * share. A unit's answer depends on its own question alone, so on no thread's timing.
 */
export class SweepBuffer {
  readonly memory: ArrayBufferLike;
  /** By unit, in the layout of a path. With common prices, every unit reads the first. */
  readonly prices: Float64Array[];
  readonly fixings: Int8Array;
  readonly unitFixings: Int8Array[];
  readonly cutoffs: Float64Array;
  /** The units to ask. */
  readonly tasks: Int32Array;

  /** By unit: what `BestResponse` gives. */
  readonly values: Float64Array;
  readonly costs: Float64Array;
  readonly paths: Float64Array[];

  /** Holds the copies. */
  readonly allocator = new PathAllocator();

  private readonly settings: Int32Array;
  private readonly units: readonly UnitModel[];
  private readonly response: Responder;

  constructor(
    units: readonly UnitModel[],
    periods: number,
    allocate: Allocate,
    response: FleetResponder = responderFor(periods, units[0]),
  ) {
    const count = units.length;
    const length = response.pathLength ?? units[0]?.pathLength ?? 0;
    const doubles = count * (2 * length + 3);
    const integers = count + SETTINGS;
    this.units = units;
    this.response = response;
    this.memory = allocate(8 * doubles + 4 * integers + count * periods);

    let taken = 0;
    const take = (size: number): Float64Array =>
      new Float64Array(this.memory, 8 * ((taken += size) - size), size);
    this.prices = units.map(() => take(length));
    this.paths = units.map(() => take(length));
    this.cutoffs = take(count);
    this.values = take(count);
    this.costs = take(count);
    this.settings = new Int32Array(this.memory, 8 * doubles, SETTINGS);
    this.tasks = new Int32Array(this.memory, 8 * doubles + 4 * SETTINGS, count);
    this.fixings = new Int8Array(this.memory, 8 * doubles + 4 * integers, count * periods);
    this.unitFixings = units.map((_, unit) =>
      this.fixings.subarray(unit * periods, (unit + 1) * periods),
    );
  }

  get taskCount(): number {
    return this.settings[TASK_COUNT];
  }

  get hasCommonPrices(): boolean {
    return this.settings[COMMON_PRICES] === 1;
  }

  set hasCommonPrices(common: boolean) {
    this.settings[COMMON_PRICES] = Number(common);
  }

  /** Replaces the fixings, and calls back for each unit whose own have changed. */
  fix(fixings: Int8Array, onChange: (unit: number) => void): void {
    const held = this.fixings;
    for (let index = firstDifference(fixings, held, 0); index < held.length; ) {
      const periods = held.length / this.units.length;
      const unit = Math.floor(index / periods);
      const end = (unit + 1) * periods;
      held.set(fixings.subarray(index, end), index);
      onChange(unit);
      index = firstDifference(fixings, held, end);
    }
  }

  pricesOf(unit: number): Float64Array {
    return this.prices[this.hasCommonPrices ? 0 : unit];
  }

  copyPath(unit: number): Path {
    return { quantities: this.allocator.copy(this.paths[unit]), cost: this.costs[unit] };
  }

  post(taskCount: number, withRamps: boolean): void {
    this.settings[TASK_COUNT] = taskCount;
    this.settings[WITH_RAMPS] = Number(withRamps);
  }

  answer(from: number, to: number): void {
    const { response } = this;
    const withRamps = this.settings[WITH_RAMPS] === 1;
    for (let task = from; task < to; task++) {
      const unit = this.tasks[task];
      this.values[unit] = response.find(
        this.units[unit],
        this.pricesOf(unit),
        this.unitFixings[unit],
        this.cutoffs[unit],
        this.paths[unit],
        withRamps,
      );
      this.costs[unit] = response.cost;
    }
  }
}

function firstDifference(one: Int8Array, other: Int8Array, from: number): number {
  let index = from;
  while (index < other.length && one[index] === other[index]) index++;
  return index;
}
