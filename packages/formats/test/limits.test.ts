import { createHash } from 'node:crypto';
import { gzipSync } from 'node:zlib';
import { zipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { readCase } from '../src';
import { LIMITS } from '../src/limits';
import { file, onlyFault, readWith, UNITS } from './helpers';

const readOne = (content: string | Uint8Array) => readCase([file('case', content)]);

function gzipBomb() {
  const member = gzipSync(new Uint8Array(2 ** 20));
  return Buffer.concat(Array.from({ length: 4096 }, () => member));
}

function zipBomb() {
  const noise = createHash('shake256', { outputLength: 2 ** 19 }).digest();
  const archive = Buffer.from(zipSync({ 'xl/workbook.xml': noise }));
  const declaredSize = archive.lastIndexOf('PK\x01\x02') + 24;
  archive.writeUInt32LE(LIMITS['unpacked bytes'] + 1, declaredSize);
  return archive;
}

describe('a limit is named when a case passes it', () => {
  it.each([
    ['bytes', () => readOne(new Uint8Array(LIMITS.bytes + 1))],
    ['unpacked bytes', () => readOne(gzipBomb())],
    ['unpacked bytes', () => readOne(zipBomb())],
    ['files', () => readCase(new Array(LIMITS.files + 1).fill(file('a.csv', 'a')))],
    ['levels of nesting', () => readOne('['.repeat(1e6))],
    ['rows', () => readWith({ units: UNITS + '\n'.repeat(LIMITS.rows) })],
    ['columns', () => readWith({ units: UNITS + ','.repeat(LIMITS.columns) })],
    ['units', () => readWith({ units: UNITS + 'C,1,2,3\n'.repeat(LIMITS.units) })],
    ['units', () => readOne(JSON.stringify({ units: new Array(LIMITS.units + 1).fill({}) }))],
    ['periods', () => readWith({ demand: `demand\n${'1\n'.repeat(LIMITS.periods + 1)}` })],
    [
      'periods',
      () => readOne(JSON.stringify({ units: [], demand: new Array(LIMITS.periods + 1).fill(1) })),
    ],
    [
      'values by period',
      () =>
        readWith({
          units: UNITS + 'C,1,2,3\n'.repeat(8000),
          demand: `demand\n${'1\n'.repeat(8000)}`,
        }),
    ],
  ] as const)('%s', async (limit, read) => {
    expect(await onlyFault(read())).toContain(
      `over the limit of ${LIMITS[limit].toLocaleString('en')} ${limit}`,
    );
  });
});
