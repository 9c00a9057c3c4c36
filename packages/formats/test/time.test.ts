import { describe, expect, it } from 'vitest';
import { readCase, writeCase } from '../src';
import { onlyFault, readWith } from './helpers';

const read = (labels: string[], header = 'hour', tables = {}) =>
  readWith({
    demand: `${header},demand\n${labels.map((label) => `${label},50\n`).join('')}`,
    ...tables,
  });
const on = (date: string, hours: number[]) => hours.map((hour) => `${date} ${hour}:00`);
const count = (from: number, to: number) =>
  Array.from({ length: to - from + 1 }, (_, index) => from + index);

describe('hours', () => {
  it.each([
    [['0', '1', '2']],
    [['HE01', 'HE02', 'HE03']],
    [['22:00', '23:00', '00:00']],
    [['23:00', '24:00', '01:00']],
    [['11 AM', '12 PM', '1 PM']],
    [['2026-12-31T23:00:00Z', '2027-01-01T00:00:00Z', '2027-01-01T01:00:00Z']],
    [['01.02.2026 23:00', '02.02.2026 00:00', '02.02.2026 01:00']],
    [['2/1/26 11:00 PM', '2/2/26 12:00 AM', '2/2/26 1:00 AM']],
    [['31-Jan-2026 23:00', '01-Feb-2026', '01-Feb-2026 01:00']],
  ])('may be %j', async (labels) => {
    const { problem, warnings } = await read(labels);
    expect([problem.demand.length, problem.periodMinutes, warnings]).toEqual([3, undefined, []]);
  });

  it('may start again on each date', async () => {
    const labels = ['2026-01-15', '2026-01-16'].flatMap((date) =>
      count(1, 24).map((hour) => `${date},${hour}`),
    );
    expect((await read(labels, 'date,hour')).problem.demand).toHaveLength(48);
    expect(await onlyFault(read(labels.toSpliced(23, 1), 'date,hour'))).toContain(
      'a row is missing',
    );
  });

  it.each([
    [['00:00', '00:15', '00:30'], 15],
    [['0', '0.5', '1'], 30],
    [['00:00-00:15', '00:15-00:30', '00:30-00:45'], 15],
    [['2026-01-15 00:00-00:15', '2026-01-15 00:15-00:30'], 15],
    [['15.01.2026 23:30 - 16.01.2026 00:00', '16.01.2026 00:00 - 16.01.2026 00:30'], 30],
    [['2026-01-15 04:30-05:00', '2026-01-15 05:00-05:00'], 30],
    [['2026-01-15 23:55', '2026-01-16 00:00'], 5],
  ])('set the period length from %j', async (labels, minutes) => {
    expect((await read(labels)).problem.periodMinutes).toBe(minutes);
  });

  it('must agree with a stated period length', async () => {
    const settings = 'setting,value\nperiod_minutes,30\n';
    expect((await read(['1', '2'], 'period', { settings })).problem.periodMinutes).toBe(30);
    expect(await onlyFault(read(['00:00', '00:15'], 'time', { settings }))).toContain(
      '15 minutes apart',
    );
  });

  it.each([
    [['1', '2', '4'], /row 4, column hour: hour 4 follows hour 2: a row is missing/],
    [['1', '2', '2', '3'], /row 4, .*repeated/],
    [['2', '3'], /first hour is 2; expected 0 or 1/],
    [['1', 'two'], /row 3, .*found "two"/],
    [['1', ''], /row 3, .*found ""/],
    [['00:00', '01:00', '01:30', '02:30'], /expected a step of 60 minutes/],
    [['2026-02-01 00:00', '2026-02-03 00:00'], /step in minutes must be at most 1440, but is 2880/],
    [['2026-02-28 23:00', '2026-02-29 00:00'], /found "2026-02-29 00:00"/],
  ])('are refused as %j', async (labels, cause) => {
    expect(await onlyFault(read(labels))).toMatch(cause);
  });
});

