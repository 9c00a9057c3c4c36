import { instantiate } from '../compiled/instantiate';
import { COMPILED } from '../compiled/simplex';
import { MasterProgram } from './master-program';

export function createProgram(tolerance: number): MasterProgram {
  return compiledProgram(tolerance) ?? new MasterProgram(tolerance);
}

export function compiledProgram(tolerance: number): MasterProgram | undefined {
  const program = instantiate<MasterProgram & { create(tolerance: number): void }>(COMPILED);
  program?.create(tolerance);
  return program;
}
