import { type Int, toInt } from '../compiled/int';
import { ON, OUTPUT } from './path';
import type { RampWalk } from './ramp-walk';
import type { UnitFacts } from './unit-facts';

export const NO_STEP = -1;

const BEFORE = 0;
const PERIOD = 1;
/** The output of the period before that is best where the ramps allow it, or the record of a walk. */
const PREFERRED = 2;
/** Set on the last step of a run. */
const FINAL_OUTPUT = 3;
const FIELDS = 4;

/** The periods on that the recursion under ramps has tried, each linked to the one before it. */
export class Trail {
  private steps: Float64Array = new Float64Array(1024 * FIELDS);
  private length: Int = 0;

  clear(): void {
    this.length = 0;
  }

  add(before: Int, period: Int, preferred: number): Int {
    const step = this.length;
    if (step === this.steps.length) {
      const steps = new Float64Array(2 * step);
      steps.set(this.steps);
      this.steps = steps;
    }
    this.steps[step + BEFORE] = before;
    this.steps[step + PERIOD] = period;
    this.steps[step + PREFERRED] = preferred;
    this.length += FIELDS;
    return step;
  }

  endRun(step: Int, output: number): void {
    this.steps[step + FINAL_OUTPUT] = output;
  }

  retrace(lastStep: Int, unit: UnitFacts, path: Float64Array, walk: RampWalk | null): void {
    const { steps } = this;
    const { rules, periods } = unit;
    path.fill(0);
    let after = -1;
    let output = 0.0;
    for (let step = lastStep; step !== NO_STEP; step = toInt(steps[step + BEFORE])) {
      const period = toInt(steps[step + PERIOD]);
      if (period + 1 !== after) output = steps[step + FINAL_OUTPUT];
      path[ON * periods + period] = 1;
      path[OUTPUT * periods + period] = output;
      const lowest = output - rules.rampUp[period];
      const preferred = steps[step + PREFERRED];
      output = walk
        ? walk.outputBefore(toInt(preferred), output)
        : Math.max(lowest, Math.min(output + rules.rampDown[period], preferred));
      after = period;
    }
  }
}
