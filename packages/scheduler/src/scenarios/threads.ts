import type { Commitment, Control, Incumbent, Problem } from '@switchcurve/model';

/** A scenario's schedule, a proof that its commitment gives it none, or `undefined` for neither. */
export type Served = Incumbent | 'infeasible' | undefined;

/** Worker threads that dispatch scenarios alongside this one. */
export interface ScenarioPool {
  /** By scenario. `here` dispatches those that fall to this thread. */
  dispatch(
    commitments: readonly Commitment[],
    control: Control,
    here: (scenario: number) => Promise<Served>,
  ): Promise<Served[]>;
  close(): void;
}

/** Starts as many threads as the problem's scenarios can keep busy, up to `threads` with this one. */
export type ScenarioThreads = (problem: Problem, threads: number) => ScenarioPool | undefined;
