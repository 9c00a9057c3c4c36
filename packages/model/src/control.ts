/** The best cost and bound so far. Either is infinite until there is one. */
export interface Progress {
  readonly cost: number;
  readonly lowerBound: number;
  readonly seconds: number;
}

/** When a solve should stop, and whom it tells of its progress. */
export interface ControlOptions {
  /** The relative gap at which to stop. Default 0. */
  readonly gap?: number;
  /** Default none. */
  readonly timeLimitSeconds?: number;
  readonly signal?: AbortSignal;
  readonly onProgress?: (progress: Progress) => void;
}

/** How far a solve should go, and its line to whoever is waiting for it. */
export interface Control {
  readonly gap: number;
  readonly signal?: AbortSignal;
  secondsLeft(): number;
  /** Whether time has run out or the solve was cancelled. */
  shouldStop(): boolean;
  /** Lets the event loop turn now and then, so that a cancellation can arrive. Await it often. */
  pause(): Promise<void> | undefined;
  /** Offers a cost or a bound for the whole problem. Only improvements are passed on. With neither, it says that work is under way. */
  report(found: { readonly cost?: number; readonly lowerBound?: number }): void;
}

/** Thrown by a step that was told to stop and has no answer to give. Engines catch it. */
export class Interrupted extends Error {
  override readonly name = 'Interrupted';
}

const MILLISECONDS_BETWEEN_PAUSES = 100;

/** A control for one solve. Its clock starts now. */
export function createControl(options: ControlOptions = {}): Control {
  const { gap = 0, timeLimitSeconds = Infinity, signal, onProgress } = options;
  const began = performance.now();
  const seconds = (): number => (performance.now() - began) / 1000;
  let paused = began;
  let best = { cost: Infinity, lowerBound: -Infinity };

  return {
    gap,
    signal,
    secondsLeft: () => Math.max(0, timeLimitSeconds - seconds()),
    shouldStop: () => signal?.aborted === true || seconds() >= timeLimitSeconds,
    pause() {
      if (performance.now() - paused < MILLISECONDS_BETWEEN_PAUSES) return undefined;
      paused = performance.now();
      return new Promise((resume) => setTimeout(resume));
    },
    report({ cost = Infinity, lowerBound = -Infinity }) {
      if (!(cost < best.cost || lowerBound > best.lowerBound)) return;
      best = { cost: Math.min(cost, best.cost), lowerBound: Math.max(lowerBound, best.lowerBound) };
      onProgress?.({ ...best, seconds: seconds() });
    },
  };
}
