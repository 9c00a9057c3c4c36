import { parentPort } from 'node:worker_threads';
import { compile } from '@switchcurve/model';
import type { Assignment } from './node/thread-pool';
import { TaskQueue } from './node/task-queue';
import { SweepBuffer } from './response/sweep-buffer';
import { modelFleet } from './response/fleet';

parentPort?.once('message', ({ problem, memory, counters }: Assignment) => {
  const system = compile(problem);
  new TaskQueue(counters).serve(new SweepBuffer(modelFleet(system), system.periods, () => memory));
});
