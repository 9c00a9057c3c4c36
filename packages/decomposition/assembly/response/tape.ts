import { Int } from '../compiled/int';

/** Reads back, in order, the numbers that `src/response/tape.ts` writes. */
export class Tape {
  numbers: Float64Array = new Float64Array(0);
  at: Int = 0;

  figure(): number {
    return this.numbers[this.at++];
  }

  /** It is cut to a size at which the sum of two does not overflow, as a minimum time can be any length. */
  count(): Int {
    return i32(min(this.figure(), 1e9));
  }

  series(): Float64Array {
    const length = this.count();
    this.at += length;
    return this.numbers.slice(this.at - length, this.at);
  }

  flags(): Uint8Array {
    const flags = new Uint8Array(this.count());
    for (let index = 0; index < flags.length; index++) flags[index] = u8(this.figure());
    return flags;
  }
}
