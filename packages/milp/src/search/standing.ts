import { type Control, OPTIMAL_GAP, relativeGap } from '@switchcurve/model';
import type { Candidate } from '../exact-dispatch';

/** A cost, as HiGHS sees it, that is within its tolerance of nothing. */
const NEGLIGIBLE_COST = 1e-6;
/** A bound this far above a known schedule's cost, relatively, shows that HiGHS has erred. */
const CONTRADICTION = 1e-6;

/** The best schedule and the best bound of a search so far. */
export interface Standing {
  /** Reports no bound above the best cost. */
  readonly control: Control;
  best(): Candidate | undefined;
  cost(): number;
  lowerBound(): number;
  isClosed(): boolean;
  offer(candidate: Candidate): void;
  /** Takes a bound on every schedule but those already offered. */
  prove(bound: number): void;
  contradicts(bound: number): boolean;
}

export function standingOf(control: Control, costScale: number, known?: Candidate): Standing {
  let best = known;
  let proved = -Infinity;
  const cost = (): number => best?.cost ?? Infinity;
  const lowerBound = (): number =>
    cost() - proved > NEGLIGIBLE_COST / costScale ? proved : cost();
  const report: Control['report'] = (found) => {
    const bound = Math.min(found.lowerBound ?? -Infinity, cost());
    control.report({ cost: found.cost, lowerBound: bound < Infinity ? bound : undefined });
  };

  return {
    control: { ...control, report },
    best: () => best,
    cost,
    lowerBound,
    isClosed: () => relativeGap(cost(), lowerBound()) <= Math.max(control.gap, OPTIMAL_GAP),
    offer(candidate) {
      if (candidate.cost < cost()) best = candidate;
    },
    prove(bound) {
      proved = Math.max(proved, bound);
      report({ cost: cost(), lowerBound: lowerBound() });
    },
    contradicts: (bound) => bound > cost() + CONTRADICTION * (Math.abs(cost()) + 1 / costScale),
  };
}
