import { runningCurve } from '@switchcurve/cost-models';
import type {
  Commitment,
  CompiledUnit,
  Curve,
  Module,
  Problem,
  System,
  Unit,
} from '@switchcurve/model';
import { plainUnit } from './plain-unit';

/** A dispatch that keeps every rule, round which a module's limits are drawn. */
export interface Reference {
  readonly system: System;
  readonly commitment: Commitment;
  readonly output: ArrayLike<number>;
}

/** One period, as a problem whose units are the case's own, in its order, with plain limits. */
export interface Offer extends Problem {
  readonly units: readonly (Unit & { readonly minOutput: number; readonly maxOutput: number })[];
}

/**
 * What the units make in one period of the reference, offered to be shared out anew. Everything
 * else stays as it is there. `freedom`, from 0 to 1, scales how far each unit may move. The
 * reference lies within the limits, so an answer always exists.
 */
export function offerPeriod(
  reference: Reference,
  module: Module,
  period: number,
  freedom: number,
): Offer {
  const { system, commitment, output } = reference;
  const knowsLosses = module.features.includes('losses');
  const budgeted = budgetedUnits(system);
  let demand = 0;
  const units = system.units.map((unit, index) => {
    const at = index * system.periods + period;
    const [min, max] = [unit.minOutput[period], unit.maxOutput[period]];
    const now = Math.max(min, Math.min(max, output[at]));
    const { cost, from, to } = costAround(runningCurve(unit.source.cost, period), now, module);
    const { penaltyFactor } = unit.source;
    const offered = (minOutput: number, maxOutput: number): Offer['units'][number] => ({
      ...plainUnit(unit, { minOutput, maxOutput, cost }),
      ...(knowsLosses && penaltyFactor !== undefined && { penaltyFactor }),
      minOutput,
      maxOutput,
    });
    if (!commitment[at]) return offered(min, max);

    demand += knowsLosses ? unit.delivery * now : now;
    const isHeld = budgeted.has(index) || (unit.delivery !== 1 && !knowsLosses);
    const share = isHeld ? 0 : freedom;
    const { down, up } = roomToRamp(reference, unit, at, period);
    return offered(
      Math.max(min, now - share * Math.max(0, Math.min(down, now - from, now - min))),
      Math.min(max, now + share * Math.max(0, Math.min(up, to - now, max - now))),
    );
  });
  const { times } = system.problem;
  return { demand: [demand], units, ...(times && { times: [times[period]] }) };
}

/** One period cannot tell what such a unit's output is worth to the others. */
function budgetedUnits({ groupLimits }: System): Set<number> {
  const budgets = groupLimits.filter(({ measure }) => measure === 'energy' || measure === 'fuel');
  return new Set(budgets.flatMap(({ units }) => units));
}

/** The whole curve where the module can take it, and otherwise the straight piece that an output is on. */
function costAround(
  curve: Curve,
  output: number,
  { features }: Module,
): { cost: Curve; from: number; to: number } {
  const whole = { cost: curve, from: -Infinity, to: Infinity };
  if (curve.kind === 'quadratic') return whole;
  const pieces = curve.points.slice(1).flatMap(([to, toCost], before) => {
    const [from, fromCost] = curve.points[before];
    const linear = (toCost - fromCost) / (to - from);
    return to > from ? [{ from, to, linear, noLoad: fromCost - linear * from }] : [];
  });
  const isConvex = pieces.every(({ linear }, at) => at === 0 || linear >= pieces[at - 1].linear);
  if (features.includes('piecewise-costs') && (isConvex || features.includes('non-convex-costs')))
    return whole;

  const onePoint = { from: output, to: output, linear: 0, noLoad: curve.points[0][1] };
  const { from, to, linear, noLoad } =
    pieces.find((piece) => output < piece.to) ?? pieces.at(-1) ?? onePoint;
  return { cost: { kind: 'quadratic', noLoad, linear, quadratic: 0 }, from, to };
}

/**
 * How far a running unit may move and keep its ramps and caps. What a ramp has to spare is halved
 * between its two periods, so that they can be loaded independently.
 */
function roomToRamp(
  { system, commitment, output }: Reference,
  unit: CompiledUnit,
  at: number,
  period: number,
): { down: number; up: number } {
  const now = output[at];
  let [down, up] = [Infinity, Infinity];
  const wasOn = period > 0 ? commitment[at - 1] === 1 : unit.initiallyOn;
  const before = period > 0 ? output[at - 1] : unit.initialOutput;
  if (wasOn === false) up = unit.startLimit - now;
  else if (before !== undefined) {
    const share = period > 0 ? 1 / 2 : 1;
    up = share * (unit.rampUp[period] - (now - before));
    down = share * (unit.rampDown[period] + (now - before));
  }
  const next = period + 1;
  if (next === system.periods) return { down, up };
  if (commitment[at + 1]) {
    up = Math.min(up, (unit.rampDown[next] + (output[at + 1] - now)) / 2);
    down = Math.min(down, (unit.rampUp[next] - (output[at + 1] - now)) / 2);
  } else if (!unit.outage[next]) up = Math.min(up, unit.stopLimit - now);
  return { down, up };
}
