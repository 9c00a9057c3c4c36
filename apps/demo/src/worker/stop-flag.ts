/**
 * Tells a worker to stop even while HiGHS blocks it, when no message can arrive. A cross-origin
 * isolated page shares a word of memory. Any other lends the worker a blob URL, which it can read
 * without yielding, and takes the URL back to say stop.
 */
export type StopFlag = Int32Array | string;

/** Browsers log the failed read of a URL, so a plain message gets this long to do the job first. */
const MILLISECONDS_BEFORE_REVOKING = 400;
const MILLISECONDS_BETWEEN_READS = 200;

export function createStopFlag(): StopFlag {
  return crossOriginIsolated
    ? new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT))
    : URL.createObjectURL(new Blob());
}

export function raise(flag: StopFlag): void {
  if (typeof flag !== 'string') Atomics.store(flag, 0, 1);
  else setTimeout(() => URL.revokeObjectURL(flag), MILLISECONDS_BEFORE_REVOKING);
}

/** In the worker: a controller whose signal looks at the flag whenever `aborted` is read. */
export function watch(flag: StopFlag): AbortController {
  const controller = new AbortController();
  const isRaised = typeof flag === 'string' ? revocation(flag) : () => Atomics.load(flag, 0) === 1;
  const isAborted = (): boolean => controller.signal.reason !== undefined;
  Object.defineProperty(controller.signal, 'aborted', {
    get() {
      if (!isAborted() && isRaised()) controller.abort();
      return isAborted();
    },
  });
  return controller;
}

function revocation(url: string): () => boolean {
  let lastRead = performance.now();
  return () => {
    if (performance.now() - lastRead < MILLISECONDS_BETWEEN_READS) return false;
    lastRead = performance.now();
    try {
      const request = new XMLHttpRequest();
      request.open('GET', url, false);
      request.send();
      return false;
    } catch {
      return true;
    }
  };
}
