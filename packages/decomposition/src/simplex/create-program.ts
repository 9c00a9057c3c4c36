import { COMPILED } from './compiled';
import { MasterProgram } from './master-program';

/** The part of the WebAssembly API that is used here. Only the DOM's types declare it. */
declare const WebAssembly: {
  Module: new (bytes: Uint8Array) => object;
  Instance: new (module: object) => {
    exports: MasterProgram & { create(tolerance: number): void };
  };
};

let module: object | undefined;

/** The compiled form needs no warming up. Both forms round alike, so they give the same schedule. */
export function createProgram(tolerance: number): MasterProgram {
  return compiledProgram(tolerance) ?? new MasterProgram(tolerance);
}

/** `undefined` where the host has no SIMD, forbids WebAssembly, or has no address space left. */
export function compiledProgram(tolerance: number): MasterProgram | undefined {
  try {
    module ??= new WebAssembly.Module(bytesOf(atob(COMPILED)));
    const { exports } = new WebAssembly.Instance(module);
    exports.create(tolerance);
    return exports;
  } catch {
    return undefined;
  }
}

function bytesOf(text: string): Uint8Array {
  const bytes = new Uint8Array(text.length);
  for (let index = 0; index < text.length; index++) bytes[index] = text.charCodeAt(index);
  return bytes;
}
