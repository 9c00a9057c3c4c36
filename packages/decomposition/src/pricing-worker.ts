import { parentPort } from 'node:worker_threads';
import { compile } from '@switchcurve/model';
import type { Assignment } from './node/helpers';
import { Shift } from './node/shift';
import { Board } from './response/board';
import { modelFleet } from './response/fleet';

parentPort?.once('message', ({ problem, buffer, counters }: Assignment) => {
  const system = compile(problem);
  new Shift(counters).help(new Board(modelFleet(system), system.periods, () => buffer));
});
