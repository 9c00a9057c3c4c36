import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { curveValue, runningCurve, startCostAfter } from '@switchcurve/cost-models';
import { hasShared, sharedPath } from '@switchcurve/testing';
import { afterAll, describe, expect, it } from 'vitest';
import { readCase } from '../../src';
import { readCaseAt } from '../../src/node';
import { optimum } from './helpers';
import { rtsFiles } from './samples';

type Files = Record<string, string | undefined>;

const read = (changes: Files = {}, options = {}) =>
  readCase(
    Object.entries({ ...rtsFiles, ...changes }).flatMap(([name, text]) =>
      text === undefined ? [] : { name, bytes: new TextEncoder().encode(text) },
    ),
    options,
  );
const replaced = (file: keyof typeof rtsFiles, text: string, by: string) => ({
  [file]: rtsFiles[file].replace(text, by),
});

describe('the SourceData of RTS-GMLC', () => {
  it("turns a unit's heat rates, start heats and emissions into ours", async () => {
    const { problem, format } = await read();
    expect(format).toBe('rts-gmlc');
    expect(problem.units).toEqual([
      {
        name: 'coal',
        bus: '1',
        fuelType: 'Coal',
        minOutput: 20,
        maxOutput: 100,
        // 12 MMBtu/MWh on average at 20 MW, and 8 for each MWh more.
        cost: {
          kind: 'heat-rate',
          fuelPrice: 2,
          fuel: {
            kind: 'piecewise',
            points: [
              [20, 240],
              [100, 880],
            ],
          },
        },
        // It stays off for 4 hours, so it never starts hot.
        startCost: {
          kind: 'stepped',
          steps: [
            { afterHours: 3, cost: 2 * 50 + 7 },
            { afterHours: 9, cost: 2 * 80 + 7 },
          ],
        },
        minDownHours: 4,
        rampUp: 120,
        rampDown: 120,
        fuelEmissionRates: { CO2: expect.closeTo(0.0907185, 6) },
      },
    ]);
  });

  it("shares an area's load among its buses, and finds each series whatever its letter case", async () => {
    const { problem } = await read();
    expect(problem).toMatchObject({
      times: ['2020-07-06T00:00', '2020-07-06T01:00'],
      demand: [80, 100],
      renewables: [{ name: 'wind', maxOutput: [10, 30] }],
      storage: [
        {
          name: 'cell',
          maxLevel: 20,
          initialLevel: 10,
          minFinalLevel: 10,
          maxCharge: 5,
          chargeEfficiency: 0.8,
        },
      ],
      links: [{ name: 'DC1', from: '1', to: '2', limit: 15 }],
      reserves: [
        {
          megawatts: [3, 4],
          direction: 'down',
          responseMinutes: 5,
          area: '1',
          units: ['coal', 'wind'],
        },
      ],
      network: {
        buses: [{ demand: [20, 25], x: -113, y: 33 }, { demand: [60, 75] }],
        lines: [{ limit: 90 }],
      },
    });
    // The coal unit makes 70 MW in both hours, and burns 640 MMBtu in each.
    expect((await optimum(problem)).cost).toBeCloseTo(2 * 640 * 2, 5);
  });

  it('takes a part of the days, and says what it assumes', async () => {
    const { problem, warnings } = await read({}, { from: '2020-07-06 01:00', hours: 1 });
    expect(problem.demand).toEqual([100]);
    expect(warnings).toEqual([expect.stringContaining('the first period is free')]);
  });

  it.each<[string, Files]>([
    ['"../series/WIND/wind.csv" is not with the case', { 'series/Wind/wind.csv': undefined }],
    ['gen.csv: is missing', { 'SourceData/gen.csv': undefined }],
    ['wind.csv: does not cover the same periods', replaced('series/Wind/wind.csv', '6,2,', '7,2,')],
    ['wind.csv: lacks the column "wind"', replaced('series/Wind/wind.csv', 'wind', 'gale')],
    ['wind.csv, row 3: expected a date', replaced('series/Wind/wind.csv', '6,2,', '6,x,')],
    ['branch.csv: lacks the column "X"', replaced('SourceData/branch.csv', 'X', 'Y')],
    [
      'gen.csv, row 2, column "HR_avg_0": expected a number',
      replaced('SourceData/gen.csv', '12000', 'NA'),
    ],
  ])('refuses: %s', (fault, changes) => expect(read(changes)).rejects.toThrow(fault));

  const root = mkdtempSync(join(tmpdir(), 'rts-'));
  afterAll(() => rmSync(root, { recursive: true }));
  const onDisk = (folder: string, files: Record<string, string>) => {
    for (const [name, text] of Object.entries(files)) {
      mkdirSync(dirname(join(root, folder, name)), { recursive: true });
      writeFileSync(join(root, folder, name), text);
    }
    return readCaseAt(join(root, folder, 'SourceData'));
  };

  it("follows the pointers on a disk, but not out of the folder's parent", async () => {
    expect((await onDisk('near', rtsFiles)).problem).toEqual((await read()).problem);
    const away = replaced(
      'SourceData/timeseries_pointers.csv',
      '../series/WIND',
      '../../near/series/Wind',
    );
    await expect(onDisk('far', { ...rtsFiles, ...away })).rejects.toThrow('is not with the case');
  });

  it.skipIf(!hasShared)("agrees with PGLib-UC's day from the same data", async () => {
    const source = sharedPath('cases', 'rts-gmlc', 'RTS_Data', 'SourceData');
    const ours = (await readCaseAt(source, { from: '2020-07-06', hours: 48 })).problem;
    const theirs = (
      await readCaseAt(sharedPath('cases', 'pglib-uc', 'rts_gmlc', '2020-07-06.json.gz'))
    ).problem;
    const close = (values: unknown) =>
      (values as number[]).map((value) => expect.closeTo(value, 1));
    expect(ours.demand).toEqual(close(theirs.demand));
    expect([ours.units.length, ours.reserves?.length, ours.network?.lines.length]).toEqual([
      73, 7, 120,
    ]);

    const winds = theirs.renewables!.filter(({ name }) => name.includes('WIND'));
    expect(winds).toHaveLength(4);
    for (const { name, maxOutput } of winds)
      expect(ours.renewables!.find((each) => each.name === name)!.maxOutput).toEqual(
        close(maxOutput),
      );

    for (const unit of ours.units) {
      const other = theirs.units.find(({ name }) => name === unit.name)!;
      const costs = ({ cost, startCost, minDownHours }: typeof unit) => [
        ...[unit.minOutput, unit.maxOutput].map((output) =>
          curveValue(runningCurve(cost, 0), output as number),
        ),
        ...[0, 10, 100].map((more) => startCostAfter(startCost, Math.ceil(minDownHours!) + more)),
      ];
      const expected = costs(other);
      costs(unit).forEach((cost, index) =>
        expect(Math.abs(cost / expected[index] - 1)).toBeLessThan(0.011),
      );
    }
  });
});
