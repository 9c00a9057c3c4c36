import { useEffect, useState } from 'preact/hooks';
import type { Queue } from '../worker/latest-only';

/**
 * What `work` gave for the latest inputs that it finished with. It begins once they have kept still
 * for so many milliseconds. Its fault is thrown here, for the card to show.
 */
export function useLatest<Value>(
  queue: Queue,
  work: (signal: AbortSignal) => Promise<Value>,
  inputs: readonly unknown[],
  pause = 0,
): Value | undefined {
  const [outcome, setOutcome] = useState<{ value?: Value; fault?: unknown }>({});
  useEffect(() => {
    const begin = (): void =>
      queue((signal) =>
        work(signal).then(
          (value) => setOutcome({ value }),
          (fault) => void (signal.aborted || setOutcome({ fault })),
        ),
      );
    const timer = setTimeout(begin, pause);
    return () => clearTimeout(timer);
  }, inputs);
  if (outcome.fault) throw outcome.fault;
  return outcome.value;
}
