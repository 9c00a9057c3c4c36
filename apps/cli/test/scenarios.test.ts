import { readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { readCaseAt } from '@switchcurve/formats/node';
import { scenarioProblems, type Solved } from '@switchcurve/model';
import { hasShared, sharedPath } from '@switchcurve/testing';
import { strFromU8, unzipSync } from 'fflate';
import { expect, it } from 'vitest';
import { twoUnits, userFolder } from './command';

const FILES = {
  ...twoUnits('case', 90, 90),
  's.csv': 'scenario,hour,demand\nmild,1,80\nmild,2,90\n<cold>,1,90\n<cold>,2,140\n',
};

it('shows and writes each scenario, in every form', async () => {
  const { run, path } = userFolder(FILES);
  const outputs = ['r.json', 'r.csv', 'r.xlsx', 'r.html'].flatMap((file) => ['--out', file]);
  const solved = await run('solve', 'case', '--scenarios', 's.csv', '--uncertainty', ...outputs);
  expect(solved).toMatchObject({ status: 0, stderr: '' });
  expect(solved.stdout).toMatch("The mean forecast's commitment costs 2,430.00");
  expect(solved.stdout).toMatch('Perfect foresight costs 2,420.00, which is 10.00 less.');

  const [head, ...rows] = readFileSync(path('r.csv'), 'utf8')
    .trim()
    .split(/\r?\n/)
    .map((line) => line.split(','));
  const column = (name: string) => rows.map((row) => row[head.indexOf(name)]);
  expect(rows.map(([name]) => name)).toEqual(['mild', 'mild', '<cold>', '<cold>']);
  expect(column('Peak output')).toEqual(['0', '0', '0', '40']);
  expect(column('total cost')).toEqual(['1730', '', '3130', '']);
  const workbook = strFromU8(unzipSync(readFileSync(path('r.xlsx')))['xl/workbook.xml']);
  for (const sheet of ['scenarios', 'output', 'output by scenario', 'prices by scenario'])
    expect(workbook).toContain(`name="${sheet}"`);
  const page = readFileSync(path('r.html'), 'utf8');
  expect(page).toContain('at a cost from 1,730.00 to 3,130.00');
  expect(page).toContain('The range and the mean of demand');
  expect(page).toContain('&lt;cold&gt;');

  const why = ['--result', 'r.json', '--unit', 'Peak', '--period', '2'];
  const { stdout } = await run('explain', 'case', '--scenarios', 's.csv', ...why);
  expect(stdout.replace(/\s+/g, ' ')).toMatch(/runs for scenario "<cold>".* loses 20 .* "mild"/);
});

it.skipIf(!hasShared)(
  'two threads give the schedules of one, which the PGLib-UC checker accepts (needs ../shared)',
  async () => {
    const file = sharedPath('cases', 'pglib-uc', 'rts_gmlc', '2020-07-06.json.gz');
    const table = readFileSync(sharedPath('cases', 'scenarios', 'rts-10.csv'), 'utf8')
      .split('\n')
      .filter((line, index) => index === 0 || /^S[1-6],/.test(line))
      .join('\n');
    const { run } = userFolder({ 's.csv': table });
    const solveOn = async (threads: string): Promise<Solved> => {
      const flags = ['--gap', '1.5%', '--time-limit', '600', '--threads', threads, '--json'];
      return JSON.parse((await run('solve', file, '--scenarios', 's.csv', ...flags)).stdout);
    };
    const result = await solveOn('1');
    expect(result.status).toBe('within-gap');
    expect((await solveOn('2')).scenarios).toEqual(result.scenarios);

    const { checkPglib, readJson } = await import(
      pathToFileURL(sharedPath('tools', 'pglib-check.mjs')).href
    );
    const scenarios = { name: 's.csv', bytes: new TextEncoder().encode(table) };
    const { problem } = await readCaseAt(file, { scenarios });
    for (const [at, { problem: own }] of scenarioProblems(problem).entries()) {
      const day = { ...readJson(file), demand: own.demand };
      for (const { name, minOutput, maxOutput } of own.renewables ?? []) {
        if (!table.includes(name)) continue;
        expect([minOutput ?? 0].flat().every((least) => least === 0)).toBe(true);
        day.renewable_generators[name].power_output_maximum = maxOutput;
      }
      const { cost, violations } = checkPglib(day, result.scenarios![at]);
      expect(violations).toEqual([]);
      expect(cost / result.scenarios![at].cost).toBeCloseTo(1, 8);
    }
  },
);
