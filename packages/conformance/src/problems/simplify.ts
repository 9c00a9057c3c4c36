import { InputError, type Problem, RESOURCE_KINDS, validate } from '@switchcurve/model';

/** The lists whose entries are not periods. */
const LISTS = new Set([
  ...'units reserves plants energyLimits emissions areas buses lines contingencies interfaces points steps outputs startTrajectory stopTrajectory'.split(
    ' ',
  ),
  ...RESOURCE_KINDS.map(({ list }) => list),
]);

/** The valid problems that lack one period, one entry of a list, or one field of this one. */
export function* simplerProblems(problem: Problem): Generator<Problem> {
  const shorter = problem.demand.map((_, period) => withoutPeriod(problem, '', period));
  for (const candidates of [shorter.reverse(), withoutOnePart(problem, '')]) {
    for (const candidate of candidates) if (isValid(candidate)) yield candidate;
  }
}

function withoutPeriod(value: unknown, key: string, period: number): unknown {
  if (typeof value !== 'object' || value === null || key === 'points') return value;
  if (!Array.isArray(value)) {
    const fields = Object.entries(value);
    return Object.fromEntries(
      fields.map(([name, each]) => [name, withoutPeriod(each, name, period)]),
    );
  }
  return LISTS.has(key)
    ? value.map((entry) => withoutPeriod(entry, '', period))
    : value.toSpliced(period, 1);
}

function* withoutOnePart(value: unknown, key: string): Generator<unknown> {
  if (Array.isArray(value)) {
    if (!LISTS.has(key)) return;
    for (const index of value.keys()) yield value.toSpliced(index, 1);
    for (const [index, entry] of value.entries()) {
      for (const simpler of withoutOnePart(entry, '')) yield value.with(index, simpler);
    }
  } else if (typeof value === 'object' && value !== null) {
    const fields = Object.entries(value);
    for (const index of fields.keys()) yield Object.fromEntries(fields.toSpliced(index, 1));
    for (const [name, field] of fields) {
      for (const simpler of withoutOnePart(field, name)) yield { ...value, [name]: simpler };
    }
  }
}

export function isValid(candidate: unknown): candidate is Problem {
  try {
    return validate(candidate).problem === candidate;
  } catch (error) {
    if (error instanceof InputError) return false;
    throw error;
  }
}
