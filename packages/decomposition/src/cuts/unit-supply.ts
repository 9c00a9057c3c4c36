import type { CompiledUnit } from '@switchcurve/model';
import { HEADROOM, ON, OUTPUT, START, STOP } from '../response/path';

/** A start or stop nearby that lowers what a unit can give. At most one holds at a time. */
interface Step {
  /** In a path. */
  readonly index: number;
  readonly top: number;
  readonly share: number;
}

/** What one unit can give toward a period's need, and what it gives in the mix. */
export interface UnitSupply {
  /** MW toward the need for each MW of output. */
  readonly weight: number;
  readonly bottom: number;
  readonly top: number;
  readonly steps: readonly Step[];
  readonly share: number;
  readonly supply: number;
  /** The supply that a cut measures it from. */
  base: number;
}

export function supplyOf(
  rules: CompiledUnit,
  weight: number,
  withHeadroom: boolean,
  period: number,
  path: Float64Array,
  lean: number,
): UnitSupply {
  const { minOutput, maxOutput, minUp, outage, rampUp, initialOutput } = rules;
  const periods = minOutput.length;
  const least = minOutput[period];
  // weight·P + (ceiling − P) is greatest at one end of P's range.
  const under = (ceiling: number): number =>
    withHeadroom ? Math.max(weight * ceiling, weight * least + ceiling - least) : weight * ceiling;
  const reach = period === 0 && initialOutput !== undefined ? initialOutput + rampUp[0] : Infinity;
  const most = Math.min(maxOutput[period], reach);

  const steps: Step[] = [];
  const step = (index: number, ceiling: number): void => {
    if (ceiling < most && weight >= 0)
      steps.push({ index, top: under(ceiling), share: path[index] });
  };
  let climb = rules.startLimit;
  for (let ago = 0; ago <= period && ago < Math.max(1, minUp - 1) && !outage[period - ago]; ago++) {
    step(START * periods + period - ago, climb);
    climb += rampUp[period - ago];
  }
  if (minUp > 1 && period + 1 < periods && !outage[period + 1]) {
    step(STOP * periods + period + 1, withHeadroom ? rules.stopCeiling : rules.stopLimit);
  }

  const headroom = withHeadroom ? path[HEADROOM * periods + period] : 0;
  const share = path[ON * periods + period];
  const supply = weight * path[OUTPUT * periods + period] + headroom;
  const unitSupply = {
    weight,
    bottom: weight * (weight < 0 ? most : least),
    top: under(weight < 0 ? least : most),
    steps,
    share,
    supply,
    base: 0,
  };
  if (share >= 0.5) unitSupply.base = nearestLimit(unitSupply, lean);
  return unitSupply;
}

/** Whether a term so far above its bottom, and so far below its top, is better measured from the bottom. */
export function leansDown(above: number, below: number, lean: number): boolean {
  return (1 - lean) * above < lean * below;
}

function nearestLimit({ share, supply, top, bottom, steps }: UnitSupply, lean: number): number {
  const ceiling = steps.reduce((sum, step) => sum + step.share * (step.top - top), share * top);
  if (leansDown(supply - share * bottom, ceiling - supply, lean)) return bottom;
  return steps.find((step) => step.share > 0.5)?.top ?? top;
}
