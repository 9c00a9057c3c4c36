export {
  readCase,
  type ReadOptions,
  readResult,
  writeCase,
  writeResult,
} from '@switchcurve/formats';
export * from '@switchcurve/model';
