import readXlsx from 'read-excel-file/universal';
import { describe, expect, it } from 'vitest';
import { readResult, writeResult } from '../src';
import { fixture } from './fixtures';
import { file, onlyFault, textOf } from './helpers';

const solved = fixture('result-solved').content;
const infeasible = fixture('result-infeasible').content;
const read = (json: unknown) => readResult(file('result.json', JSON.stringify(json)));

describe('a result in JSON', () => {
  it.each(['result-solved', 'result-infeasible'])(
    'opens as the frozen version-1 %s',
    async (name) => {
      const { saved, content } = fixture(name);
      expect(await readResult(saved)).toEqual(content);
    },
  );

  it('is written with its version, and keeps further fields', async () => {
    const result = { ...solved, settlement: [{ name: 'Steam', makeWhole: 0 }] };
    const bytes = await writeResult(result, 'json');
    expect(JSON.parse(textOf(bytes))).toEqual({
      format: 'switchcurve-result',
      version: 1,
      ...result,
    });
    expect(await readResult(file('result.json', bytes))).toEqual(result);
  });

  it.each([
    { units: solved.units },
    { status: 'optimal', cost: 1, units: solved.units, modules: { engine: 'theirs' } },
    { status: 'infeasible', causes: [{ period: 1, message: 'Too little' }] },
  ])('may come from another tool', async (result) => {
    expect(await read(result)).toEqual(result);
  });

  it.each([
    [{ ...solved, version: 2 }, /version 2/],
    [{ status: 'optimal' }, /result\.json, units: expected array/],
    [
      { units: [{ name: 'A', on: [1], output: ['5'] }] },
      /units\[0\]\.output\[0\]: expected number/,
    ],
    [{ ...solved, status: 'fine' }, /status/],
    [[], /JSON object/],
  ])('is refused with the place of its fault', async (json, cause) => {
    expect(await onlyFault(read(json))).toMatch(cause);
  });
});

describe('a result in a spreadsheet', () => {
  it('has a CSV row for each period, and no formula', async () => {
    const { status, cost, lowerBound, gap, seconds, modules, units } = solved;
    const result = {
      status,
      cost,
      lowerBound,
      gap,
      seconds,
      modules,
      units,
      prices: { energy: [18.8, -4] },
    };
    expect(textOf(await writeResult(result, 'csv'))).toBe(
      "period,Steam output,'=1+1 output,Steam on,'=1+1 on,energy price\n1,80,0,1,0,18.8\n2,110.5,20,1,1,-4\n",
    );
  });

  it('lists the causes where there is no schedule', async () => {
    expect(textOf(await writeResult(infeasible, 'csv'))).toContain(
      'infeasible,2,demand,"Steam; Gas",30,Demand is 30 MW above capacity',
    );
  });

  it('has a sheet for each kind of series', async () => {
    const sheets = await readXlsx(new Blob([await writeResult(solved, 'xlsx')]));
    const byName = Object.fromEntries(sheets.map(({ sheet, data }) => [sheet, data]));
    expect(Object.keys(byName).join()).toBe(
      'summary,output,commitment,renewables,storage,flexible_loads,ties,shed,shortfalls,recoveries,prices',
    );
    expect(byName.summary).toContainEqual(['cost', 4210.5]);
    expect(byName.output).toEqual([
      ['period', 'Steam', '=1+1'],
      [1, 80, 0],
      [2, 110.5, 20],
    ]);
  });
});
