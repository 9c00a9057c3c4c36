import { periodLabels } from '../period-labels';
import type { Problem } from '../problem';
import type { Shortfall } from '../result';
import type { Series } from '../unit';
import { type Tolerances, tolerancesOf } from './tolerances';

/** A rule that a schedule breaks. */
export interface Violation {
  /** Such as `balance`, `reserve`, `minimum-up` or `ramp-down`. */
  readonly constraint: string;
  /** Counted from 1. Left out for a rule over the whole horizon. */
  readonly period?: number;
  /** The unit, line or other thing that breaks it. */
  readonly name?: string;
  readonly message: string;
}

export interface Subject {
  /** Such as `unit` or `line`. */
  readonly noun: string;
  readonly name: string;
}

/** What the checks of one schedule share, and what they have found so far. */
export interface Audit {
  readonly problem: Problem;
  readonly periods: number;
  readonly periodHours: number;
  readonly tolerances: Tolerances;
  readonly violations: Violation[];
  readonly shortfalls: Shortfall[];
  cost: number;
}

export function startAudit(problem: Problem): Audit {
  return {
    problem,
    periods: problem.demand.length,
    periodHours: (problem.periodMinutes ?? 60) / 60,
    tolerances: tolerancesOf(problem),
    violations: [],
    shortfalls: [],
    cost: 0,
  };
}

/** Takes a period counted from 0, and the rest of a sentence about the subject. */
export type Flag = (constraint: string, period: number | undefined, predicate: string) => void;

export function flagger({ problem, violations }: Audit, { noun, name }: Subject): Flag {
  return (constraint, period, predicate) => {
    const who = noun === 'system' ? 'the system' : `${noun} ${JSON.stringify(name)}`;
    violations.push({
      constraint,
      ...(period !== undefined && { period: period + 1 }),
      name,
      message: `${who} ${predicate}${period === undefined ? '' : ` ${periodLabels(problem).during(period)}`}`,
    });
  };
}

/** Records and pays for a priced rule's shortfall, in MW by period. */
export function payShortfall(audit: Audit, shortfall: Shortfall, price: Series): void {
  shortfall.megawatts.forEach((megawatts, period) => {
    audit.cost += audit.periodHours * megawatts * at(price, period);
  });
  if (shortfall.megawatts.some((megawatts) => megawatts > audit.tolerances.system))
    audit.shortfalls.push(shortfall);
}

export function at(series: Series, period: number): number {
  return typeof series === 'number' ? series : series[period];
}

export function isOutside(value: number, min: number, max: number, tolerance: number): boolean {
  return !(value >= min - tolerance && value <= max + tolerance);
}

/** Enough digits to show any excess over a tolerance, without the noise of arithmetic. */
export function figure(value: number): string {
  return String(Number(value.toPrecision(10)));
}

export function range(min: number, max: number, unit = 'MW'): string {
  return `its limits of ${figure(min)} to ${figure(max)} ${unit}`;
}
