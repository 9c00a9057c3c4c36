import { checkBounder, checkDispatcher } from '@switchcurve/conformance';
import { type Bound, createControl, FREE, Interrupted, type Problem } from '@switchcurve/model';
import { describe, expect, it } from 'vitest';
import { highsBounder, highsDispatcher } from '../src';
import { grid, unit } from './problems';

async function allOn(problem: Problem, control = createControl()) {
  const dispatch = await highsDispatcher({ grid }).prepare(problem, control);
  const answer = await dispatch(
    new Uint8Array(problem.units.length * problem.demand.length).fill(1),
  );
  if (answer === 'infeasible') throw new Error('expected a dispatch');
  return answer;
}
const near = (values: number[], digits = 5) => values.map((value) => expect.closeTo(value, digits));

describe('highsDispatcher', () => {
  const steps = [unit('A', 20, 100, 10), unit('B', 0, 100, 30)];

  it('passes the conformance tests', async () => {
    await expect(
      checkDispatcher(highsDispatcher({ grid }), { problems: 15 }),
    ).resolves.toBeUndefined();
  });

  it('runs quadratic units at equal incremental cost', async () => {
    // 10 + 0.02·A = 11 + 0.06·B and A + B = 101
    const units = [
      unit('A', 5, 300, 10, { quadratic: 0.01 }),
      unit('B', 5, 300, 11, { quadratic: 0.03 }),
    ];
    const { output, prices } = await allOn({ demand: [101], units, periodMinutes: 15 });
    expect([...Array.from(output), ...prices.energy]).toEqual(near([88.25, 12.75, 11.765]));
  });

  it('prices the next MWh at a kink, and the last where there is no next', async () => {
    const { prices } = await allOn({ demand: [20, 100, 200], units: steps });
    expect(prices.energy).toEqual(near([10, 30, 30]));
  });

  it('prices each period by itself where a ramp ties them', async () => {
    // One more MWh comes from A in the first hour, but from B in the second.
    const units = [unit('A', 0, 100, 10, { rampUp: 20 }), unit('B', 0, 100, 30)];
    expect((await allOn({ demand: [40, 60], units })).prices.energy).toEqual(near([10, 30]));
  });

  it('prices reserve at what its holder gives up', async () => {
    const reserves = [{ name: 'fast', megawatts: [10, 20, 30], units: ['A'] }];
    const { prices } = await allOn({ demand: [80, 80, 80], units: steps, reserves });
    expect(prices.reserves![0].price).toEqual(near([0, 20, 20]));
  });

  it('never prices load above shedding it', async () => {
    const { prices } = await allOn({
      demand: [0, 50],
      units: [unit('B', 0, 100, 30)],
      shedPrice: 25,
    });
    expect(prices.energy).toEqual(near([25, 25]));
  });

  it('gives a real price where no output can move', async () => {
    expect((await allOn({ demand: [40], units: [unit('A', 40, 40, 12)] })).prices.energy).toEqual([
      12,
    ]);
  });

  it('gives up once told to stop', async () => {
    const control = createControl({ signal: AbortSignal.abort() });
    await expect(allOn({ demand: [50], units: steps }, control)).rejects.toThrow(Interrupted);
  });
});

describe('highsBounder', () => {
  it('passes the conformance tests', async () => {
    await expect(checkBounder(highsBounder({ grid }), { problems: 15 })).resolves.toBeUndefined();
  });

  it('gives the convex hull bound of one hour, with its shares and its price', async () => {
    // At full output A costs 12 per MWh and B 35.
    const units = [
      unit('A', 20, 100, 10, { noLoad: 200 }),
      unit('B', 20, 100, 30, { noLoad: 500 }),
    ];
    const bound = await highsBounder().prepare({ demand: [150], units }, createControl());
    const { lowerBound, share, prices } = (await bound(Int8Array.of(FREE, FREE))) as Bound;
    expect([lowerBound, ...Array.from(share), ...prices!.energy]).toEqual(
      near([1200 + 50 * 35, 1, 0.5, 35]),
    );
    expect(await bound(Int8Array.of(FREE, 0))).toBe('infeasible');
    expect(await bound(Int8Array.of(FREE, 1))).toMatchObject({ lowerBound: expect.closeTo(3200) });
  });
});
