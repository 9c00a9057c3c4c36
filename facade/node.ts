export { readCaseAt } from '@switchcurve/formats/node';
export * from '@switchcurve/scheduler/node';
export * from './common';
