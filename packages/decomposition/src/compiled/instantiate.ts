/** The part of the WebAssembly API that is used here. Only the DOM's types declare it. */
declare const WebAssembly: {
  Module: new (bytes: Uint8Array) => object;
  Instance: new (module: object) => { exports: unknown };
};

const modules = new Map<string, object>();

/**
 * A fresh instance of a module, given in base 64. Compiled code needs no warming up, and rounds as
 * its source does, so both give the same schedule. `undefined` where the host has no SIMD, forbids
 * WebAssembly, or has no address space left.
 */
export function instantiate<Exports>(text: string): Exports | undefined {
  try {
    const module = modules.get(text) ?? new WebAssembly.Module(bytesOf(atob(text)));
    modules.set(text, module);
    return new WebAssembly.Instance(module).exports as Exports;
  } catch {
    return undefined;
  }
}

function bytesOf(text: string): Uint8Array {
  const bytes = new Uint8Array(text.length);
  for (let index = 0; index < text.length; index++) bytes[index] = text.charCodeAt(index);
  return bytes;
}
