/** Vectors that `addScaled` works on are padded to a multiple of this many entries. */
export const LANES = 4;
/** Shorter vectors gain too little to pay for a WebAssembly memory. */
const LEAST_LENGTH = 52;
const PAGE_BYTES = 65_536;

/** Numbers, and the one dense kernel of the simplex method over them. */
export interface Vectors {
  readonly values: Float64Array;
  /** `values[target + i] += factor·values[source + i]`, for a `length` that is not 0. */
  addScaled(target: number, source: number, length: number, factor: number): void;
}

/** Both forms round alike, so a schedule does not depend on which one ran. */
export function allocateVectors(count: number, length: number): Vectors {
  return (length >= LEAST_LENGTH && simdVectors(count * length)) || plainVectors(count * length);
}

export function plainVectors(size: number): Vectors {
  const values = new Float64Array(size);
  return {
    values,
    addScaled(target, source, length, factor) {
      for (let index = 0; index < length; index++)
        values[target + index] += factor * values[source + index];
    },
  };
}

/** The part of the WebAssembly API that is used here. Only the DOM's types declare it. */
declare const WebAssembly: {
  Module: new (bytes: Uint8Array) => object;
  Memory: new (pages: { initial: number }) => { buffer: ArrayBuffer };
  Instance: new (module: object, imports: object) => { exports: Pick<Vectors, 'addScaled'> };
};

let compiled: object | undefined;

/** `undefined` where the host has no SIMD, forbids WebAssembly, or has no address space left. */
export function simdVectors(size: number): Vectors | undefined {
  try {
    compiled ??= new WebAssembly.Module(assemble());
    const memory = new WebAssembly.Memory({ initial: Math.ceil((8 * size) / PAGE_BYTES) });
    const { addScaled } = new WebAssembly.Instance(compiled, { host: { memory } }).exports;
    return { values: new Float64Array(memory.buffer, 0, size), addScaled };
  } catch {
    return undefined;
  }
}

/** `addScaled` in WebAssembly's binary format. Every count and length in it fits one byte. */
function assemble(): Uint8Array {
  type Code = number[];
  const [I32, F64, V128] = [0x7f, 0x7c, 0x7b];
  const [TARGET, SOURCE, LENGTH, FACTOR, FACTORS] = [0, 1, 2, 3, 4];
  const [LOOP, END, BRANCH_IF] = [[0x03, 0x40], [0x0b], [0x0d, 0]];
  const [ADD, SUBTRACT, SHIFT_LEFT] = [0x6a, 0x6b, 0x74];
  const [SPLAT, ADD_PAIRS, MULTIPLY_PAIRS] = [
    [0xfd, 0x14],
    [0xfd, 0xf0, 1],
    [0xfd, 0xf2, 1],
  ];
  const get = (local: number): Code => [0x20, local];
  const set = (local: number): Code => [0x21, local];
  const load = (offset: number): Code => [0xfd, 0x00, 4, offset];
  const store = (offset: number): Code => [0xfd, 0x0b, 4, offset];
  const update = (local: number, operator: number, by: number): Code => [
    ...get(local),
    0x41,
    by,
    operator,
    ...set(local),
  ];
  const sized = (...parts: Code[]): Code => [parts.flat().length, ...parts.flat()];
  const name = (text: string): Code => sized(Array.from(text, (letter) => letter.charCodeAt(0)));
  const section = (id: number, ...only: Code[]): Code => [id, ...sized([1], ...only)];

  const addPair = (offset: number): Code =>
    [
      get(TARGET),
      [...get(TARGET), ...load(offset)],
      [...get(FACTORS), ...get(SOURCE), ...load(offset), ...MULTIPLY_PAIRS],
      [...ADD_PAIRS, ...store(offset)],
    ].flat();
  const body = sized(
    [1, 1, V128],
    [...get(FACTOR), ...SPLAT, ...set(FACTORS)],
    [...update(TARGET, SHIFT_LEFT, 3), ...update(SOURCE, SHIFT_LEFT, 3)],
    LOOP,
    [...addPair(0), ...addPair(16)],
    [...update(TARGET, ADD, 8 * LANES), ...update(SOURCE, ADD, 8 * LANES)],
    [...update(LENGTH, SUBTRACT, LANES), ...get(LENGTH), ...BRANCH_IF],
    END,
    END,
  );
  const header = [0x00, 0x61, 0x73, 0x6d, 1, 0, 0, 0];
  const types = section(1, [0x60], sized([I32, I32, I32, F64]), [0]);
  const imports = section(2, name('host'), name('memory'), [0x02, 0, 0]);
  const functions = section(3, [0]);
  const exports = section(7, name('addScaled'), [0x00, 0]);
  return new Uint8Array([header, types, imports, functions, exports, section(10, body)].flat());
}
