import {
  type Control,
  type Fixings,
  type Incumbent,
  OPTIMAL_GAP,
  relativeGap,
  type WeightedProblem,
} from '@switchcurve/model';
import { type Candidate, dispatchExactly } from '../exact-dispatch';
import { addCapacityRows } from '../formulation/capacity';
import { formulate } from '../formulation/formulate';
import { prepareInstance } from '../instance';
import type { HighsOptions } from '../options';
import { readDecisions } from '../read-solution';
import { addCuts } from '../search/cuts';
import { binariesOf } from '../search/round';
import { STRICT, TANGENTS_SHARE, USUAL } from '../search/search';
import { type IntegerRequest, OUT_OF_MEMORY, type Solver } from '../solver/request';
import { joinPrograms, tiedVariables } from './join-programs';

/** Of a cost: a bound further above it than this is the solver's error, and is not believed. */
const BOUND_ROUNDING = 1e-6;

/** How to search the extensive form. */
export interface ExtensiveFormOptions extends HighsOptions {
  /** Kept in every scenario. The bound then holds only for them. */
  readonly fixings?: Fixings;
  /** A schedule for each scenario, which together keep the fixings and share a commitment. */
  readonly known?: readonly Incumbent[];
  /** The clock for dispatching what the search has found. Default: the search's own. */
  readonly overtime?: Control;
}

/** What a search of the extensive form found and proved. */
export interface ExtensiveFormOutcome {
  /** By scenario. Left out unless they are cheaper than those known. */
  readonly incumbents?: readonly Incumbent[];
  /** On the expected cost. `Infinity` proves that no commitment serves every scenario. */
  readonly lowerBound: number;
  readonly warnings?: readonly string[];
}

/**
 * Every scenario's program, with on/off tied between them. As for one forecast, it is a relaxation:
 * solve it, dispatch its commitment exactly, add the cuts that it lacked, and repeat.
 */
export async function extensiveFormOn(
  solver: Solver,
  scenarios: readonly WeightedProblem[],
  control: Control,
  { grid, fixings, known, overtime = control }: ExtensiveFormOptions,
): Promise<ExtensiveFormOutcome> {
  const parts = [];
  for (const { problem } of scenarios) {
    await control.pause();
    if (control.shouldStop()) return { lowerBound: -Infinity };
    const instance = prepareInstance(problem, solver, grid);
    const formulation = formulate(instance, { fixings, accuracy: TANGENTS_SHARE * control.gap });
    addCapacityRows(formulation.program, instance.system, formulation.units);
    parts.push({ instance, formulation });
  }
  const formulations = parts.map(({ formulation }) => formulation);
  const programs = formulations.map(({ program }) => program);
  const weights = scenarios.map(({ weight }) => weight);
  const tied = formulations.map(tiedVariables);
  const expected = (each: readonly { cost: number }[]): number =>
    each.reduce((sum, { cost }, index) => sum + weights[index] * cost, 0);
  // HiGHS's tolerances are absolute, so the weights must not shrink what it sees.
  const costScale = parts[0].instance.costScale * parts.length;
  const isCurved = formulations.some(({ tangents }) => !tangents.isEmpty());
  const gap = control.gap * (isCurved ? 1 - TANGENTS_SHARE : 1);

  let best: Candidate[] | undefined;
  let cost = known ? expected(known) : Infinity;
  let lowerBound = -Infinity;
  let strict = false;
  const warnings: string[] = [];
  const isRefuted = (bound: number): boolean =>
    bound > cost + BOUND_ROUNDING * Math.max(1, Math.abs(cost));

  while (
    !control.shouldStop() &&
    relativeGap(cost, lowerBound) > Math.max(control.gap, OPTIMAL_GAP)
  ) {
    const { program, offsets } = joinPrograms(programs, weights, tied);
    const start = (best ?? known)?.flatMap((decisions, index) =>
      Array.from(
        binariesOf(formulations[index], decisions),
        ([variable, value]) => [offsets[index] + variable, value] as const,
      ),
    );
    const options = { ...USUAL, mip_rel_gap: strict ? gap / 2 : gap, ...(strict && STRICT) };
    const round: { bound: number; values?: Float64Array } = { bound: -Infinity };
    const { status } = await solver<IntegerRequest>(
      { kind: 'integer', program, costScale, options, start: start && new Map(start) },
      control,
      (finding) => Object.assign(round, finding),
    );
    if (status === 'out-of-memory') warnings.push(OUT_OF_MEMORY);

    let cuts = 0;
    const candidates: Candidate[] = [];
    for (const [index, { instance, formulation }] of parts.entries()) {
      const values = round.values?.slice(offsets[index], offsets[index + 1]);
      if (!values) break;
      formulation.lines.watch(values);
      const found = await dispatchExactly(instance, readDecisions(formulation, values), overtime);
      if (found.status === 'feasible') candidates.push(found);
      cuts += addCuts(formulation, values, found.status === 'feasible' ? [found] : []);
    }
    if (candidates.length === parts.length && expected(candidates) < cost) {
      best = candidates;
      cost = expected(candidates);
      control.report({ cost });
    }

    const bound = status === 'infeasible' ? Infinity : round.bound;
    if (isRefuted(lowerBound)) lowerBound = -Infinity;
    if (!isRefuted(bound)) lowerBound = Math.max(lowerBound, bound);
    if (lowerBound === Infinity || status === 'stopped' || status === 'out-of-memory') break;
    if (cuts > 0) continue;
    // Only tolerances keep the cost and the bound apart. They are tightened once.
    if (strict) break;
    strict = true;
  }

  const incumbents: Incumbent[] = [];
  for (const candidate of best ?? []) incumbents.push(await candidate.withPrices(overtime));
  return { ...(best && { incumbents }), lowerBound, warnings };
}
