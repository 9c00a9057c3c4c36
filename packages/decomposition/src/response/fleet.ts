import { type ConvexCost, convexCosts, mapConvexCosts } from '@switchcurve/cost-models';
import type { CompiledUnit, System } from '@switchcurve/model';
import { CostPieces } from './cost-pieces';
import { tiersOf } from './tiers';
import { UnitModel } from './unit-model';

/** A model for each unit. Units with the same rules and costs share one. */
export function modelFleet({ units, periodHours, reserves }: System): UnitModel[] {
  const tiers = tiersOf(reserves);
  const modelOf = (unit: CompiledUnit): UnitModel =>
    new UnitModel(
      unit,
      mapConvexCosts(unit, (cost) => piecesOf(cost, periodHours)),
      periodHours,
      tiers,
    );
  // Most units differ in their cost at full output, which is quicker to compare than all their rules.
  const fullCosts = units.map((unit) => convexCosts(unit)[0]?.costs.at(-1));
  const counts = new Map<number | undefined, number>();
  for (const cost of fullCosts) counts.set(cost, (counts.get(cost) ?? 0) + 1);
  const models = new Map<string, UnitModel>();
  return units.map((unit, index) => {
    if (counts.get(fullCosts[index]) === 1) return modelOf(unit);
    const rules = JSON.stringify({ ...unit.source, name: 0, plant: 0, bus: 0, area: 0 });
    const model = models.get(rules) ?? modelOf(unit);
    models.set(rules, model);
    return model;
  });
}

function piecesOf({ outputs, costs, quadratic }: ConvexCost, periodHours: number): CostPieces {
  const totals = new Float64Array(outputs.length);
  const slopes = new Float64Array(outputs.length);
  for (let piece = 0; piece < outputs.length; piece++) {
    totals[piece] = costs[piece] * periodHours;
    if (piece + 1 === outputs.length) break;
    const width = outputs[piece + 1] - outputs[piece];
    const chord = (costs[piece + 1] - costs[piece]) / width;
    slopes[piece] = (chord - quadratic * width) * periodHours;
  }
  return new CostPieces(new Float64Array(outputs), totals, slopes, 2 * quadratic * periodHours);
}
