import {
  compile,
  type CompiledUnit,
  InputError,
  type PeriodLabels,
  periodLabels,
  type Prices,
  type Problem,
  type Solved,
  type System,
  type UnitSchedule,
} from '@switchcurve/model';
import { type DcGrid, dcGrid } from '@switchcurve/network';
import { type Operation, operationsOf } from '../details/operations';
import { checkPrices, runsOf } from '../fitting-result';
import { type Ledger, ledgerOf } from '../prices/ledger';
import { perLoad } from '../prices/losses';
import { listed, show } from '../words';

/** Whether one unit runs in one period. */
export interface Decision {
  readonly unit: string;
  /** Counted from 1. */
  readonly period: number;
}

export interface Reason {
  readonly kind:
    | 'outage'
    | 'must-run'
    | 'fixed-status'
    | 'minimum-up'
    | 'minimum-down'
    | 'ramp'
    | 'trajectory'
    | 'capacity'
    | 'reserve'
    | 'minimum-output'
    | 'contingency'
    | 'line'
    | 'crew'
    | 'energy-limit'
    | 'emission-cap'
    | 'start-limit'
    | 'pays'
    | 'does-not-pay'
    | 'cheaper-to-stay-on'
    | 'cheaper-to-stop'
    | 'start-cost'
    | 'redispatch'
    | 'whole-run'
    | 'storage'
    | 'no-dearer'
    | 'scenarios'
    // No longer given. It stays so that a program that tests for it still compiles.
    | 'whole-schedule';
  readonly text: string;
}

/** A stretch of periods, by index. */
export interface Spell {
  readonly first: number;
  readonly last: number;
}

/** One decision in its schedule. Periods are indices here. */
export interface Situation {
  readonly system: System;
  readonly labels: PeriodLabels;
  readonly result: Solved;
  readonly runs: readonly UnitSchedule[];
  readonly operations: readonly Operation[];
  /** Per MWh of load. */
  readonly prices: Prices;
  /** For each node, a number that it shares with those that balance together with it. */
  readonly zoneOf: ArrayLike<number>;
  readonly grid: DcGrid | undefined;
  readonly index: number;
  readonly unit: CompiledUnit;
  readonly run: UnitSchedule;
  readonly period: number;
  readonly on: boolean;
  /** The periods around this one in which the unit is in the same state. */
  readonly spell: Spell;
  readonly ledger: Ledger;
}

/** Finds what it can say about one kind of rule. */
export type Reasoner = (situation: Situation) => Reason | undefined;

export function situationOf(problem: Problem, result: Solved, decision: Decision): Situation {
  const { index, period } = locate(problem, decision);
  const runs = runsOf(problem, result);
  checkPrices(problem, result.prices);
  const system = compile(problem);
  const run = runs[index];
  const prices = perLoad(problem, result.prices);
  const grid = problem.network && dcGrid(problem);
  return {
    system,
    labels: periodLabels(problem),
    result,
    runs,
    operations: operationsOf(system, result),
    prices,
    zoneOf: grid?.islandOfBus ?? [...system.nodes.keys()],
    grid,
    index,
    unit: system.units[index],
    run,
    period,
    on: run.on[period] === 1,
    spell: stretchAround(period, (each) => run.on[each] === run.on[period]),
    ledger: ledgerOf(system, index, run, prices),
  };
}

function locate({ units, demand }: Problem, decision: Decision): { index: number; period: number } {
  const { unit, period } = decision;
  const index = units.findIndex(({ name }) => name === unit);
  if (index < 0) {
    const names = listed(units.map(({ name }) => name));
    throw new InputError(`there is no unit named ${show(unit)}; the units are ${names}`);
  }
  if (!Number.isInteger(period) || period < 1 || period > demand.length) {
    throw new InputError(
      `period: expected a whole number from 1 to ${demand.length}, but got ${show(period)}`,
    );
  }
  return { index, period: period - 1 };
}

/** The longest stretch around a period that passes a test, which must fail outside the horizon. */
export function stretchAround(period: number, passes: (period: number) => boolean): Spell {
  let [first, last] = [period, period];
  while (passes(first - 1)) first--;
  while (passes(last + 1)) last++;
  return { first, last };
}

export const lengthOf = ({ first, last }: Spell): number => last - first + 1;

export function periodsOf(spell: Spell): number[] {
  return Array.from({ length: lengthOf(spell) }, (_, offset) => spell.first + offset);
}

/** Whether a unit was on just before a period. A free first period has long been as it is. */
export function wasOn(unit: CompiledUnit, on: readonly number[], period: number): boolean {
  return period > 0 ? on[period - 1] === 1 : (unit.initiallyOn ?? on[0] === 1);
}
