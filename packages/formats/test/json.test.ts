import { gzipSync } from 'node:zlib';
import { zipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { readCase, writeCase } from '../src';
import { fixture } from './fixtures';
import { DEMAND, faultsOf, file, onlyFault, readWith, textOf, UNITS } from './helpers';

const { saved, content } = fixture('case-areas');
const readJson = (text: string) => readCase([file('case.json', text)]);

describe('our JSON', () => {
  it.each(['case-network', 'case-areas'])('opens the frozen version-1 %s', async (name) => {
    const frozen = fixture(name);
    expect(await readCase([frozen.saved])).toEqual({
      problem: frozen.content,
      warnings: [],
      format: 'json',
    });
  });

  it('is written with its format and version', async () => {
    const [{ bytes }] = await writeCase(content, 'json');
    expect(JSON.parse(textOf(bytes))).toEqual({
      format: 'switchcurve-case',
      version: 1,
      ...content,
    });
  });

  it('is refused by name in a newer version', async () => {
    const newer = JSON.stringify({ format: 'switchcurve-case', version: 2, fleet: [] });
    expect(await onlyFault(readJson(newer))).toMatch(/^case\.json: .*version 2.*up to version 1/);
  });

  it('is not mistaken for a result', async () => {
    expect(await onlyFault(readCase([fixture('result-solved').saved]))).toMatch(
      /"switchcurve-result"; expected "switchcurve-case"/,
    );
  });

  it('may point an editor to its schema', async () => {
    expect(
      (await readJson(JSON.stringify({ $schema: 'case.schema.json', ...content }))).problem,
    ).toEqual(content);
  });

  it('treats a key named __proto__ as an unknown field', async () => {
    const text = JSON.stringify(content).replace('{', '{"__proto__":{"shedPrice":1},');
    expect(await onlyFault(readJson(text))).toContain('__proto__');
  });
});

describe('JSON syntax', () => {
  it.each([
    ['{\n  "demand": [1, 2,]\n}', 'line 2, column 19: not valid JSON: expected a value, found "]"'],
    ['{\r\n"a": NaN}', 'line 2, column 6: not valid JSON: expected a value, found "NaN"'],
    [
      '{"a": "b',
      'line 1, column 9: not valid JSON: expected a closing quote, found the end of the file',
    ],
    [
      '{"a": 1} {"a": 2}',
      'line 1, column 10: not valid JSON: expected the end of the file, found "{"',
    ],
    ['{"a": {"b": 1,\n"\\u0062": 2}}', 'line 2, column 1: the key "b" is repeated'],
  ])('places the fault in %j', async (text, fault) => {
    expect(await faultsOf(readJson(text))).toEqual([`case.json, ${fault}`]);
  });

  it('reads past one stray closing brace, with a warning', async () => {
    const { problem, warnings } = await readJson(`${JSON.stringify(content)}\n}\n`);
    expect(problem).toEqual(content);
    expect(warnings).toEqual([expect.stringMatching(/line 2, column 1: .*stray "}"/)]);
  });
});

describe('recognising a format', () => {
  it('goes by content, whatever the name', async () => {
    expect((await readCase([file('units.csv', saved.bytes)])).format).toBe('json');
    expect((await readCase([file('case', gzipSync(saved.bytes))])).problem).toEqual(content);
    const [workbook] = await writeCase(content, 'xlsx');
    expect((await readCase([file('case.json', workbook.bytes)])).format).toBe('xlsx');
  });

  it('reads a zipped folder, and gzipped tables', async () => {
    const { problem } = await readWith({});
    const zipped = zipSync({
      'day/units.csv': file('', UNITS).bytes,
      'day/demand.csv': file('', DEMAND).bytes,
      '__MACOSX/day/._units.csv': new Uint8Array(9),
    });
    expect((await readCase([file('day.zip', zipped)])).problem).toEqual(problem);
    expect(
      (await readCase([file('units.csv.gz', gzipSync(UNITS)), file('demand.csv', DEMAND)])).problem,
    ).toEqual(problem);
  });

  it.each([
    ['nothing', new Uint8Array(), /is empty/],
    ['other JSON', '{"hello": 1}', /not a case/],
    ['prose', 'Dear colleague,\nsee you soon', /not a known format/],
    [
      'a picture',
      Uint8Array.of(0x89, 0x50, 0x4e, 0x47, 13, 10, 26, 10, 0, 0, 0, 13),
      /not a known format/,
    ],
    ['an old workbook', Uint8Array.of(0xd0, 0xcf, 0x11, 0xe0, 0xa1), /old \.xls/],
    ['half a gzip file', gzipSync(saved.bytes).subarray(0, 99), /damaged or cut short/],
    [
      'a wrong checksum',
      gzipSync(saved.bytes).map((byte, at, all) => (at === all.length - 6 ? ~byte : byte)),
      /damaged/,
    ],
    ['half a workbook', Uint8Array.of(0x50, 0x4b, 3, 4, 20, 0), /damaged or cut short/],
  ])('says what is wrong with %s', async (_, bytes, cause) => {
    expect(await onlyFault(readCase([file('case', bytes)]))).toMatch(cause);
  });
});

describe('the demand option', () => {
  const demand = file('winter.csv', 'Time;Load (kW);Reserve\n00:00;40000;2,5\n00:30;55000;3\n');
  const matpower = `function mpc = two
mpc.version = '2';
mpc.baseMVA = 100;
mpc.bus = [1 3 0 0 0 0 1 1 0 230 1 1.1 0.9; 2 1 50 0 0 0 1 1 0 230 1 1.1 0.9];
mpc.gen = [1 0 0 0 0 1 100 1 80 10];
mpc.branch = [1 2 0 0.1 0 0 0 0 0 0 1 -360 360];
mpc.gencost = [2 0 0 3 0 20 5];`;
  const day = { demand: [40, 55], periodMinutes: 30, reserves: [{ megawatts: [2.5, 3] }] };

  it('gives a MATPOWER case a day', async () => {
    expect((await readCase([file('two.m', matpower)], { demand })).problem).toMatchObject(day);
  });

  it('replaces the demand of tables', async () => {
    expect((await readWith({}, { demand })).problem).toMatchObject(day);
  });

  it('is refused where it would have no effect', async () => {
    expect(await onlyFault(readCase([saved], { demand }))).toContain('--demand');
  });
});
