export * from '@switchcurve/scheduler';
export * from './common';
