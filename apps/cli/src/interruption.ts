import { EXIT } from './exit-status';
import { complain } from './terminal/output';

/** npm passes a signal on to its child, so one key press can arrive twice. */
const ECHO_MILLISECONDS = 1000;

/** Aborts on Ctrl-C, so that the command can end with what it has. A second Ctrl-C quits. */
export function interruption(signals: readonly NodeJS.Signals[] = ['SIGINT']): AbortSignal {
  const controller = new AbortController();
  let first: number | undefined;
  const interrupt = (): void => {
    if (first === undefined) {
      first = performance.now();
      if (process.stderr.isTTY) complain('Stopping. Press Ctrl-C again to quit at once.');
      controller.abort();
    } else if (performance.now() - first > ECHO_MILLISECONDS) {
      process.exit(EXIT.noSchedule);
    }
  };
  for (const signal of signals) process.on(signal, interrupt);
  return controller.signal;
}
