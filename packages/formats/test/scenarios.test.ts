import { InputError, validate } from '@switchcurve/model';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { readCase, writeCase } from '../src/index';

const file = (name: string, text: string) => ({ name, bytes: new TextEncoder().encode(text) });
const problem = {
  demand: [50, 60],
  units: [
    {
      name: 'G',
      minOutput: 0,
      maxOutput: 100,
      cost: { kind: 'quadratic', noLoad: 0, linear: 10, quadratic: 0 },
      quickStart: true,
    },
  ],
  renewables: [{ name: 'Wind', maxOutput: 10 }],
} as const;
const TABLE =
  'scenario,hour,demand,weight,Wind\nA,2,61,3,6\nA,1,51,3,5\nB,1,40.5,1,0\nB,2,45,1,1\n';
const SCENARIOS = [
  { name: 'A', weight: 3, demand: [51, 61], renewables: [{ name: 'Wind', maxOutput: [5, 6] }] },
  { name: 'B', weight: 1, demand: [40.5, 45], renewables: [{ name: 'Wind', maxOutput: [0, 1] }] },
];
const read = async (table: string) =>
  (await readCase(await writeCase(problem, 'json'), { scenarios: file('s.csv', table) })).problem;

it('reads a table of scenarios beside a case, or among its tables', async () => {
  expect((await read(TABLE)).scenarios).toEqual(SCENARIOS);
  const tables = [...(await writeCase(problem, 'tables')), file('scenarios.csv', TABLE)];
  expect((await readCase(tables)).problem).toMatchObject({ ...problem, scenarios: SCENARIOS });
});

it('reads hours that a data frame has written with a point', async () => {
  expect((await read(TABLE.replace(/^([AB],\d)/gm, '$1.0'))).scenarios).toEqual(SCENARIOS);
});

it.each([
  ['scenario,hour\nA,1\nA,2\n', 'row 1: has no column for the demand or a renewable'],
  [TABLE.replace('Wind', 'Sun'), 'the column "Sun" is neither'],
  [TABLE.replace('B,2,45,1,1\n', ''), 'scenario "B" has no row for period 2'],
  [TABLE.replace('B,2', 'B,1'), 'row 5: scenario "B" has hour "1" twice'],
  [TABLE.replace('45', 'lots'), 'row 5, column "demand": expected a plain number'],
  [TABLE.replace('61,3', '61,2'), 'scenario "A" has more than one weight'],
])('names the place and the cause of fault %#', async (table, message) => {
  await expect(read(table)).rejects.toThrow(message);
});

it('keeps scenarios in JSON, and refuses to write a format that would lose them', async () => {
  const uncertain = await read(TABLE);
  expect((await readCase(await writeCase(uncertain, 'json'))).problem).toEqual(uncertain);
  for (const to of ['tables', 'xlsx', 'pglib'] as const)
    await expect(writeCase(uncertain, to)).rejects.toThrow('scenarios');
});

it('answers any damaged table with valid scenarios or an input error', async () => {
  const scraps = fc.constantFrom(
    '',
    ',',
    ';',
    '\n',
    '"',
    '-',
    '0',
    '1e999',
    '.',
    'Wind',
    '\0',
    'é',
  );
  const edits = fc.array(fc.tuple(fc.nat(TABLE.length), fc.nat(4), scraps), { maxLength: 4 });
  const outcomes = new Set<string>();
  const holds = fc.asyncProperty(edits, async (changes) => {
    const table = changes.reduce(
      (text, [at, cut, scrap]) => text.slice(0, at) + scrap + text.slice(at + cut),
      TABLE,
    );
    const outcome = await read(table).catch((error) => error);
    if (outcome instanceof Error) expect(outcome).toBeInstanceOf(InputError);
    else expect(validate(outcome).problem.scenarios?.length).toBeGreaterThan(0);
    outcomes.add(outcome instanceof Error ? 'refused' : 'read');
  });
  await fc.assert(holds, { seed: 17, numRuns: 300 });
  expect(outcomes.size).toBe(2);
});
