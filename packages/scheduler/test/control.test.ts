import { readCaseAt } from '@switchcurve/formats/node';
import { hasSchedule, type Progress, slicePeriods, verify } from '@switchcurve/model';
import { examplePath } from '@switchcurve/testing';
import { describe, expect, it } from 'vitest';
import { ENGINES, solve } from '../src/index';
import { solved } from './fleet';

const { problem: day } = await readCaseAt(examplePath('kazarlis-10'));
const problem = slicePeriods(day, 0, 12);

describe.each(ENGINES)('the %s engine', (engine) => {
  it('stops at the gap, and reports only progress on the way', async () => {
    const reports: Progress[] = [];
    const result = await solved(problem, {
      engine,
      gap: 0.05,
      onProgress: (progress) => reports.push(progress),
    });
    expect(result.gap).toBeLessThanOrEqual(0.05);
    expect(result.gap).toBeCloseTo((result.cost - result.lowerBound!) / result.cost, 12);
    expect(result.status).toBe(result.gap! <= 1e-7 ? 'optimal' : 'within-gap');
    expect(reports.at(-1)!.cost / result.cost).toBeCloseTo(1, 6);
    expect(reports.at(-1)!.lowerBound / result.lowerBound!).toBeCloseTo(1, 6);
    reports.slice(1).forEach(({ cost, lowerBound }, before) => {
      expect(cost).toBeLessThanOrEqual(reports[before].cost);
      expect(lowerBound).toBeGreaterThanOrEqual(reports[before].lowerBound);
    });
  });

  it('gives the same schedule twice', async () => {
    const [first, second] = [
      await solved(problem, { engine, gap: 0.05 }),
      await solved(problem, { engine, gap: 0.05 }),
    ];
    expect({ ...second, seconds: 0 }).toEqual({ ...first, seconds: 0 });
  });

  it('returns the best schedule so far when it is cancelled', async () => {
    const cancel = new AbortController();
    let best = Infinity;
    const onProgress = ({ cost }: Progress) => {
      best = cost;
      if (cost < Infinity) cancel.abort();
    };
    const result = await solved(day, { engine, gap: 0, signal: cancel.signal, onProgress });
    expect(result.status).toBe('stopped');
    expect(result.cost).toBeLessThanOrEqual(best * (1 + 1e-9));
    expect(verify(day, result).violations).toEqual([]);
  });

  it.each([
    ['no time', { timeLimitSeconds: 0 }],
    ['a signal that has already fired', { signal: AbortSignal.abort() }],
  ])('claims neither optimal nor infeasible with %s', async (_, options) => {
    const result = await solve(day, { engine, gap: 0, ...options });
    expect(result.status).toBe(hasSchedule(result) ? 'stopped' : 'unknown');
  });
});
