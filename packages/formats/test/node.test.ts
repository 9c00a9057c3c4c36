import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterEach, beforeEach, describe, expect, it } from 'vitest';
import { readCaseAt, writeAtomically } from '../src/node';
import { DEMAND, file, onlyFault, UNITS } from './helpers';

let root: string;
const at = (...parts: string[]) => join(root, ...parts);
const tables = [file('units.csv', UNITS), file('demand.csv', DEMAND)];
const bytes = file('', 'new').bytes;

beforeEach(async () => {
  root = fs.mkdtempSync(join(tmpdir(), 'formats-'));
  await writeAtomically(at('case'), tables, { inputs: [] });
});
afterEach(() => fs.rmSync(root, { recursive: true }));

describe('readCaseAt', () => {
  it('passes over litter and a README, and mentions any other file', async () => {
    for (const name of ['.DS_Store', '~$units.csv', 'README.md', 'plan.pdf'])
      fs.writeFileSync(at('case', name), 'x');
    fs.mkdirSync(at('case', 'results'));
    const { problem, warnings } = await readCaseAt(at('case'));
    expect([problem.demand, warnings]).toEqual([
      [60, 120],
      ['plan.pdf: ignored, since it is not a CSV file'],
    ]);
  });

  it('names a path that is missing, and a folder that is empty', async () => {
    expect(await onlyFault(readCaseAt(at('gone')))).toBe(`${at('gone')}: no such file or folder`);
    fs.mkdirSync(at('empty'));
    expect(await onlyFault(readCaseAt(at('empty')))).toContain('holds no case');
  });

  it('refuses a huge file without reading it', async () => {
    fs.truncateSync(at('case', 'units.csv'), 2 ** 29);
    expect(await onlyFault(readCaseAt(at('case')))).toMatch(
      /units\.csv: over the limit of .* bytes/,
    );
  });
});

describe('writeAtomically', () => {
  it('replaces a file whole, so that whoever has it open keeps the old one', async () => {
    fs.writeFileSync(at('out'), 'old', { mode: 0o600 });
    const reader = fs.openSync(at('out'), 'r');
    await writeAtomically(at('out'), bytes, { inputs: [at('case')] });
    expect([fs.readFileSync(reader, 'utf8'), fs.readFileSync(at('out'), 'utf8')]).toEqual([
      'old',
      'new',
    ]);
    fs.closeSync(reader);
    expect(fs.statSync(at('out')).mode & 0o777).toBe(0o600);
    expect(fs.readdirSync(root)).toEqual(['case', 'out']);
  });

  it.each([
    'case',
    'case/units.csv',
    'case/new.json',
    'case/deep/new.json',
    'link/new.json',
    'alias.csv',
    'dangling',
    'twin.csv',
  ])('never writes to %s', async (target) => {
    fs.symlinkSync(at('case'), at('link'));
    fs.symlinkSync(at('case', 'units.csv'), at('alias.csv'));
    fs.symlinkSync(at('case', 'later.csv'), at('dangling'));
    fs.linkSync(at('case', 'units.csv'), at('twin.csv'));
    for (const input of ['case', 'link']) {
      expect(
        await onlyFault(writeAtomically(at(target), bytes, { inputs: [at(input)] })),
      ).toContain('the input');
    }
    expect(fs.readdirSync(at('case'))).toEqual(['demand.csv', 'units.csv']);
    expect(fs.readFileSync(at('case', 'units.csv'), 'utf8')).toBe(UNITS);
  });

  it('never replaces or removes an input among the tables of the output folder', async () => {
    for (const files of [tables, tables.slice(0, 1)]) {
      expect(
        await onlyFault(writeAtomically(at('case'), files, { inputs: [at('case', 'demand.csv')] })),
      ).toContain('overwrite the input');
    }
  });

  it('removes the stale tables of an earlier case, and nothing else', async () => {
    for (const name of ['storage.csv', 'mine.csv', 'README.md'])
      fs.writeFileSync(at('case', name), 'x');
    await writeAtomically(at('case'), tables, { inputs: [] });
    expect(fs.readdirSync(at('case'))).toEqual([
      'README.md',
      'demand.csv',
      'mine.csv',
      'units.csv',
    ]);
  });

  it('refuses a folder with a table that it did not name', async () => {
    fs.writeFileSync(at('case', 'Load.csv'), DEMAND);
    expect(await onlyFault(writeAtomically(at('case'), tables, { inputs: [] }))).toContain(
      'Load.csv: would be read as part',
    );
  });

  it('leaves nothing behind when it fails', async () => {
    expect(
      await onlyFault(writeAtomically(at('out'), [...tables, file('../x', 'x')], { inputs: [] })),
    ).toContain('not a path');
    expect(await onlyFault(writeAtomically(at('case'), bytes, { inputs: [] }))).toContain(
      'not a plain file',
    );
    expect(fs.readdirSync(root)).toEqual(['case']);
  });
});
