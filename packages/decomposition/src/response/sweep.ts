import { FREE } from '@switchcurve/model';
import { type Allocate, type FleetResponder, SweepBuffer } from './sweep-buffer';
import type { UnitModel } from './unit-model';

/** Other threads that answer a buffer's tasks alongside this one. */
export interface ThreadPool {
  readonly allocate: Allocate;
  /** Returns a function that comes back once every posted task is answered. */
  attach(buffer: SweepBuffer): () => void;
  close(): void;
}

/** Asks every unit for its best response. Identical units with the same question share one answer. */
export class Sweep {
  readonly units: readonly UnitModel[];
  readonly buffer: SweepBuffer;
  /** For each unit, the first with the same model. */
  private readonly twins: Int32Array;
  /** The unit whose place in the buffer holds each unit's answer. */
  readonly leaders: Int32Array;
  /** Links the leaders among each set of twins. */
  private readonly nextLeader: Int32Array;
  private readonly firstLeader: Int32Array;
  private readonly answerAll: () => void;

  constructor(
    units: readonly UnitModel[],
    periods: number,
    pool?: ThreadPool,
    response?: FleetResponder,
  ) {
    const first = new Map<UnitModel, number>();
    units.forEach((model, unit) => first.has(model) || first.set(model, unit));
    this.twins = Int32Array.from(units, (model, unit) => first.get(model) ?? unit);
    this.units = units;
    const buffer = new SweepBuffer(
      units,
      periods,
      pool?.allocate ?? ((bytes) => new ArrayBuffer(bytes)),
      response,
    );
    buffer.fixings.fill(FREE);
    this.buffer = buffer;
    this.leaders = new Int32Array(units.length);
    this.nextLeader = new Int32Array(units.length);
    this.firstLeader = new Int32Array(units.length);
    this.answerAll = pool?.attach(buffer) ?? (() => buffer.answer(0, buffer.taskCount));
  }

  /** Asks the units that `asked` marks, with the cutoffs in the buffer. */
  run(asked: Uint8Array, withRamps: boolean): void {
    const { buffer, twins, leaders, firstLeader, nextLeader } = this;
    const { cutoffs, tasks } = buffer;
    let count = 0;
    firstLeader.fill(-1);
    for (let unit = 0; unit < leaders.length; unit++) {
      if (!asked[unit]) continue;
      let leader = firstLeader[twins[unit]];
      while (leader >= 0 && !this.sameQuestion(unit, leader)) leader = nextLeader[leader];
      if (leader < 0) {
        leader = tasks[count++] = unit;
        nextLeader[unit] = firstLeader[twins[unit]];
        firstLeader[twins[unit]] = unit;
      }
      leaders[unit] = leader;
      cutoffs[leader] = Math.max(cutoffs[leader], cutoffs[unit]);
    }
    buffer.post(count, withRamps);
    this.answerAll();
  }

  private sameQuestion(unit: number, other: number): boolean {
    const { unitFixings, prices, hasCommonPrices } = this.buffer;
    const mine = unitFixings[unit];
    const theirs = unitFixings[other];
    for (let period = 0; period < mine.length; period++)
      if (mine[period] !== theirs[period]) return false;
    if (hasCommonPrices) return true;
    for (let index = 0; index < prices[unit].length; index++) {
      if (prices[unit][index] !== prices[other][index]) return false;
    }
    return true;
  }
}
