import type { Problem } from '@switchcurve/model';

/** A module broke its contract. The message says how, and shows the problem in JSON. */
export class ConformanceError extends Error {
  override readonly name = 'ConformanceError';
  /** The smallest problem found that shows the fault. A cost model has none. */
  readonly problem: Problem | undefined;

  constructor(message: string, details: { problem?: Problem; cause?: unknown } = {}) {
    const { problem, cause } = details;
    super(problem ? `${message}\n\n${printed(problem)}` : message, cause ? { cause } : undefined);
    this.problem = problem;
  }
}

/** JSON with one unit or other entry to a line, ready to paste into a test. */
function printed(problem: Problem): string {
  const fields = Object.entries(problem).map(([key, value]) => {
    const isTable = Array.isArray(value) && typeof value[0] === 'object';
    const text = isTable
      ? `[\n${value.map((entry) => `    ${JSON.stringify(entry)}`).join(',\n')}\n  ]`
      : JSON.stringify(value);
    return `  "${key}": ${text}`;
  });
  return `{\n${fields.join(',\n')}\n}`;
}

/** Takes the rest of a sentence about the module, such as `returned NaN`. */
export function fail(predicate: string): never {
  throw new ConformanceError(predicate);
}
