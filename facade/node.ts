export {
  readCase,
  type ReadOptions,
  readResult,
  writeCase,
  writeResult,
} from '@switchcurve/formats';
export { readCaseAt } from '@switchcurve/formats/node';
export * from '@switchcurve/model';
export * from '@switchcurve/scheduler/node';
