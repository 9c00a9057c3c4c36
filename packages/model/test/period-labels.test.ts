import { expect, it } from 'vitest';
import { periodLabels, validate, verify } from '../src';

const NIGHT = ['2026-07-14T23:00:00', '2026-07-15T00:00:00', '2026-07-15T01:00:00'];
const cost = { kind: 'quadratic', noLoad: 0, linear: 1, quadratic: 0 };
const problem = (times) => ({
  times,
  demand: [5, 5, 5],
  units: [{ name: 'A', minOutput: 0, maxOutput: 9, cost }],
});

it.each([
  [{}, 'in period 2', 'in periods 2 to 3'],
  [{ times: [0, 1, 2] }, 'in hour 1', 'in hours 1 to 2'],
  [{ times: [0, 1, 2], periodMinutes: 15 }, 'in interval 1', 'in intervals 1 to 2'],
  [{ times: NIGHT }, 'at 2026-07-15 00:00', 'from 2026-07-15 00:00 to 01:00'],
  [{ times: ['02:00', '02:00', '03:00'] }, 'at 02:00 (period 2)', 'from 02:00 (period 2) to 03:00'],
])('names the periods of %j', (given, one, two) => {
  const { during } = periodLabels(given);
  expect([during(1), during(1, 2)]).toEqual([one, two]);
});

it('finds a period by its time, its date or its hour, and by nothing looser', () => {
  const asked = ['2026-07-15T01:00', '2026-07-15 01:00:00', '2026-07-15', '2026', '2026-07-1'];
  expect(asked.map(periodLabels({ times: NIGHT }).find)).toEqual([2, 2, 1, undefined, undefined]);
  expect(['0', 'hour 2', 'h3'].map(periodLabels({ times: [0, 1, 2] }).find)).toEqual([
    0,
    2,
    undefined,
  ]);
});

it('refuses times that are too few, mixed or no times, and warns of a forgotten period length', () => {
  expect(() => validate(problem([0, 1]))).toThrow('times must have a value for each of the 3');
  expect(() => validate(problem([0, 1, '02:00']))).toThrow('same kind');
  expect(() => validate(problem([0, 1, 'noon']))).toThrow('must be an ISO 8601 time');
  const quarters = ['00', '15', '30'].map((minute) => `2026-07-15T00:${minute}`);
  expect(validate(problem(quarters)).warnings).toEqual([
    expect.stringContaining('15 minutes apart'),
  ]);
});

it("faults and violations use the problem's times", () => {
  expect(() => validate({ ...problem(NIGHT), demand: [5, 'x', 5] })).toThrow('at 2026-07-15 00:00');
  const schedule = { units: [{ name: 'A', on: [1, 1, 1], output: [5, 4, 5] }] };
  expect(verify(problem([0, 1, 2]), schedule).violations[0].message).toMatch(/in hour 1$/);
});
