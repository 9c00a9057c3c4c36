import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import writeXlsx, { type SheetData } from 'write-excel-file/universal';
import { readCase } from '../src';
import { file, onlyFault } from './helpers';

const UNITS = [
  ['Unit', 'Pmin (MW)', 'Pmax (MW)', 'linear_cost', 'ramp_up'],
  ['A', 10, 200, 20, 77],
];
const DEMAND = [
  ['hour', 'demand'],
  [1, 60],
];

/** `edit` changes one part's XML, to make what only Excel would. */
async function read(
  sheets: Record<string, SheetData>,
  edit = (xml: string) => xml,
  part = 'xl/worksheets/sheet1.xml',
) {
  const all = Object.entries({ Units: UNITS, DEMAND, ...sheets }).map(([sheet, data]) => ({
    sheet,
    data,
  }));
  const parts = unzipSync(new Uint8Array(await (await writeXlsx(all).toBlob()).arrayBuffer()));

  return readCase([
    file('fleet.xlsx', zipSync({ ...parts, [part]: strToU8(edit(strFromU8(parts[part]))) })),
  ]);
}
const withRamp = (cell: string) => read({}, (xml) => xml.replace(/<c r="E2".*?<\/c>/, cell));

describe('a workbook', () => {
  it('may have titles, notes, and sheets of its own', async () => {
    const { problem, warnings, format } = await read({
      Units: [['Winter study'], [], ...UNITS],
      Notes: [['Ask Ana']],
      Storge: [['x']],
    });
    expect([format, problem.units[0].rampUp, problem.demand]).toEqual(['xlsx', 77, [60]]);
    expect(warnings).toEqual([
      expect.stringMatching(/^fleet\.xlsx, sheet Storge: .*nearest known is storage$/),
    ]);
  });

  it.each([
    ['dd/mm/yyyy hh:mm', Date.UTC(2026, 0, 15, 23, 20)],
    ['hh:mm', Date.UTC(1899, 11, 30)],
  ])('takes the period length from cells shown as %s', async (format, start) => {
    const rows = [0, 1, 2, 3].map((period) => [
      { value: new Date(start + period * 20 * 60_000), format },
      50,
    ]);
    expect((await read({ DEMAND: [['time', 'load'], ...rows] })).problem).toMatchObject({
      periodMinutes: 20,
      demand: [50, 50, 50, 50],
    });
  });

  it.each(['reserve', 'Reserve (%)'])(
    'reads a cell shown as a percentage as one, under %s',
    async (header) => {
      const { problem } = await read({
        DEMAND: [
          ['demand', header],
          [60, { value: 0.07125, format: '0.0%' }],
        ],
      });
      expect(problem.reserves).toEqual([{ name: 'reserve', shareOfDemand: [0.07125] }]);
    },
  );

  it('keeps the zeros of a number shown as 007', async () => {
    const { problem } = await read({ Units: [UNITS[0], [{ value: 7, format: '000' }, 1, 99, 2]] });
    expect(problem.units[0].name).toBe('007');
  });

  it("takes a formula's value", async () => {
    expect((await withRamp('<c r="E2"><f>C2/4</f><v>50</v></c>')).problem.units[0].rampUp).toBe(50);
    expect(
      (await withRamp('<c r="E2" t="str"><f>""</f><v></v></c>')).problem.units[0].rampUp,
    ).toBeUndefined();
  });

  it.each([
    ['<c r="E2" t="e"><f>1/0</f><v>#DIV/0!</v></c>', '#DIV/0!'],
    ['<c r="E2"><f>C2/4</f><v/></c>', '#NOT-CALCULATED'],
  ])('never takes %s for an empty cell', async (cell, shown) => {
    expect(await onlyFault(withRamp(cell))).toContain(
      `fleet.xlsx, sheet Units, row 2, column ramp_up: expected a number, found "${shown}"`,
    );
  });

  it('may have a sheet that is only a chart', async () => {
    const asChart = (xml: string) =>
      xml.replace(
        /worksheet(" Target="worksheets\/sheet3)|(sheet3.xml" Type="[^"]*)worksheet/,
        (_, after, before) => `${before ?? ''}chartsheet${after ?? ''}`,
      );
    const { problem, warnings } = await read(
      { Chart: [['x']] },
      asChart,
      'xl/_rels/workbook.xml.rels',
    );
    expect([problem.demand, warnings]).toEqual([[60], []]);
  });

  it('may have a totals row that was never calculated', async () => {
    const sum = { type: 'Formula', value: 'SUM(C2:C2)' } as const;
    expect((await read({ Units: [...UNITS, ['Total', sum, sum]] })).problem.units).toHaveLength(1);
  });

  it.each([
    [2, 'the workbook is damaged (it lists one sheet twice)'],
    [2000, 'over the limit of 1,000 sheets'],
  ])('cannot multiply its cells by listing one sheet %i times', async (times, fault) => {
    const repeat = (xml: string) => xml.replace(/<sheet [^>]*"Notes"[^>]*>/, '$&'.repeat(times));
    expect(await onlyFault(read({ Notes: [['x']] }, repeat, 'xl/workbook.xml'))).toBe(
      `fleet.xlsx: ${fault}`,
    );
  });

  it('is refused before its empty cells are filled in, where they are too many', async () => {
    const far = '<row r="1000000"><c r="XFD1000000"><v>1</v></c></row></sheetData>';
    expect(await onlyFault(read({}, (xml) => xml.replace('</sheetData>', far)))).toContain(
      'limit of 20,000,000 cells',
    );
  });
});
