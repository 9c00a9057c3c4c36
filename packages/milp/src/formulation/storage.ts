import type { CompiledStorage, System } from '@switchcurve/model';
import {
  addVariable,
  atMost,
  equal,
  ONE,
  type Program,
  type Term,
  type Variable,
  ZERO,
} from '../program/program';
import type { Choices } from './choices';

export interface StorageVariables {
  readonly charge: readonly Variable[];
  readonly discharge: readonly Variable[];
  readonly level: readonly Variable[];
}

export function addStorage(
  program: Program,
  { periodHours }: System,
  store: CompiledStorage,
  choices: Choices,
): StorageVariables {
  const rates = (most: Float64Array, cost: Float64Array): Variable[] =>
    Array.from(most, (rate, period) => addVariable(program, 0, rate, periodHours * cost[period]));
  const charge = rates(store.maxCharge, store.chargeCost);
  const discharge = rates(store.maxDischarge, store.dischargeCost);
  const level = Array.from(store.maxLevel, (most, period) =>
    addVariable(program, store.minLevel[period], most),
  );
  const last = level[level.length - 1];
  const initial =
    store.initialLevel === undefined
      ? last
      : addVariable(program, store.initialLevel, store.initialLevel);

  level.forEach((now, period) => {
    // level − retention·level before = stored·charge − drawn·discharge
    const before = period > 0 ? level[period - 1] : initial;
    const kept = store.retention[period];
    const change: Term[] =
      before === now
        ? [[1 - kept, now]]
        : [
            [1, now],
            [-kept, before],
          ];
    equal(
      program,
      [
        ...change,
        [-store.stored[period], charge[period]],
        [store.drawn[period], discharge[period]],
      ],
      0,
    );

    const exclusive =
      store.exclusive[period] === 1 && charge[period] !== ZERO && discharge[period] !== ZERO;
    const mode = (name: string, rate: Variable, least: number, most: number): Variable => {
      if (!exclusive && least === 0) return ONE;
      const active = choices.add(`${name} ${period} ${store.name}`);
      atMost(
        program,
        [
          [1, rate],
          [-most, active],
        ],
        0,
      );
      atMost(
        program,
        [
          [-1, rate],
          [least, active],
        ],
        0,
      );
      return active;
    };
    const charging = mode(
      'charge',
      charge[period],
      store.minCharge[period],
      store.maxCharge[period],
    );
    const discharging = mode(
      'discharge',
      discharge[period],
      store.minDischarge[period],
      store.maxDischarge[period],
    );
    if (exclusive)
      atMost(
        program,
        [
          [1, charging],
          [1, discharging],
        ],
        1,
      );
  });
  return { charge, discharge, level };
}
