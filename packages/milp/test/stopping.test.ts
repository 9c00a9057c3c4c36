import { createControl, type Engine, relativeGap } from '@switchcurve/model';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { highsEngine as inWorker } from '../dist/node.js';
import { highsDispatcher, highsEngine } from '../src';
import { expectVerified, hardDay, solve } from './problems';

const problem = hardDay(10, 8);
const easy = hardDay(3, 2);

/** Calls back once there is a schedule and a bound. */
const whenUnderWay = (act: () => void) => ({
  onProgress: ({ cost, lowerBound }) => void (Number.isFinite(cost - lowerBound) && act()),
});

function expectUnfinished({ incumbent, lowerBound }: Awaited<ReturnType<Engine['solve']>>) {
  expectVerified(problem, incumbent);
  expect(relativeGap(incumbent!.cost, lowerBound)).toBeGreaterThan(1e-6);
  expect(lowerBound).toBeGreaterThan(0);
}

// These come first, while the heap is still small.
describe('out of memory', () => {
  afterEach(() => vi.restoreAllMocks());
  const fillTheHeap = () =>
    vi.spyOn(WebAssembly.Memory.prototype, 'grow').mockImplementation(() => {
      throw new RangeError('full');
    });
  const large = hardDay(250, 48);

  it('warns, keeps the schedule that it has, and solves the next problem', async () => {
    const { incumbent } = await solve(easy);
    fillTheHeap();
    const known = { ...incumbent!, commitment: new Uint8Array(250 * 48).fill(1) };
    const outcome = await highsEngine().solve(large, createControl(), { incumbent: known });
    expect(outcome).toEqual({
      incumbent: known,
      lowerBound: -Infinity,
      warnings: [expect.stringMatching(/out of memory/)],
    });
    expect((await solve(easy)).incumbent).toEqual(incumbent);
  });

  it('is a clear error from the dispatcher', async () => {
    fillTheHeap();
    const dispatch = await highsDispatcher().prepare(
      { ...large, demand: large.demand.map(() => 20_000) },
      createControl(),
    );
    await expect(dispatch(new Uint8Array(250 * 48).fill(1))).rejects.toThrow(/out of memory/);
  });
});

describe('stopping early', () => {
  it('returns the best schedule when time runs out', async () => {
    let isLate = false;
    const control = {
      ...createControl(whenUnderWay(() => (isLate = true))),
      shouldStop: () => isLate,
    };
    expectUnfinished(await highsEngine().solve(problem, control));
  });

  it('proves nothing with no time at all', async () => {
    expect(await solve(problem, { timeLimitSeconds: 0 })).toEqual({ lowerBound: -Infinity });
  });

  it('stops at the node limit, at the same schedule every time', async () => {
    const once = () => highsEngine({ maxNodes: 1 }).solve(hardDay(6, 6), createControl());
    const [first, second] = [await once(), await once()];
    expect(first.lowerBound).toBeLessThan(first.incumbent!.cost);
    expect(second).toEqual(first);
  });
});

describe('in a worker thread', () => {
  it('hears a cancellation from the event loop, and solves again afterwards', async () => {
    const cancel = new AbortController();
    const options = whenUnderWay(() => setImmediate(() => cancel.abort()));
    expectUnfinished(
      await inWorker().solve(problem, createControl({ ...options, signal: cancel.signal })),
    );

    const { signal } = new AbortController();
    expect(await inWorker().solve(easy, createControl({ signal }))).toEqual(await solve(easy));
  });
});
