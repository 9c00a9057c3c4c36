import {
  type Modules,
  OPTIMAL_GAP,
  type Problem,
  relativeGap,
  type Result,
  type Solved,
  validate,
  verify,
} from '@switchcurve/model';
import { finiteOrNull } from '../result';
import { resourcesOf } from '../schedule';
import { count } from '../words';
import type { PartlySolved } from './ledger';

/** What the windows' results come to, apart from their schedules. */
export interface Tally {
  add(posed: Problem, result: Result): void;
  sumOfBounds(): number;
  summary(): Pick<Result, 'modules' | 'warnings'>;
}

export function createTally(ofProblem: readonly string[]): Tally {
  const warnings = new Set(ofProblem);
  const used = {
    engine: new Set<string>(),
    dispatcher: new Set<string>(),
    bounder: new Set<string>(),
  };
  let boundRestsOn: string | undefined;
  const work: Partial<Record<'calls' | 'seconds', Modules['calls']>> = {};
  let sumOfBounds = 0;
  let stopped = 0;

  return {
    add(posed, result) {
      // What `validate` says of a window, it has said of the whole problem with the right periods.
      const local = result.warnings ? validate(posed).warnings : [];
      for (const warning of result.warnings ?? [])
        if (!local.includes(warning)) warnings.add(warning);
      for (const role of ['engine', 'dispatcher', 'bounder'] as const) {
        if (result.status !== 'infeasible' || used[role].size === 0)
          used[role].add(result.modules[role]);
      }
      boundRestsOn ??= result.modules.boundRestsOn;
      for (const figure of ['calls', 'seconds'] as const) {
        const [more, before = { dispatcher: 0, bounder: 0 }] = [
          result.modules[figure],
          work[figure],
        ];
        if (!more) continue;
        work[figure] = {
          dispatcher: before.dispatcher + more.dispatcher,
          bounder: before.bounder + more.bounder,
        };
      }
      sumOfBounds += ('lowerBound' in result ? result.lowerBound : null) ?? -Infinity;
      if (result.status === 'stopped') stopped++;
    },
    sumOfBounds: () => sumOfBounds,
    summary() {
      const [engine, dispatcher, bounder] = Object.values(used).map((names) =>
        [...names].join(', '),
      );
      const modules: Modules = {
        engine,
        dispatcher,
        bounder,
        ...(boundRestsOn && { boundRestsOn }),
        ...work,
      };
      const all = [
        ...warnings,
        ...(stopped > 0 ? [`${count(stopped, 'window')} stopped short of the gap`] : []),
      ];
      return { modules, ...(all.length > 0 && { warnings: all }) };
    },
  };
}

/** Passes the kept steps through `verify` as one schedule of the whole problem. */
export function stitched(
  whole: Problem,
  kept: PartlySolved,
  bound: number,
  wantedGap: number,
): Omit<Solved, 'seconds' | 'modules'> {
  const schedule = { units: kept.units, ...resourcesOf(kept) };
  const { cost, violations, shortfalls } = verify(whole, schedule);
  if (violations.length > 0) {
    throw new Error(
      `internal error, please report it: verify rejects the stitched schedule: ${violations[0].message}`,
    );
  }
  const lowerBound = Math.min(bound, cost);
  const gap = relativeGap(cost, lowerBound);
  return {
    status: gap <= OPTIMAL_GAP ? 'optimal' : gap <= wantedGap ? 'within-gap' : 'stopped',
    cost,
    lowerBound: finiteOrNull(lowerBound),
    gap: finiteOrNull(gap),
    ...schedule,
    prices: kept.prices,
    ...(shortfalls.length > 0 && { shortfalls }),
  };
}