describe('a change of the clocks', () => {
  it.each([
    ['2026-03-29', [0, 1, ...count(3, 23)]],
    ['2026-03-08', [0, 1, ...count(3, 23)]],
    ['2026-10-25', [0, 1, 2, ...count(2, 23)]],
    ['2026-11-01', [0, 1, ...count(1, 23)]],
    ['2026-10-04', [0, 1, ...count(3, 23)]],
  ])('gives %s a period for each row, and says so', async (date, hours) => {
    const { problem, warnings } = await read(on(date, hours));
    expect(problem.demand).toHaveLength(hours.length);
    expect(warnings).toEqual([expect.stringContaining(`a day of ${hours.length} hours`)]);
  });

  it('is read in quarter hours, and in numbered hours', async () => {
    const quarters = ['02:30', '02:45', '02:00', '02:15'].map((time) => `2026-10-25 ${time}`);
    expect((await read(quarters)).problem.periodMinutes).toBe(15);
    const numbered = [...count(1, 25).map((hour) => `2026-11-01,${hour}`), '2026-11-02,1'];
    expect((await read(numbered, 'date,hour')).problem.demand).toHaveLength(26);
  });

  it('needs no word where the offsets are given', async () => {
    const { problem, warnings } = await read([
      '2026-10-25T02:00+02:00',
      '2026-10-25T02:00+01:00',
      '2026-10-25T03:00+01:00',
    ]);
    expect([problem.demand.length, warnings]).toEqual([3, []]);
  });

  it.each([
    ['on another date', on('2026-01-15', [0, 1, 3, 4])],
    ['at another time', on('2026-03-29', [12, 13, 15, 16])],
    ['the wrong way', on('2026-03-08', [0, 1, 1, 2])],
    ['twice', on('2026-10-25', [0, 1, 2, 2, 2, 3])],
  ])('does not excuse a jump %s', async (_, labels) => {
    expect(await onlyFault(read(labels))).toMatch(/missing|repeated/);
  });
});

describe("a table's times", () => {
  it.each([
    [['1', '2'], undefined],
    [
      ['0', '1'],
      [0, 1],
    ],
    [
      ['0', '0.5'],
      [0, 0.5],
    ],
    [
      ['11 PM', '12 AM'],
      ['23:00', '00:00'],
    ],
    [
      ['7/14/2026 11:00 PM', '7/15/2026 12:00 AM'],
      ['2026-07-14T23:00', '2026-07-15T00:00'],
    ],
    [
      ['01.02.2026 00:00', '01.02.2026 00:15'],
      ['2026-02-01T00:00', '2026-02-01T00:15'],
    ],
    [
      ['2026-07-14 23:00+02:00', '2026-07-15 00:00+02:00'],
      ['2026-07-14T23:00+02:00', '2026-07-15T00:00+02:00'],
    ],
    [
      ['2026-07-14T23:00:00Z', '2026-07-15T00:00:00Z'],
      ['2026-07-14T23:00:00Z', '2026-07-15T00:00:00Z'],
    ],
    [
      ['2026-07-14,1', '2026-07-14,2'],
      ['2026-07-14T00:00', '2026-07-14T01:00'],
    ],
    [
      ['2026-07-14,0', '2026-07-14,1'],
      ['2026-07-14T00:00', '2026-07-14T01:00'],
    ],
  ])('%j are kept, and survive being written as tables', async (labels, times) => {
    const { problem, warnings } = await read(
      labels,
      labels[0].includes(',') ? 'date,hour' : 'hour',
    );
    expect([problem.times, warnings]).toEqual([times, []]);
    const cost = [0, 1].map((extra) => ({
      kind: 'piecewise',
      points: [
        [10, extra],
        [100, 900],
      ],
    }));
    const varied = { ...problem, units: [{ ...problem.units[0], cost, available: [100, 50] }] };
    for (const form of ['tables', 'xlsx']) {
      const copy = (await readCase(await writeCase(varied, form))).problem;
      expect(copy.units).toEqual(varied.units);
      expect(copy.times).toEqual(times?.map((time) => time.replace?.(':00Z', 'Z') ?? time));
    }
  });

  it('say so where the day and the month could be swapped', async () => {
    const { problem, warnings } = await read(['3/4/2026 1:00 AM', '3/4/2026 2:00 AM']);
    expect(problem.times[0]).toBe('2026-03-04T01:00');
    expect(warnings).toEqual([expect.stringContaining('could also mean 2026-04-03T01:00')]);
  });
});
