export { namePrices } from './compile/prices';
export type { CompiledSource, CompiledStorage } from './compile/resources';
export { valueAt } from './compile/series';
export { splitPeriods } from './compile/split-periods';
export { compile, compiledOnce } from './compile/system';
export type {
  CompiledNode,
  CompiledReserve,
  CompiledTie,
  GroupLimit,
  System,
} from './compile/system';
export type { CompiledUnit } from './compile/unit';
export * from './control';
export * from './features';
export type * from './grid';
export * from './input-error';
export type * from './network';
export * from './plug-ins';
export type * from './problem';
export type * from './resources';
export * from './result';
export type * from './schedule';
export type * from './unit';
export { couplesPeriods, featuresOf } from './features/features-of';
export { resultSchema } from './result-schema';
export { problemSchema } from './validate/problem-schema';
export { validate, type ValidateOptions } from './validate/validate';
export type { Violation } from './verify/audit';
export { type Verdict, verify } from './verify/verify';
