import { InputError, periodLabels, type Problem, slicePeriods } from '@switchcurve/model';
import { isRecord } from './json/envelope';

export interface PartOptions {
  /** Keeps the periods from this one of the case's times, or from the first on this date. */
  readonly from?: string;
  /** Keeps this many hours. Default: to the end. */
  readonly hours?: number;
}

/** Forgives the rounding in a time such as 0.1 + 0.2 hours. */
const PERIOD_ROUNDING = 1e-9;

/** The fields that speak of the time before the first period. */
const INITIAL_STATE = /^initial[A-Z]/;
/** The fields that speak of the whole horizon, or of its end. */
const OVER_THE_HORIZON = /^(min|max|maxStarts|maxStops|maxEnergy|(min|max)FinalLevel)$/;

/** A part of a case's horizon. What the case says of its whole horizon is kept, with a warning. */
export function partOf(
  problem: Problem,
  { from, hours }: PartOptions,
): { problem: Problem; warnings: string[] } {
  const periods = problem.demand.length;
  const first = from === undefined ? 0 : firstPeriod(problem, from);
  const end = hours === undefined ? periods : endPeriod(problem, first, hours);
  if (end - first === periods) return { problem, warnings: [] };

  const { name } = periodLabels(problem);
  const warnings: string[] = [];
  if (first > 0 && states(problem, INITIAL_STATE)) {
    warnings.push(
      `the initial state, which the case gives for ${name(0)}, is taken as that for ${name(first)}`,
    );
  }
  if (states(problem, OVER_THE_HORIZON)) {
    warnings.push(
      `the limits on energy, starts, emissions and final levels are for the whole case, and apply unchanged to ${name(first, end - 1)}`,
    );
  }
  return { problem: slicePeriods(problem, first, end), warnings };
}

function firstPeriod(problem: Problem, from: string): number {
  if (!problem.times) {
    throw new InputError('--from needs a case with times, and this one only numbers its periods');
  }
  const { find, name } = periodLabels(problem);
  const first = find(from);
  if (first !== undefined) return first;
  throw new InputError(
    `--from: the case has no time "${from}"; it covers ${name(0, problem.demand.length - 1)}`,
  );
}

function endPeriod(problem: Problem, first: number, hours: number): number {
  const { demand, periodMinutes = 60 } = problem;
  const length = Math.round((60 * hours) / periodMinutes);
  if (!(length > 0 && Math.abs(length - (60 * hours) / periodMinutes) < PERIOD_ROUNDING)) {
    throw new InputError(
      `--hours: ${hours} hours are not a whole number of the case's ${periodMinutes}-minute periods`,
    );
  }
  if (first + length <= demand.length) return first + length;
  const left = Number((((demand.length - first) * periodMinutes) / 60).toFixed(2));
  throw new InputError(
    `--hours: ${hours} hours were asked for, but the case has only ${left} from ${periodLabels(problem).name(first)}`,
  );
}

/** Whether anything that the problem lists has such a field. */
function states(problem: Problem, fields: RegExp): boolean {
  const hasOne = (entry: unknown): boolean =>
    isRecord(entry) &&
    Object.entries(entry).some(([field, value]) => value !== undefined && fields.test(field));
  return Object.values(problem).some((list) => Array.isArray(list) && list.some(hasOne));
}
