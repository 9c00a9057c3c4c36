import { addBinary, ONE, type Program, type Variable, ZERO } from '../program/program';

/** The binaries other than on and off: a store's mode, or a stretch of a non-convex curve. */
export interface Choices {
  /** Those still open, by a name that is the same in every formulation of the problem. */
  readonly open: ReadonlyMap<string, Variable>;
  add(name: string): Variable;
}

/** @param taken The names of the choices that are 1, where they are already made. */
export function choicesOf(program: Program, taken?: ReadonlySet<string>): Choices {
  const open = new Map<string, Variable>();
  return {
    open,
    add(name) {
      if (taken) return taken.has(name) ? ONE : ZERO;
      const variable = addBinary(program);
      open.set(name, variable);
      return variable;
    },
  };
}
