import type { SolverAnswer, Finding, SolverRequest } from '../solver/request';

export interface WorkerRequest {
  readonly request: SolverRequest;
  readonly seconds: number;
}

/** Any number of findings, and then an answer or an error. */
export type WorkerReply =
  | { readonly finding: Finding }
  | { readonly answer: SolverAnswer }
  | { readonly error: unknown };
