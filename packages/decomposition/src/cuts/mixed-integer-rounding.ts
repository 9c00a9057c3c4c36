import type { UnitSupply } from './unit-supply';

/** A remainder under this share of the divisor makes a cut that is weak or unsafe. */
const LEAST_REMAINDER = 0.01;

/**
 * Mixed-integer rounding, `F(a) = r·⌊a/δ⌋ + min(r, a mod δ)`, where r is what the need leaves over
 * the divisor δ. It rises, is subadditive, and its slope is 0 or 1.
 */
export class MixedIntegerRounding {
  readonly need: number;
  readonly divisor: number;
  private readonly remainder: number;

  constructor(need: number, divisor: number) {
    this.need = need;
    this.divisor = divisor;
    this.remainder = need - divisor * Math.floor(need / divisor);
  }

  get isUseful(): boolean {
    return this.remainder >= LEAST_REMAINDER * this.divisor;
  }

  of(megawatts: number): number {
    const whole = Math.floor(megawatts / this.divisor);
    return this.remainder * whole + Math.min(this.remainder, megawatts - this.divisor * whole);
  }

  /** A unit's term in the mix, where it counts at its ceiling whenever it is on. */
  atCeiling({ share, top, steps, base }: UnitSupply): number {
    const full = this.of(top - base);
    let value = (1 - share) * this.of(-base) + share * full;
    for (const step of steps)
      if (step.share > 0) value += step.share * (this.of(step.top - base) - full);
    return value;
  }

  /** The same, where what it gives above its minimum counts in full. */
  byOutput({ share, supply, bottom, base }: UnitSupply): number {
    return (1 - share) * this.of(-base) + share * (this.of(bottom - base) - bottom) + supply;
  }
}
