import {
  type Commitment,
  type Incumbent,
  OPTIMAL_GAP,
  relativeGap,
  type Stage,
} from '@switchcurve/model';
import { expectedCost, type ScenarioContext } from './context';

/** What the search has found and proved so far. */
export interface Standing {
  /** By scenario. */
  best?: readonly Incumbent[];
  cost: number;
  /** The first schedule, whose outputs are not the cheapest and whose prices are rough. */
  provisional?: readonly Incumbent[];
  /** `Infinity` proves the problem infeasible. */
  lowerBound: number;
  /** Whether decomposition has had its turn with every rule, which leaves single forecasts nothing to prove. */
  isDecomposed?: boolean;
  /** Every commitment that was the best for some forecast. */
  readonly commitments: Commitment[];
  readonly stages: Stage[];
  readonly warnings: Set<string>;
}

export type Step = (context: ScenarioContext, standing: Standing) => Promise<void>;

export function isSettled(
  { control }: ScenarioContext,
  { best, cost, lowerBound }: Standing,
): boolean {
  if (!best) return lowerBound === Infinity;
  return control.gap >= 1 || relativeGap(cost, lowerBound) <= Math.max(control.gap, OPTIMAL_GAP);
}

/** Keeps the schedules if they are the cheapest yet, or as cheap as a provisional one. */
export function offer(
  context: ScenarioContext,
  standing: Standing,
  found?: readonly Incumbent[],
): void {
  if (!found) return;
  const cost = expectedCost(context, found);
  const replaces =
    standing.best === standing.provisional && relativeGap(cost, standing.cost) <= OPTIMAL_GAP;
  if (cost < standing.cost || replaces) Object.assign(standing, { best: found, cost });
  // A schedule that verify accepts outweighs a proof, within tighter tolerances, that there is none.
  if (standing.lowerBound === Infinity) standing.lowerBound = -Infinity;
}

export function prove(standing: Standing, lowerBound: number): void {
  if (lowerBound < Infinity || !standing.best)
    standing.lowerBound = Math.max(standing.lowerBound, lowerBound);
}
