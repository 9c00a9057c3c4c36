import { slicePeriods } from '@switchcurve/model';
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { readCaseAt } from '@switchcurve/formats/node';
import { examplePath, hasShared, sharedPath } from '@switchcurve/testing';
import { describe, expect, it } from 'vitest';
import { solved } from './fleet';

const example = async (name: string) => (await readCaseAt(examplePath(name))).problem;

function sharedTable(...path: string[]) {
  const [header, ...rows] = readFileSync(sharedPath('cases', ...path), 'utf8')
    .trim()
    .split(/\r?\n/)
    .map((line) => line.split(','));
  return rows.map((row) => Object.fromEntries(header.map((column, index) => [column, row[index]])));
}

describe('with default options', () => {
  it.each([
    ['meriched-ten-units', 59_269.71, /optimal/],
    ['meriched-hundred-units', 1_732_612.56, /optimal/],
    ['meriched-ten-units-dynamic', 59_270.38, /optimal|within-gap/],
    ['kazarlis-10', 563_937.69, /optimal|within-gap/],
  ])('%s costs %d', async (name, cost, status) => {
    const result = await solved(await example(name));
    expect(result.cost).toBeCloseTo(cost, 2);
    expect(result.status).toMatch(status);
  });

  it.each([
    ['meriched-ten-units-dynamic', 'analytic'],
    ['kazarlis-20', 'decomposition'],
  ])('the result of %s names %s, which first found its schedule', async (name, engine) => {
    const { cost, stages, modules } = await solved(await example(name));
    const first = stages!.find((stage) => Math.abs((stage.cost ?? 0) - cost) < 0.01);
    expect([modules.engine, first?.engine]).toEqual([engine, engine]);
  });
});

describe.skipIf(!hasShared)('against the shared reference figures (skipped without them)', () => {
  it.each(['ten-units', 'hundred-units'])('every hour of the %s day is optimal', async (name) => {
    const problem = await example(`meriched-${name}`);
    const hours = sharedTable('meriched-1987', `expected-${name}.csv`);
    expect(hours).toHaveLength(24);
    for (const [hour, expected] of hours.entries()) {
      const { cost, stages } = await solved(slicePeriods(problem, hour, hour + 1));
      expect(cost).toBeCloseTo(Number(expected.optimal_cost), 3);
      expect(stages![0].lowerBound).toBeCloseTo(Number(expected.relaxation_bound), 3);
    }
  });

  it.each([
    ['ca/2014-09-01_reserves_3', 0.001],
    ['ferc/2015-01-01_hw', 0.001],
    ['rts_gmlc/2020-07-06', 0.01],
  ])('PGLib-UC %s is within %d, by the library’s own rules', async (name, gap) => {
    const file = sharedPath('cases', 'pglib-uc', `${name}.json.gz`);
    const result = await solved((await readCaseAt(file)).problem, { gap });
    const best = Number(
      sharedTable('pglib-uc', 'reference.csv').find((row) => row.case === name)!.best_known_cost,
    );
    expect(result.gap).toBeLessThanOrEqual(gap);
    expect(result.lowerBound).toBeLessThanOrEqual(best);
    expect(result.modules.engine).toBe('decomposition');

    const folder = mkdtempSync(join(tmpdir(), 'switchcurve-'));
    try {
      writeFileSync(join(folder, 'result.json'), JSON.stringify(result));
      const report = execFileSync(
        process.execPath,
        [realpathSync(sharedPath('tools', 'pglib-check.mjs')), file, join(folder, 'result.json')],
        { encoding: 'utf8' },
      );
      expect(report).toContain(`cost ${result.cost.toFixed(2)}, 0 violations`);
    } finally {
      rmSync(folder, { recursive: true });
    }
  });
});
