import { describe, expect, it } from 'vitest';
import { falseClaims } from '../src/claims';
import { twoUnits, userFolder } from './command';

const schedule = (output: number) => [
  { name: 'Base', on: [1], output: [output] },
  { name: 'Peak', on: [0], output: [0] },
];
const result = {
  status: 'optimal',
  cost: 605,
  lowerBound: 605,
  gap: 0,
  seconds: 0,
  units: schedule(60),
  prices: { energy: [10] },
  modules: { engine: 'e', dispatcher: 'd', bounder: 'b' },
} as const;

describe('verify', () => {
  it.each([
    ['accepts a true result', result, 0, '605.00'],
    ["accepts another tool's bare schedule", { units: schedule(60) }, 0, '605.00'],
    [
      'rejects a schedule that misses the demand',
      { ...result, units: schedule(59) },
      3,
      'period 1',
    ],
    ['rejects a wrong cost', { ...result, cost: 604 }, 3, 'claims a cost of 604.00'],
    ['refuses what is not a result', { units: 7 }, 2, 'r.json'],
  ])('%s', async (_, claimed, expected, mention) => {
    const { run } = userFolder({ ...twoUnits('day', 60), 'r.json': JSON.stringify(claimed) });
    const { status, stdout, stderr } = await run('verify', 'day', 'r.json');
    expect(stdout + stderr).toContain(mention);
    expect(status).toBe(expected);
  });

  it.each([
    [{ lowerBound: 605.01 }, ['lower-bound']],
    [{ lowerBound: 600 }, ['status']],
    [{ status: 'infeasible' }, ['status']],
    [{ status: 'within-gap', lowerBound: 600, gap: 0.001 }, ['gap']],
    [{ status: 'within-gap', lowerBound: 600, gap: 0.0083 }, []],
    [{ status: 'stopped', lowerBound: null, gap: null }, []],
    [{ cost: 605.0001 }, []],
  ] as const)('holds the claims %j against the true cost', (claims, expected) => {
    const violations = falseClaims({ ...result, ...claims }, 605);
    expect(violations.map(({ constraint }) => constraint)).toEqual(expected);
  });
});
