import { hasSchedule, InputError, type Problem } from '@switchcurve/model';
import { solve } from '@switchcurve/scheduler';

export async function optimum(problem: Problem) {
  const result = await solve(problem, { gap: 0 });
  if (!hasSchedule(result)) throw new Error(`no schedule: ${JSON.stringify(result)}`);
  return result;
}

/** The faults that reading gives, as one text. */
export function faultsOf(read: () => unknown): string {
  try {
    read();
  } catch (error) {
    if (error instanceof InputError) return error.message;
    throw error;
  }
  throw new Error('it was read without a fault');
}

/** A folder from the text of its files, which have no quoted cells. */
export function folderOf(files: Record<string, string>) {
  const cells = (text: string) => text.split('\n').map((line) => line.trim().split(','));
  return new Map(Object.entries(files).map(([name, text]) => [name, cells(text)]));
}
