export type { NamedBytes } from './named-bytes';
export { printable } from './printable';
export { type CaseFormat, readCase, type ReadCase, type ReadOptions } from './read-case';
export { readResult, type SavedResult } from './results/read-result';
export type { SettledResult } from './results/result-tables';
export { type ResultTarget, writeResult } from './results/write-result';
export { type CaseTarget, writeCase } from './write-case';
