import { parentPort } from 'node:worker_threads';
import { createControl } from '@switchcurve/model';
import type { Reply, Request } from './node/messages';
import { solveInThread } from './solver/in-thread';

const reply = (message: Reply): void => parentPort?.postMessage(message);

parentPort?.on('message', ({ job, seconds }: Request) => {
  solveInThread(job, createControl({ timeLimitSeconds: seconds }), (finding) =>
    reply({ finding }),
  ).then(
    (answer) => reply({ answer }),
    (error: unknown) => reply({ error }),
  );
});
