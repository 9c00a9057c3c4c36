import { describe, expect, it } from 'vitest';
import { userFolder } from '../../../apps/cli/test/command';
import { plan } from '../src/folder/plan';

async function names(cases: string[], files: Record<string, string> = {}) {
  const { path } = userFolder(files);
  return (await plan(cases.map(path), path('out'))).map(({ name }) => name);
}

const resultOf = (path: string) =>
  JSON.stringify({ status: 'unknown', source: { case: path, fingerprint: '' } });

describe("a result's name", () => {
  it("is the case's, without its extensions", async () => {
    const cases = ['a.json.gz', 'load-1.05.json', 'b.XLSX', 'c.m', 'd.dat', 'e.v2'];
    expect(await names(cases, { 'e.v2/units.csv': '' })).toEqual([
      'a',
      'load-1.05',
      'b',
      'c',
      'd',
      'e.v2',
    ]);
  });

  it("is never another case's, in any letter case", async () => {
    const cases = ['a/day.json', 'b/day.xlsx', 'c/DAY.json', 'day-2.json', 'a/../a/day.json'];
    expect(await names(cases)).toEqual(['day', 'day-3', 'DAY-4', 'day-2']);
  });

  it('stays with its case from run to run, in any order', async () => {
    const earlier = {
      'out/day.json': resultOf('../a/day'),
      'out/day-2.json': resultOf('../b/day'),
    };
    expect(await names(['c/day', 'b/day', 'a/day'], earlier)).toEqual(['day-3', 'day-2', 'day']);
  });

  it('spares an input, and JSON that no batch wrote', async () => {
    const files = { 'out/day.json': 'broken', 'out/notes.json': '{}' };
    expect(await names(['out/day.json', 'notes'], files)).toEqual(['day-2', 'notes-2']);
  });

  it('cannot be in a case', async () => {
    await expect(names(['out'])).rejects.toThrow('is a case');
  });
});
