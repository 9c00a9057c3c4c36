import { InputError } from '@switchcurve/model';
import { readCase, type NamedBytes, type ReadOptions } from '../src';

export const UNITS = 'name,p_min,p_max,linear_cost\nA,10,100,20\nB,5,50,30\n';
export const DEMAND = 'hour,demand\n1,60\n2,120\n';

export function file(name: string, content: string | Uint8Array): NamedBytes {
  return { name, bytes: typeof content === 'string' ? new TextEncoder().encode(content) : content };
}

export function textOf(bytes: Uint8Array): string {
  return new TextDecoder().decode(bytes);
}

/** A plain two-unit case, with these tables added or in place of its own. */
export function readWith(tables: Record<string, string | Uint8Array>, options?: ReadOptions) {
  const all = Object.entries({ units: UNITS, demand: DEMAND, ...tables });
  return readCase(
    all.map(([name, content]) => file(`${name}.csv`, content)),
    options,
  );
}

/** The one unit of a table with these further headers and cells. */
export async function unitWith(headers: string, cells: string, options?: ReadOptions) {
  const units = `name,p_min,p_max,${headers}\nA,10,100,${cells}\n`;
  return (await readWith({ units }, options)).problem.units[0];
}

export async function faultsOf(work: Promise<unknown>): Promise<readonly string[]> {
  try {
    await work;
  } catch (error) {
    if (error instanceof InputError) return error.faults;
    throw error;
  }
  throw new Error('Expected an InputError');
}

export async function onlyFault(work: Promise<unknown>): Promise<string> {
  const faults = await faultsOf(work);
  if (faults.length !== 1) throw new Error(`Expected one fault:\n${faults.join('\n')}`);
  return faults[0];
}
