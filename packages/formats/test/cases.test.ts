import { readdirSync, readFileSync } from 'node:fs';
import { examplePath, hasShared, sharedPath } from '@switchcurve/testing';
import { describe, expect, it } from 'vitest';
import { solve } from '../../scheduler/src';
import { readCase, writeCase } from '../src';
import { readCaseAt } from '../src/node';
import { onlyFault } from './helpers';

describe('the examples', () => {
  const FORECASTS = 'island-grid-forecasts.csv';
  const cases = readdirSync(examplePath('.')).filter(
    (name) => name !== 'README.md' && name !== FORECASTS,
  );
  it.each([...cases, '../my-fleet', '../my-fleet.xlsx'])(
    '%s reads without a warning',
    async (name) => {
      expect((await readCaseAt(examplePath(name), { allowNoDemand: true })).warnings).toEqual([]);
    },
  );

  it('have a table of scenarios that its case reads without a warning', async () => {
    const scenarios = { name: FORECASTS, bytes: readFileSync(examplePath(FORECASTS)) };
    const { problem, warnings } = await readCaseAt(examplePath('island-grid'), { scenarios });
    expect([problem.scenarios?.length, warnings]).toEqual([3, []]);
  });

  it('have the same fleet in the workbook as in the folder', async () => {
    const [folder, workbook] = await Promise.all(
      ['../my-fleet', '../my-fleet.xlsx'].map((name) => readCaseAt(examplePath(name))),
    );
    expect(workbook.problem).toEqual(folder.problem);
  });
});

describe.skipIf(!hasShared)('the shared cases (skipped without ../shared)', () => {
  const inShared = (folder: string, pattern: RegExp) =>
    hasShared
      ? readdirSync(sharedPath('cases', folder))
          .filter((name) => pattern.test(name))
          .map((name) => `${folder}/${name}`)
      : [];
  const expected = hasShared
    ? readFileSync(sharedPath('cases', 'as-typed', 'expected.csv'), 'utf8')
    : '';

  it.each(
    expected
      .trim()
      .split(/\r?\n/)
      .slice(1)
      .map((line) => line.split(',')),
  )('as-typed/%s gives its cost or its error', async (name, cost, error) => {
    const reading = readCaseAt(sharedPath('cases', 'as-typed', name));
    if (error) return expect(await onlyFault(reading)).toContain(error);
    const { problem, warnings } = await reading;
    expect([problem.units[0].name, problem.units[2].name, warnings]).toEqual(['Süd 1', '007', []]);
    expect(await solve(problem, { gap: 0 })).toMatchObject({
      status: 'optimal',
      cost: expect.closeTo(Number(cost), 4),
    });
  });

  it.each([
    ...['meriched-1987', 'kazarlis-1996', 'pypsa'].flatMap((folder) => inShared(folder, /^[^.]+$/)),
    ...inShared('matpower', /\.m$/),
    ...inShared('unitcommitment-jl', /\.gz$/),
    // The other PGLib-UC cases differ from these only in their numbers.
    ...['ferc', 'rts_gmlc'].flatMap((system) => inShared(`pglib-uc/${system}`, /\.gz$/).slice(-1)),
  ])('%s is the same problem as JSON and as tables', async (name) => {
    const { problem } = await readCaseAt(sharedPath('cases', name), { allowNoDemand: true });
    for (const to of ['json', 'tables'] as const) {
      const copy = await readCase(await writeCase(problem, to), { allowNoDemand: true });
      expect(copy.problem).toEqual(JSON.parse(JSON.stringify(problem)));
    }
  });
});
