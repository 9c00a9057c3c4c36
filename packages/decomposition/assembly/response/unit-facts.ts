// `UnitFacts` as the compiled recursions have them: the same fields, read from the tape that
// `src/response/tape.ts` writes, in the same order.
import { Int } from '../compiled/int';
import { CostPieces } from './cost-pieces';
import { Tape } from './tape';
import { UnitTier } from './tiers';

class Rules {
  minOutput: Float64Array;
  maxOutput: Float64Array;
  rampUp: Float64Array;
  rampDown: Float64Array;
  startCostByPeriod: Float64Array;
  mustBeOn: Uint8Array;
  mustBeOff: Uint8Array;
  outage: Uint8Array;
  startLimit: number;
  stopLimit: number;
  stopCeiling: number;
  minUp: Int;
  minDown: Int;
  heldPeriods: Int;

  constructor(tape: Tape) {
    this.minOutput = tape.series();
    this.maxOutput = tape.series();
    this.rampUp = tape.series();
    this.rampDown = tape.series();
    this.startCostByPeriod = tape.series();
    this.mustBeOn = tape.flags();
    this.mustBeOff = tape.flags();
    this.outage = tape.flags();
    this.startLimit = tape.figure();
    this.stopLimit = tape.figure();
    this.stopCeiling = tape.figure();
    this.minUp = tape.count();
    this.minDown = tape.count();
    this.heldPeriods = tape.count();
  }
}

export class UnitFacts {
  rules: Rules;
  periods: Int;
  earliestStart: Int;
  wasOn: boolean;
  wasOff: boolean;
  canStopAtOnce: boolean;
  ramped: boolean;
  stopCost: number;
  firstFloor: number;
  firstCeiling: number;
  size: number;
  rounding: number;
  bendRounding: number;
  leastAverageCost: number;
  restartCosts: Float64Array;
  firstStartCosts: Float64Array;
  headroomTiers: UnitTier[];
  footroomTiers: UnitTier[];
  curvedTiers: UnitTier[];
  costs: StaticArray<CostPieces>;

  constructor(tape: Tape, periods: Int) {
    this.rules = new Rules(tape);
    this.periods = periods;
    this.earliestStart = tape.count();
    this.wasOn = tape.count() === 1;
    this.wasOff = tape.count() === 1;
    this.canStopAtOnce = tape.count() === 1;
    this.ramped = tape.count() === 1;
    this.stopCost = tape.figure();
    this.firstFloor = tape.figure();
    this.firstCeiling = tape.figure();
    this.size = tape.figure();
    this.rounding = tape.figure();
    this.bendRounding = tape.figure();
    this.leastAverageCost = tape.figure();
    this.restartCosts = tape.series();
    this.firstStartCosts = tape.series();
    this.headroomTiers = tiersFrom(tape);
    this.footroomTiers = tiersFrom(tape);
    this.curvedTiers = tiersFrom(tape);
    this.costs = costsFrom(tape, periods);
  }
}

function tiersFrom(tape: Tape): UnitTier[] {
  const tiers = new Array<UnitTier>(tape.count());
  for (let tier = 0; tier < tiers.length; tier++)
    tiers[tier] = { quantity: tape.count(), reach: tape.figure() };
  return tiers;
}

/** Each curve comes with the period until which it holds. */
function costsFrom(tape: Tape, periods: Int): StaticArray<CostPieces> {
  const costs = new StaticArray<CostPieces>(periods);
  for (let period = 0; period < periods; ) {
    const outputs = tape.series();
    const values = tape.series();
    const slopes = tape.series();
    const cost = new CostPieces(outputs, values, slopes, tape.figure());
    for (const until = tape.count(); period < until; period++) costs[period] = cost;
  }
  return costs;
}
