import { type CostModel, InputError, type PiecewiseCurve } from '@switchcurve/model';
import { checkLimits } from './cost-model';

/** How closely a table of points must follow a function. */
export interface TabulateOptions {
  /** How far the lines may stray from the cost, as a share of its largest value. Default 1e-5. */
  readonly tolerance?: number;
  /** It is an error to need more points than this. Default 200. */
  readonly maxPoints?: number;
}

/** The outputs at which the lines are compared with the cost. A narrower bump can go unseen. */
const SAMPLES = 4096;

/**
 * A cost model as plain data, which any engine can solve and `verify` can check. It adds the
 * point that the lines miss by most, until they miss none by more than the tolerance.
 */
export function tabulate(
  model: Omit<CostModel, 'bestOutput'>,
  options: TabulateOptions = {},
): PiecewiseCurve {
  const { tolerance = 1e-5, maxPoints = 200 } = options;
  const samples = sample(model);
  const allowed = tolerance * Math.max(...samples.map(([, cost]) => Math.abs(cost)));
  const points = [samples[0]];

  const refine = (first: number, last: number): void => {
    const [[from, fromCost], [to, toCost]] = [samples[first], samples[last]];
    let worst = { index: first, miss: allowed };
    for (let index = first + 1; index < last; index++) {
      const [output, cost] = samples[index];
      const miss = Math.abs(
        fromCost + ((toCost - fromCost) * (output - from)) / (to - from) - cost,
      );
      if (miss > worst.miss) worst = { index, miss };
    }
    if (worst.index > first) {
      refine(first, worst.index);
      refine(worst.index, last);
    } else if (points.push(samples[last]) > maxPoints) {
      throw new InputError(
        `the cost needs over ${maxPoints} points for a tolerance of ${tolerance}`,
      );
    }
  };
  if (samples.length > 1) refine(0, samples.length - 1);
  return { kind: 'piecewise', points };
}

function sample(model: Omit<CostModel, 'bestOutput'>): [output: number, cost: number][] {
  checkLimits(model);
  const { minOutput, maxOutput } = model;
  const steps = minOutput === maxOutput ? 0 : SAMPLES;
  return Array.from({ length: steps + 1 }, (_, step) => {
    const output =
      step === steps ? maxOutput : minOutput + ((maxOutput - minOutput) * step) / steps;
    const cost = model.cost(output);
    if (!Number.isFinite(cost)) throw new InputError(`the cost at ${output} MW is ${cost}`);
    return [output, cost];
  });
}
