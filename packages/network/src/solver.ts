/** For each step of an elimination, its multiples of the later steps, end to end. */
export interface Triangle {
  readonly starts: Int32Array;
  readonly steps: Int32Array;
  readonly values: Float64Array;
}

/** `A = L·D·U`, with ones on the diagonals of L and U, once rows and columns are in step order. */
export interface Factors {
  readonly stepOfRow: Int32Array;
  readonly stepOfColumn: Int32Array;
  /** Of D. */
  readonly reciprocals: Float64Array;
  /** By column. */
  readonly lower: Triangle;
  /** By row. */
  readonly upper: Triangle;
}

/** The vector with 1 at `plus` and −1 at `minus`. */
export type Dipole = readonly [plus: number, minus: number];

/** Right sides that `solveDipoles` takes together, which shares the cost of reading the factors. */
export const LANES = 4;

/** Solves with a factorised matrix. Its buffers are all zero between calls. */
export class Solver {
  private readonly left: Float64Array;
  private readonly right: Float64Array;
  /** A bit for each step that a sparse pass has yet to visit. */
  private readonly waiting: Int32Array;

  constructor(private readonly factors: Factors) {
    const size = factors.reciprocals.length;
    this.left = new Float64Array(size);
    this.right = new Float64Array(size);
    this.waiting = new Int32Array(Math.ceil(size / 32));
  }

  /** Replaces the right side b with the x of `A·x = b`. */
  solve(vector: Float64Array): Float64Array {
    const { stepOfRow, stepOfColumn, reciprocals, lower, upper } = this.factors;
    const { right } = this;
    const size = right.length;
    for (let row = 0; row < size; row++) right[stepOfRow[row]] = vector[row];
    for (let step = 0; step < size; step++) {
      const amount = right[step];
      if (amount === 0) continue;
      for (let entry = lower.starts[step], end = lower.starts[step + 1]; entry < end; entry++) {
        right[lower.steps[entry]] -= lower.values[entry] * amount;
      }
    }
    const { starts, steps, values } = upper;
    for (let step = size - 1; step >= 0; step--) {
      let rest = right[step] * reciprocals[step];
      for (let entry = starts[step], end = starts[step + 1]; entry < end; entry++) {
        rest -= values[entry] * right[steps[entry]];
      }
      right[step] = rest;
    }
    for (let column = 0; column < size; column++) vector[column] = right[stepOfColumn[column]];
    right.fill(0);
    return vector;
  }

  /** Where `solveDipoles` puts the first lane of an unknown. */
  placeOf(column: number): number {
    return LANES * this.factors.stepOfColumn[column];
  }

  /** Writes the solution for each of up to `LANES` right sides in its lane of `into`. */
  solveDipoles(dipoles: readonly Dipole[], into: Float64Array): void {
    const { stepOfRow, reciprocals, lower, upper } = this.factors;
    const { right } = this;
    into.fill(0);
    dipoles.forEach((dipole, lane) => {
      for (const step of this.forward(lower, stepOfRow, dipole, right)) {
        into[LANES * step + lane] = right[step] * reciprocals[step];
        right[step] = 0;
      }
    });
    backwardInLanes(upper, into);
  }

  /** `oneᵀ·A⁻¹·other = (U⁻ᵀ·one)ᵀ·D⁻¹·(L⁻¹·other)`, which touches few steps and needs no full solve. */
  product(one: Dipole, other: Dipole): number {
    const { stepOfRow, stepOfColumn, reciprocals, lower, upper } = this.factors;
    const { left, right } = this;
    const ofLeft = this.forward(upper, stepOfColumn, one, left);
    let sum = 0;
    for (const step of this.forward(lower, stepOfRow, other, right)) {
      sum += left[step] * reciprocals[step] * right[step];
      right[step] = 0;
    }
    for (const step of ofLeft) left[step] = 0;
    return sum;
  }

  /** Forward substitution that visits only the steps that the dipole reaches, and returns them. */
  private forward(
    { starts, steps, values }: Triangle,
    stepOf: Int32Array,
    [plus, minus]: Dipole,
    into: Float64Array,
  ): number[] {
    const { waiting } = this;
    const [first, second] = [stepOf[plus], stepOf[minus]];
    into[first] += 1;
    into[second] -= 1;
    waiting[first >> 5] |= 1 << first;
    waiting[second >> 5] |= 1 << second;
    const reached: number[] = [];
    for (let word = Math.min(first, second) >> 5; word < waiting.length; word++) {
      while (waiting[word] !== 0) {
        const lowestBit = waiting[word] & -waiting[word];
        waiting[word] ^= lowestBit;
        const step = 32 * word + 31 - Math.clz32(lowestBit);
        const amount = into[step];
        reached.push(step);
        for (let entry = starts[step], end = starts[step + 1]; entry < end; entry++) {
          const later = steps[entry];
          into[later] -= values[entry] * amount;
          waiting[later >> 5] |= 1 << later;
        }
      }
    }
    return reached;
  }
}

function backwardInLanes({ starts, steps, values }: Triangle, lanes: Float64Array): void {
  for (let step = starts.length - 2; step >= 0; step--) {
    const here = LANES * step;
    let first = lanes[here];
    let second = lanes[here + 1];
    let third = lanes[here + 2];
    let fourth = lanes[here + 3];
    for (let entry = starts[step], end = starts[step + 1]; entry < end; entry++) {
      const value = values[entry];
      const later = LANES * steps[entry];
      first -= value * lanes[later];
      second -= value * lanes[later + 1];
      third -= value * lanes[later + 2];
      fourth -= value * lanes[later + 3];
    }
    lanes[here] = first;
    lanes[here + 1] = second;
    lanes[here + 2] = third;
    lanes[here + 3] = fourth;
  }
}
