import { N as NamedBytes } from './read-case-BMCHzeRn.js';
export { C as CaseFormat, R as ReadCase, a as ReadOptions, r as readCase } from './read-case-BMCHzeRn.js';
import { Result, Schedule, Solved, Problem } from '@switchcurve/model';

/** The text as one line that is safe on a terminal: each control character becomes `\u001b` or the like. */
declare function printable(text: string): string;

/** Ours has every field of a `Result`. Another tool's may have only a schedule, or only a status. */
type SavedResult = Result | (Schedule & Partial<Solved>) | {
    readonly status: 'infeasible' | 'unknown';
};
/** A result from JSON, with any further fields that it has. */
declare function readResult(file: NamedBytes): Promise<SavedResult>;

type ResultTarget = 'json' | 'csv' | 'xlsx';
/** JSON holds all of the result, with any further fields, and is the form that `readResult` reads. */
declare function writeResult(result: Result, to: ResultTarget): Promise<Uint8Array>;

type CaseTarget = 'json' | 'tables' | 'xlsx' | 'pglib';
/** The case as one file or, for `tables`, the files of a folder. What a format cannot hold is refused. */
declare function writeCase(problem: Problem, to: CaseTarget): Promise<NamedBytes[]>;

export { type CaseTarget, NamedBytes, type ResultTarget, type SavedResult, printable, readResult, writeCase, writeResult };
