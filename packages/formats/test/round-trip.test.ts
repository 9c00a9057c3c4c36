import { FEATURES, type Problem } from '@switchcurve/model';
import { smallProblems } from '@switchcurve/testing';
import fc from 'fast-check';
import { strFromU8, unzipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { type CaseTarget, readCase, writeCase } from '../src';
import { fixture } from './fixtures';
import { DEMAND, faultsOf, readWith, textOf } from './helpers';

const through = async (problem: Problem, to: CaseTarget) =>
  (await readCase(await writeCase(problem, to), { allowNoDemand: true })).problem;
/** A file holds neither −0 nor an empty list of things. */
const plain = (problem: Problem) =>
  JSON.parse(
    JSON.stringify(problem, function (key, value) {
      const isEmptyList =
        Array.isArray(value) && value.length === 0 && (this === problem || key === 'contingencies');
      return isEmptyList ? undefined : value;
    }),
  );

function named(names: string[]): Problem {
  const cost = {
    kind: 'piecewise',
    points: [
      [0, 0],
      [9, 1.354],
    ],
  } as const;
  return {
    name: names[0],
    demand: [1, 2],
    units: names.map((name, index) => ({
      name,
      minOutput: 0,
      maxOutput: 9,
      available: [index, 9],
      cost,
      plant: name,
    })),
    plants: names.map((name) => ({ name })),
    reserves: [{ name: names[0], megawatts: 1, units: names }],
  };
}

describe.each(['json', 'tables', 'xlsx'] as const)('through %s', (to) => {
  const numRuns = to === 'xlsx' ? 8 : 30;

  it.each(['case-network', 'case-areas'])('every field of %s survives', async (name) => {
    const { content } = fixture(name);
    expect(await through(content, to)).toStrictEqual(content);
  });

  it('any problem survives', () =>
    fc.assert(
      fc.asyncProperty(smallProblems({ features: [...FEATURES] }), async (problem) => {
        expect(plain(await through(problem, to))).toEqual(plain(problem));
      }),
      { seed: 6, numRuns },
    ));

  it('awkward names survive', async () => {
    const problem = named([
      '=1+1',
      "'=1+1",
      '@x',
      '-1',
      '007',
      '1.200',
      '__proto__',
      'Total',
      'Total Antwerp',
      ' padded ',
      'a,b;c',
      '"q"',
      'two\r\nlines',
      '\x1b[0m',
      '_x0041_',
      '<&>',
      '(none)',
      '#1',
      '#N/A',
      'name',
      'MW',
      '⚡😀',
    ]);
    expect(await through(problem, to)).toStrictEqual(problem);
  });

  it('any name survives', () => {
    const name = fc.string({
      unit: fc.constantFrom(...'aB01 \t\r\n,;|"\'=+-#*%$()_.\u200b\ufeff\0ü'),
      minLength: 1,
      maxLength: 5,
    });
    return fc.assert(
      fc.asyncProperty(fc.uniqueArray(name, { minLength: 1, maxLength: 6 }), async (names) => {
        expect(await through(named(names), to)).toStrictEqual(named(names));
      }),
      { seed: 6, numRuns },
    );
  });
});

describe('written tables', () => {
  it('are the plain ones for a plain case', async () => {
    const files = await writeCase((await readWith({})).problem, 'tables');
    expect(files.map(({ name, bytes }) => [name, textOf(bytes)])).toEqual([
      ['units.csv', 'name,p_min,p_max,no_load_cost,linear_cost\nA,10,100,0,20\nB,5,50,0,30\n'],
      ['demand.csv', DEMAND],
    ]);
  });

  it('hold no formula', async () => {
    for (const { bytes } of await writeCase(named(['=1+1', '+1', '@x']), 'tables')) {
      expect(textOf(bytes)).not.toMatch(/(^|,)"?[=+@]/m);
    }
    const [workbook] = await writeCase(named(['=1+1']), 'xlsx');
    const xml = Object.values(unzipSync(workbook.bytes))
      .map((part) => strFromU8(part))
      .join('');
    expect(xml).toContain('>=1+1</t>');
    expect(xml).not.toContain('<f>');
  });

  it('are refused where they would not read back the same', async () => {
    expect((await faultsOf(writeCase(named(['half a pair \ud83d']), 'tables')))[0]).toContain(
      'cannot hold',
    );
  });
});
