import type { GridBuilder } from '@switchcurve/model';

/** The collaborators that the engine, the bounder and the dispatcher all take. */
export interface HighsOptions {
  /** Such as `dcGrid`. Default none, and then the module lacks the features of a network. */
  readonly grid?: GridBuilder;
}

/** How far HiGHS may search, and any options of its own. */
export interface HighsEngineOptions extends HighsOptions {
  /** The most branch-and-bound nodes: a limit on work that, unlike time, is repeatable. Default none. */
  readonly maxNodes?: number;
  /** HiGHS's own options for the search, such as `{ mip_heuristic_effort: 0.3 }`. Default none. */
  readonly solverOptions?: Readonly<Record<string, string | number | boolean>>;
}
