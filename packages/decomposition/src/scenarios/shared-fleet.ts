import type { System } from '@switchcurve/model';
import { modelFleet } from '../response/fleet';
import type { UnitModel } from '../response/unit-model';
import { type Part, SharedUnit } from './shared-unit';

export interface WeightedSystem {
  readonly system: System;
  readonly weight: number;
}

/** The units whose commitments are decided. One that is quick to start is there once for each scenario. */
export interface SharedFleet {
  readonly units: readonly SharedUnit[];
  /** By scenario, the place of each of its units among those. */
  readonly places: readonly (readonly number[])[];
}

/** Scenarios that change no unit share their models, and like units share one too. */
export function shareFleet(scenarios: readonly WeightedSystem[]): SharedFleet {
  const [{ system: first }] = scenarios;
  const usual = modelFleet(first);
  const models = scenarios.map(({ system }) => {
    const { units, emissions } = system.problem;
    const isUsual = units === first.problem.units && emissions === first.problem.emissions;
    return isUsual ? usual : modelFleet(system);
  });
  const partsOf = (unit: number): Part[] =>
    scenarios.map(({ weight }, scenario) => ({ scenario, weight, model: models[scenario][unit] }));

  const units: SharedUnit[] = [];
  const places = scenarios.map((): number[] => []);
  const made = new Map<UnitModel, SharedUnit[]>();
  const add = (unit: number, parts: readonly Part[]): void => {
    const like = made.get(parts[0].model) ?? [];
    const isSame = ({ scenario, model }: Part, at: number): boolean =>
      scenario === parts[at]?.scenario && model === parts[at].model;
    let shared = like.find(
      (each) => each.parts.length === parts.length && each.parts.every(isSame),
    );
    if (!shared)
      made.set(parts[0].model, [...like, (shared = new SharedUnit(parts, first.periodHours))]);
    for (const { scenario } of parts) places[scenario][unit] = units.length;
    units.push(shared);
  };
  // The first scenario's units keep their own indices.
  first.units.forEach(({ source }, unit) =>
    add(unit, partsOf(unit).slice(0, source.quickStart ? 1 : undefined)),
  );
  first.units.forEach(({ source }, unit) => {
    if (source.quickStart) for (const part of partsOf(unit).slice(1)) add(unit, [part]);
  });
  return { units, places };
}
