import { formatMoney, formatNumber, formatPercent } from '@switchcurve/charts';
import { OPTIMAL_GAP, periodLabels, type Problem, type Result } from '@switchcurve/model';

export const STATUS: Record<Result['status'], string> = {
  optimal: 'Proved optimal',
  'within-gap': 'Within the gap',
  stopped: 'Gap not closed',
  infeasible: 'Infeasible',
  unknown: 'No schedule found',
};

const NONE = '–';
const COST_ROUNDING = 1e-10;
type Figure = number | null | undefined;
const isKnown = (value: Figure): value is number => Number.isFinite(value);

export function money(amount: Figure): string {
  return isKnown(amount) ? formatMoney(amount) : NONE;
}

export function gapText(gap: Figure): string {
  return isKnown(gap) ? formatPercent(gap <= OPTIMAL_GAP ? 0 : gap) : NONE;
}

export function duration(seconds: Figure): string {
  if (!isKnown(seconds)) return NONE;
  return seconds < 1
    ? `${Math.ceil(1000 * seconds)} ms`
    : `${formatNumber(Number(seconds.toFixed(1)))} s`;
}

/** Signed. Rounding is no difference. */
export function difference(cost: number, from: number): string {
  const change = cost - from;
  if (Math.abs(change) <= COST_ROUNDING * Math.abs(from)) return '0.00';
  return (change > 0 ? '+' : '') + formatMoney(change);
}

export function capitalised(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

/** `hour 3`, or the user's own time. */
export function periodName(problem: Problem, period: number): string {
  const isPlainHour = !problem.times && (problem.periodMinutes ?? 60) === 60;
  return isPlainHour ? `hour ${period + 1}` : periodLabels(problem).name(period);
}

/** `in hour 3`, or `at` the user's own time. */
export function during(problem: Problem, period: number): string {
  return problem.times ? periodLabels(problem).during(period) : `in ${periodName(problem, period)}`;
}
