import type { Answer, Finding, Job } from '../solver/job';

export interface Request {
  readonly job: Job;
  readonly seconds: number;
}

/** Any number of findings, and then an answer or an error. */
export type Reply =
  | { readonly finding: Finding }
  | { readonly answer: Answer }
  | { readonly error: unknown };
