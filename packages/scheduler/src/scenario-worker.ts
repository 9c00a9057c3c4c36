import { on } from 'node:events';
import { type MessagePort, parentPort, workerData } from 'node:worker_threads';
import { compiledOnce, createControl, type Problem, scenarioProblems } from '@switchcurve/model';
import type { Reply, Round } from './node/scenario-threads';
import { PORTABLE } from './platform';
import { dispatchScenario } from './scenarios/dispatch';

const port = parentPort as MessagePort;
const scenarios = scenarioProblems(workerData as Problem).map(({ problem }) =>
  compiledOnce(problem),
);

async function serve(): Promise<void> {
  for await (const [message] of on(port, 'message') as AsyncIterable<[Round]>) {
    const { round, commitments, claimed, seconds } = message;
    const control = createControl({ timeLimitSeconds: seconds });
    for (let scenario; (scenario = Atomics.add(claimed, 0, 1)) < commitments.length; ) {
      const served = await dispatchScenario(
        PORTABLE,
        scenarios[scenario],
        commitments[scenario],
        control,
      );
      port.postMessage({ round, scenario, served } satisfies Reply);
    }
  }
}

void serve();
