// What `src/response/compiled-response.ts` calls. Only numbers can pass, so arrays go by address.
import { Int } from '../compiled/int';
import { BestResponse } from './best-response';
import { Tape } from './tape';
import { UnitFacts } from './unit-facts';

const tape = new Tape();
let response!: BestResponse;
let prices!: Float64Array;
let path!: Float64Array;
let fixings!: Int8Array;

export function create(periods: Int, pathLength: Int): void {
  response = new BestResponse(periods);
  prices = new Float64Array(pathLength);
  path = new Float64Array(pathLength);
  fixings = new Int8Array(periods);
}

export function pricesAt(): usize {
  return prices.dataStart;
}

export function pathAt(): usize {
  return path.dataStart;
}

export function fixingsAt(): usize {
  return fixings.dataStart;
}

/** Makes room on the tape for so many numbers. */
export function tapeAt(length: Int): usize {
  if (tape.numbers.length < length) tape.numbers = new Float64Array(2 * length);
  return tape.numbers.dataStart;
}

export function readUnit(): UnitFacts {
  tape.at = 0;
  return new UnitFacts(tape, fixings.length);
}

export function find(unit: UnitFacts, cutoff: number, withRamps: boolean): number {
  return response.find(unit, prices, fixings, cutoff, path, withRamps);
}

export function cost(): number {
  return response.cost;
}
