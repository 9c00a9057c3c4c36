import type { Highs } from 'highs';

let runtime: Promise<Highs> | undefined;

async function loadHighs(): Promise<Highs> {
  try {
    const { default: load } = await import('highs');
    return await load();
  } catch (cause) {
    runtime = undefined;
    throw new Error(`HiGHS could not be loaded: ${(cause as Error).message}`, { cause });
  }
}

/** Does some work with this thread's HiGHS, which is loaded on first use. */
export async function withHighs<Answer>(
  work: (highs: Highs) => Answer,
): Promise<Answer | { status: 'out-of-memory' }> {
  const loading = (runtime ??= loadHighs());
  const highs = await loading;
  if (loading !== runtime) return withHighs(work);
  try {
    return work(highs);
  } catch (error) {
    // Whatever was thrown left HiGHS halfway, so the next work gets a new one, with an empty heap.
    runtime = undefined;
    if (isOutOfMemory(error)) return { status: 'out-of-memory' };
    throw error;
  }
}

/** A failed allocation aborts the WebAssembly instance. */
function isOutOfMemory(error: unknown): boolean {
  return error instanceof Error && /^Aborted\(|allocat|out of memory/i.test(error.message);
}
