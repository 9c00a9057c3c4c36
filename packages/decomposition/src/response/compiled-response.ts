import { instantiate } from '../compiled/instantiate';
import { COMPILED } from '../compiled/response';
import { Tape } from './tape';
import type { UnitFacts } from './unit-facts';

/** `assembly/response/exports.ts` */
interface Exports {
  readonly memory: { readonly buffer: ArrayBuffer };
  create(periods: number, pathLength: number): void;
  pricesAt(): number;
  pathAt(): number;
  fixingsAt(): number;
  tapeAt(length: number): number;
  readUnit(): number;
  find(unit: number, cutoff: number, withRamps: number): number;
  cost(): number;
}

/** `undefined` where the host cannot run it. */
export function compiledResponse(
  periods: number,
  pathLength: number,
): CompiledResponse | undefined {
  const compiled = instantiate<Exports>(COMPILED);
  compiled?.create(periods, pathLength);
  return compiled && new CompiledResponse(compiled, periods, pathLength);
}

/** `BestResponse` in WebAssembly. Each question is copied into its memory, and each answer out. */
export class CompiledResponse {
  cost = NaN;
  private readonly compiled: Exports;
  private readonly periods: number;
  private readonly pathLength: number;
  private readonly tape = new Tape();
  private readonly addresses = new Map<UnitFacts, number>();
  private prices = new Float64Array(0);
  private path = new Float64Array(0);
  private fixings = new Int8Array(0);

  constructor(compiled: Exports, periods: number, pathLength: number) {
    this.compiled = compiled;
    this.periods = periods;
    this.pathLength = pathLength;
  }

  find(
    unit: UnitFacts,
    prices: Float64Array,
    fixings: Int8Array,
    cutoff: number,
    path: Float64Array,
    withRamps: boolean,
  ): number {
    const { compiled } = this;
    const address = this.addresses.get(unit) ?? this.load(unit);
    if (this.path.length === 0) this.look();
    this.prices.set(prices);
    this.fixings.set(fixings);
    const value = compiled.find(address, cutoff, withRamps ? 1 : 0);
    this.cost = compiled.cost();
    if (Number.isNaN(this.cost)) return value;
    if (this.path.length === 0) this.look();
    path.set(this.path);
    return value;
  }

  private load(unit: UnitFacts): number {
    const { compiled } = this;
    const numbers = this.tape.record(unit);
    const at = compiled.tapeAt(numbers.length);
    new Float64Array(compiled.memory.buffer, at, numbers.length).set(numbers);
    const address = compiled.readUnit();
    this.addresses.set(unit, address);
    return address;
  }

  /** A view of the memory becomes empty when that grows, and is then made again. */
  private look(): void {
    const { compiled, periods, pathLength } = this;
    const { buffer } = compiled.memory;
    this.prices = new Float64Array(buffer, compiled.pricesAt(), pathLength);
    this.path = new Float64Array(buffer, compiled.pathAt(), pathLength);
    this.fixings = new Int8Array(buffer, compiled.fixingsAt(), periods);
  }
}
