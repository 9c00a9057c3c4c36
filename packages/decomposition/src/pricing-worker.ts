import { parentPort } from 'node:worker_threads';
import { compile } from '@switchcurve/model';
import type { Assignment } from './node/thread-pool';
import { TaskQueue } from './node/task-queue';
import { SweepBuffer } from './response/sweep-buffer';
import { modelFleet } from './response/fleet';
import { shareFleet } from './scenarios/shared-fleet';
import { SharedResponse } from './scenarios/shared-response';

parentPort?.once('message', ({ problem, scenarios, memory, counters }: Assignment) => {
  const system = compile(problem);
  const systems = scenarios?.map(({ problem, weight }) => ({ system: compile(problem), weight }));
  const units = systems ? shareFleet(systems).units : modelFleet(system);
  const response = systems && new SharedResponse(system.periods, systems.length);
  new TaskQueue(counters).serve(new SweepBuffer(units, system.periods, () => memory, response));
});
