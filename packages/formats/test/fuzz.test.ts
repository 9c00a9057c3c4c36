import { gzipSync } from 'node:zlib';
import { InputError } from '@switchcurve/model';
import fc from 'fast-check';
import { unzipSync, zipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { collectFindings } from '../src/findings';
import { readCase, readResult, writeCase } from '../src';
import { parseJson } from '../src/json/parse';
import { parseNumber } from '../src/tables/cells/numbers';
import { fixture } from './fixtures';
import { file, readWith, textOf } from './helpers';

const { saved, content } = fixture('case-network');
const runs = (numRuns: number) => ({ seed: 6, numRuns });

const TOKENS = [
  ...',;\t\n\r"\'{}[]:<>/\\-+.%$ e019\0\x1b',
  '',
  'null',
  'none',
  '1e999',
  '__proto__',
  'Total',
  'hour',
  '00:30',
  '(MW)',
  '2026-03-29 02:00',
  'Gas p_max',
];
const edits = fc.array(
  fc.record({
    at: fc.noBias(fc.nat(2 ** 20)),
    cut: fc.constantFrom(0, 0, 1, 1, 2, 5, 40),
    token: fc.constantFrom(...TOKENS),
  }),
  { minLength: 1, maxLength: 4 },
);

function damage(bytes: Uint8Array, changes: { at: number; cut: number; token: string }[]) {
  return changes.reduce((before, { at, cut, token }) => {
    const start = at % (before.length + 1);
    return Buffer.concat([
      before.subarray(0, start),
      Buffer.from(token),
      before.subarray(start + cut),
    ]);
  }, bytes);
}

/** A result, or an `InputError` of printable lines; anything else fails. */
async function expectClean(work: Promise<unknown>) {
  await work.catch((error) => {
    if (!(error instanceof InputError)) throw error;
    expect(error.faults.join('')).toMatch(/^\P{Cc}+$/u);
  });
}

describe('damaged input gives a result or a clean error', () => {
  it('in tables', async () => {
    const files = await writeCase(content, 'tables');
    await fc.assert(
      fc.asyncProperty(fc.noBias(fc.nat(files.length - 1)), edits, (index, changes) =>
        expectClean(
          readCase(files.with(index, file(files[index].name, damage(files[index].bytes, changes)))),
        ),
      ),
      runs(40),
    );
  });

  it('in times and outages', () => {
    const demand = file(
      '',
      'date,time,demand\n29/03/2026,01:00,5\n29/03/2026,03:00,6\n29/03/2026,04:00,7\n',
    ).bytes;
    const outages = 'unit,from,to\nA,1,29/03/2026 03:00\n';
    return fc.assert(
      fc.asyncProperty(edits, (changes) =>
        expectClean(readWith({ demand: damage(demand, changes), outages })),
      ),
      runs(50),
    );
  });

  it("in a workbook's XML, and in its archive", async () => {
    const [{ bytes }] = await writeCase(fixture('case-areas').content, 'xlsx');
    const parts = Object.entries(unzipSync(bytes));
    await fc.assert(
      fc.asyncProperty(fc.noBias(fc.nat(parts.length - 1)), edits, async (index, changes) => {
        const [name, xml] = parts[index];
        await expectClean(
          readCase([
            file(
              'a.xlsx',
              zipSync({ ...Object.fromEntries(parts), [name]: damage(xml, changes) }, { level: 0 }),
            ),
          ]),
        );
        await expectClean(readCase([file('a.xlsx', damage(bytes, changes))]));
      }),
      runs(40),
    );
  });

  it('in JSON, gzip and results', () =>
    fc.assert(
      fc.asyncProperty(edits, async (changes) => {
        await expectClean(readCase([file('a.json', damage(saved.bytes, changes))]));
        await expectClean(readCase([file('a.gz', damage(gzipSync(saved.bytes), changes))]));
        await expectClean(
          readResult(file('a.json', damage(fixture('result-solved').saved.bytes, changes))),
        );
      }),
      runs(50),
    ));
});

describe('our parsers agree with the platform', () => {
  it('on what is JSON', () => {
    const sample = file('', '[{"a":[1,-2.5e3,true,null]},"x\\n\\u00fc",[],0]').bytes;
    const outcome = (parse: () => unknown, refusal: unknown) => {
      try {
        return parse();
      } catch (error) {
        expect(error).toBeInstanceOf(refusal);
        return 'refused';
      }
    };
    fc.assert(
      fc.property(edits, (changes) => {
        const text = textOf(damage(sample, changes));
        const findings = collectFindings();
        const ours = outcome(() => parseJson('a', text, findings), InputError);
        fc.pre(findings.warnings.length === 0);
        expect(ours).toEqual(outcome(() => JSON.parse(text), SyntaxError));
      }),
      runs(500),
    );
  });

  it.each([
    ['en-US', '.'],
    ['en-IN', '.'],
    ['de-CH', '.'],
    ['de-DE', ','],
    ['fr-FR', ','],
    ['sv-SE', ','],
  ] as const)('on money as written in %s', (locale, mark) => {
    const format = new Intl.NumberFormat(locale, { style: 'currency', currency: 'EUR' });
    fc.assert(
      fc.property(
        fc.integer(),
        (cents) => parseNumber(format.format(cents / 100))?.[mark] === cents / 100,
      ),
      runs(40),
    );
  });
});
