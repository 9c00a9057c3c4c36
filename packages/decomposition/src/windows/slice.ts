import type { CompiledUnit, Incumbent, System } from '@switchcurve/model';
import { UnitModel } from '../response/unit-model';

/** Periods `from ≤ period < to` of a horizon. */
export interface Span {
  readonly from: number;
  readonly to: number;
}

/** How a unit stands as a window opens. */
export type Standing = Pick<
  CompiledUnit,
  'initiallyOn' | 'initialHours' | 'heldPeriods' | 'initialOutput'
>;

/** A record with each of its typed arrays, all of which are by period, cut down to a span. */
function cut<Fields extends object>(fields: Fields, { from, to }: Span): Fields {
  const part = { ...fields };
  for (const key in part) {
    const value = part[key];
    if (value instanceof Float64Array || value instanceof Uint8Array)
      part[key] = value.subarray(from, to) as typeof value;
  }
  return part;
}

/** A system and its units over a span. Twins that stand alike still share a model. */
export function slice(
  system: System,
  models: readonly UnitModel[],
  standings: readonly Standing[],
  span: Span,
): { system: System; units: UnitModel[] } {
  const twins = new Map<UnitModel, Map<string, UnitModel>>();
  const rules = system.units.map((unit, index) => Object.assign(cut(unit, span), standings[index]));
  const units = models.map((model, index) => {
    const byStanding = twins.get(model) ?? new Map<string, UnitModel>();
    const standing = Object.values(standings[index]).join();
    const part =
      byStanding.get(standing) ??
      new UnitModel(rules[index], model.costs.slice(span.from, span.to), system.periodHours);
    twins.set(model, byStanding.set(standing, part));
    return part;
  });
  return {
    units,
    system: {
      ...cut(system, span),
      periods: span.to - span.from,
      units: rules,
      nodes: system.nodes.map((node) => cut(node, span)),
      reserves: system.reserves.map((reserve) => ({
        ...cut(reserve, span),
        eligible: reserve.eligible,
      })),
      blocks: system.blocks.map((block) => ({
        ...cut(block, span),
        quantities: block.quantities.map((quantity) => ({
          ...cut(quantity, span),
          injections: quantity.injections.map((injection) => cut(injection, span)),
        })),
      })),
    },
  };
}

export function standingOf({
  initiallyOn,
  initialHours,
  heldPeriods,
  initialOutput,
}: CompiledUnit): Standing {
  return { initiallyOn, initialHours, heldPeriods, initialOutput };
}

/** How each unit stands after the first `kept` periods of a window's schedule. */
export function handOver(
  { units, periods, periodHours }: System,
  { commitment, dispatch }: Incumbent,
  kept: number,
): Standing[] {
  return units.map((unit, index) => {
    const last = index * periods + kept - 1;
    const on = commitment[last] === 1;
    let run = 1;
    while (run < kept && commitment[last - run] === commitment[last]) run++;
    const unbroken = run === kept && (unit.initiallyOn ?? on) === on;
    const held = unbroken ? unit.heldPeriods - kept : (on ? unit.minUp : unit.minDown) - run;
    // A stop would take away reserve that the last kept period may have counted on.
    const holdsReserve =
      on && commitment[last + 1] === 1 && unit.stopCeiling < unit.maxOutput[kept - 1];
    return {
      initiallyOn: on,
      initialHours: run * periodHours + (unbroken ? unit.initialHours : 0),
      heldPeriods: Math.max(held, Number(holdsReserve)),
      initialOutput: on ? dispatch.output[last] : undefined,
    };
  });
}
