import type { CompiledSource, System } from '@switchcurve/model';
import { addCost, addVariable, ONE, type Program, type Variable, ZERO } from '../program/program';
import type { Choices } from './choices';
import { addStorage, type StorageVariables } from './storage';

type ByPeriod = readonly Variable[];

/** Everything but the units, in the order of the system's lists. */
export interface ResourceVariables {
  readonly renewables: readonly ByPeriod[];
  /** MW injected, so never positive. */
  readonly flexibleLoads: readonly ByPeriod[];
  readonly storage: readonly StorageVariables[];
  readonly ties: readonly ByPeriod[];
  /** By node. */
  readonly shed: readonly ByPeriod[];
}

export function addResources(
  program: Program,
  system: System,
  choices: Choices,
): ResourceVariables {
  const { periodHours, shedPrice } = system;
  const addSource = ({ min, max, price, fixedCost }: CompiledSource): ByPeriod =>
    Array.from(max, (most, period) => {
      addCost(program, periodHours * fixedCost[period], ONE);
      return addVariable(program, min[period], most, periodHours * price[period]);
    });
  return {
    renewables: system.renewables.map(addSource),
    flexibleLoads: system.flexibleLoads.map(addSource),
    storage: system.storage.map((store) => addStorage(program, system, store, choices)),
    ties: system.ties.map(({ limit, reverseLimit }) =>
      Array.from(limit, (most, period) => addVariable(program, -reverseLimit[period], most)),
    ),
    shed: system.nodes.map(({ load }) =>
      Array.from(load, (most, period) =>
        shedPrice && most > 0
          ? addVariable(program, 0, most, periodHours * shedPrice[period])
          : ZERO,
      ),
    ),
  };
}
