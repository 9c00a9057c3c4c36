import type { Control } from '@switchcurve/model';
import type { Program, Variable } from '../program/program';

export type SolverOptions = Readonly<Record<string, string | number | boolean>>;

export interface Basis {
  readonly colStatus: Int32Array;
  readonly rowStatus: Int32Array;
}

/** How far each row's limits move with one more MW of something. */
export type RowShift = readonly (readonly [weight: number, row: number])[];

interface Common {
  readonly program: Program;
  /** HiGHS sees every cost times this. Answers are in the program's own money. */
  readonly costScale: number;
}

/** The program without its integrality. */
export interface LinearRequest extends Common {
  readonly kind: 'linear';
  /** From an earlier solve, since which the program may have grown. */
  readonly basis?: Basis;
  /** Changes whose marginal costs are wanted. */
  readonly shifts?: readonly RowShift[];
}

export interface IntegerRequest extends Common {
  readonly kind: 'integer';
  readonly options: SolverOptions;
  /** Some of the values of a known solution. */
  readonly start?: ReadonlyMap<Variable, number>;
}

export type SolverRequest = LinearRequest | IntegerRequest;

export interface LinearSolution {
  readonly status: 'solved';
  readonly values: Float64Array;
  readonly duals: Float64Array;
  /** For each shift asked for, the cost of one more, or NaN where it cannot move either way. */
  readonly marginals?: Float64Array;
  readonly basis: Basis;
}

/** Its solutions and bounds have gone to the listener. */
export interface SearchEnd {
  readonly status: 'searched';
  readonly nodes: number;
}

export interface Failure {
  readonly status: 'infeasible' | 'stopped' | 'out-of-memory';
}

export type SolverAnswer<Asked extends SolverRequest = SolverRequest> =
  | Failure
  | (Asked extends LinearRequest ? LinearSolution : SearchEnd);

/** What a search finds on its way: ever better solutions, and bounds. */
export type Finding = { readonly values: Float64Array } | { readonly bound: number };
export type Listener = (finding: Finding) => void;

export type Deadline = Pick<Control, 'secondsLeft' | 'shouldStop' | 'signal'>;

/** Runs HiGHS once, in this thread or in another. */
export type Solver = <Asked extends SolverRequest>(
  request: Asked,
  deadline: Deadline,
  listener?: Listener,
) => Promise<SolverAnswer<Asked>>;

export const OUT_OF_MEMORY =
  'HiGHS ran out of memory: its WebAssembly heap holds 2 GiB at most. ' +
  'Try the decomposition engine, a wider gap or a shorter horizon.';
