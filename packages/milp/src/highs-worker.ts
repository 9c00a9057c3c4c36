import { parentPort } from 'node:worker_threads';
import { createControl } from '@switchcurve/model';
import type { WorkerReply, WorkerRequest } from './node/messages';
import { solveInThread } from './solver/in-thread';

const reply = (message: WorkerReply): void => parentPort?.postMessage(message);

parentPort?.on('message', ({ request, seconds }: WorkerRequest) => {
  solveInThread(request, createControl({ timeLimitSeconds: seconds }), (finding) =>
    reply({ finding }),
  ).then(
    (answer) => reply({ answer }),
    (error: unknown) => reply({ error }),
  );
});
