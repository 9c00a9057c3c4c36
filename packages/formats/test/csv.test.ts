import { describe, expect, it } from 'vitest';
import { printable, readCase } from '../src';
import { DEMAND, faultsOf, file, onlyFault, readWith, UNITS, unitWith } from './helpers';

const { problem: clean } = await readWith({});
const utf16 = (text: string) => Buffer.from(text, 'utf16le');
const demandOf = async (demand: string, options = {}) =>
  (await readWith({ demand }, options)).problem.demand;

describe('encodings', () => {
  const units = UNITS.replace('A', 'Süd – 1');
  it.each([
    ['UTF-8 with a mark', `\ufeff${units}`],
    ['UTF-16 with a mark', utf16(`\ufeff${units}`)],
    ['UTF-16 without one', utf16(units)],
    ['big-endian UTF-16', utf16(`\ufeff${units}`).swap16()],
    ['Windows-1252', Buffer.from(units.replace('–', '\x96'), 'latin1')],
  ])('keeps the names in %s', async (_, bytes) => {
    const { problem, warnings } = await readWith({ units: bytes });
    expect([problem.units[0].name, warnings]).toEqual(['Süd – 1', []]);
  });

  it('warns where Windows-1252 makes nonsense', async () => {
    const { warnings } = await readWith({
      units: Buffer.from(UNITS.replace('A', '\xb7\xa2\xb5\xe7'), 'latin1'),
    });
    expect(warnings).toEqual([expect.stringContaining('save it as UTF-8')]);
  });
});

describe('layouts', () => {
  it.each([
    ['semicolons', UNITS.replaceAll(',', ';')],
    ['tabs', UNITS.replaceAll(',', '\t')],
    ['a sep= line', `sep=:\n${UNITS.replaceAll(',', ':')}`],
    ['mixed line ends', UNITS.replace('\n', '\r\n').replace('20\n', '20\r')],
    ['spaces around cells', UNITS.replaceAll(',', ' , ')],
    [
      'a title with commas',
      `Units, by name, size, and cost, 2026\n\n${UNITS.replaceAll(',', ';')}`,
    ],
    [
      'empty rows and columns',
      ',,,,,\n,name,p_min,,p_max,linear_cost\n,A,10,,100,20\n,,,,,\n,B,5,,50,30\n',
    ],
    [
      'notes',
      'name,p_min,p_max,linear_cost,Notes\nA,10,100,20,"old,\nbut ""sound"""\nB,5,50,30,\n',
    ],
    [
      'a row of units',
      'name,p_min,p_max,linear_cost\n,MW,kW,$/MWh\nA,10,100000,20\nB,5,50000,30\n',
    ],
    [
      'a row of units that repeats the header',
      'name,p_min [MW],p_max (kW),linear_cost\n,MW,kW,$/MWh\nA,10,100000,20\nB,5,50000,30\n',
    ],
    ['no header over the names', UNITS.replace('name', '')],
  ])('reads %s without a word', async (_, units) => {
    expect(await readWith({ units })).toMatchObject({ problem: clean, warnings: [] });
  });

  it.each([
    ['a totals row', { units: `${UNITS}Total,15,150,50\n` }],
    ['a total of one column', { units: `${UNITS}TOTAL:,,150,\n` }],
    ['a total on top', { units: UNITS.replace('\nA', '\nTotal capacity,15,150,\nA') }],
    ['a total with no label', { units: `${UNITS},15,150,\n` }],
    ['a total of the demand', { demand: `${DEMAND}Sum,180\n` }],
    ['a footnote', { units: `${UNITS}Source: the 2025 plan,,,\n` }],
  ])('leaves out %s, and says so', async (_, tables) => {
    const { problem, warnings } = await readWith(tables);
    expect(problem).toEqual(clean);
    expect(warnings).toEqual([expect.stringMatching(/row \d: ignored/)]);
  });

  it('keeps a unit called Total', async () => {
    const { problem } = await readWith({ units: `${UNITS}Total,20,400,25\n` });
    expect(problem.units.map(({ name }) => name)).toEqual(['A', 'B', 'Total']);
  });

  it('keeps a unit whose name starts with Total, though its size is that of the others together', async () => {
    const units =
      'name,p_min,p_max,no_load_cost,linear_cost\nA,5,50,1,20\nB,5,50,1,20\nTotal Antwerp,10,100,2,19\n';
    expect((await readWith({ units })).problem.units).toHaveLength(3);
  });

  it('keeps names as typed', async () => {
    const names = ['007', '1e3', '1,200', '=1+1', '__proto__', 'constructor', "'t Hooft", 'TRUE'];
    const units = `name,p_min,p_max,linear_cost\n${names.map((name) => `"${name}",1,99,2\n`).join('')}`;
    expect((await readWith({ units })).problem.units.map(({ name }) => name)).toEqual(names);
  });

  it('refuses a row that an unquoted 1,200 has shifted', async () => {
    expect(await onlyFault(readWith({ demand: 'hour,demand\n1,60\n2,1,200\n' }))).toMatch(
      /^demand\.csv, row 3: has 3 cells under a header of 2/,
    );
  });

  it('warns of a shift that ends in an empty cell', async () => {
    const { warnings } = await readWith({
      units: 'name,p_min,p_max,linear_cost,start_cost\nA,10,200,1,200,\n',
    });
    expect(warnings).toEqual([expect.stringContaining('row 2: has 6 cells')]);
  });

  it('refuses a quote that is never closed', async () => {
    expect(await onlyFault(readWith({ units: UNITS.replace('B', '"B') }))).toMatch(
      /^units\.csv, row 3: .*closing quote/,
    );
  });
});

describe('numbers', () => {
  it.each([
    ['1.354', 1.354],
    ['"1,050.5"', 1050.5],
    ['"1.050,5"', 1050.5],
    ['"18,25"', 18.25],
    ['"0,125"', 0.125],
    ['"1,200,000"', 1.2e6],
    ['"1,20,000"', 120_000],
    ["1'200.5", 1200.5],
    ['1\u202f200', 1200],
    ['$650.5', 650.5],
    ['-$5', -5],
    ['"12,5 €"', 12.5],
    ['EUR 7', 7],
    ['\u22124.5', -4.5],
    ['($4.50)', -4.5],
    ['+.5', 0.5],
    ['2.5E-03', 0.0025],
    ['１２．５', 12.5],
    ['0.02 $/kWh', 20],
  ])('reads %s as %d', async (cell, linear) => {
    expect((await unitWith('linear_cost', cell)).cost).toMatchObject({ linear });
  });

  it.each([
    'tbd',
    '1.2.3',
    '12abc',
    '0x10',
    '--5',
    '1e999',
    '10²',
    '5-10',
    '1 2',
    'NaN',
    '-',
    '#REF!',
  ])('refuses %s', async (cell) => {
    expect(await onlyFault(unitWith('linear_cost', cell))).toContain(
      `units.csv, row 2, column linear_cost: expected a number, found "${cell}"`,
    );
  });

  it('settles 1.200 from the rest of its file', async () => {
    expect(await demandOf('hour;demand\n1;1.200\n2;90,5\n')).toEqual([1200, 90.5]);
    expect(await demandOf('hour;demand\n1;1.200\n2;90.5\n')).toEqual([1.2, 90.5]);
    expect(await demandOf('hour,demand\n1,"1,200"\n2,90.5\n')).toEqual([1200, 90.5]);
  });

  it('settles it from another file saved in the same way, and from no other', async () => {
    const units = 'name;p_min;p_max;linear_cost\nA;10;2000;20,5\n';
    expect((await readWith({ units, demand: 'hour;demand\n1;1.200\n' })).problem.demand).toEqual([
      1200,
    ]);
    expect((await readWith({ units, demand: 'hour,demand\n1,1.200\n' })).problem.demand).toEqual([
      1.2,
    ]);
  });

  it('takes no evidence from names', async () => {
    expect(
      await onlyFault(readWith({ units: 'name;p_min;p_max;linear_cost\n1.5;1;1.200;20\n' })),
    ).toContain('could be 1.2 or 1200');
  });

  it('asks where nothing settles it, and takes the answer', async () => {
    const demand = 'hour,demand\n1,"1,200"\n';
    expect(await onlyFault(demandOf(demand))).toMatch(
      /row 2, column demand: "1,200" could be 1200 or 1.2.*--decimal/,
    );
    expect(await demandOf(demand, { decimal: 'point' })).toEqual([1200]);
    expect(await demandOf(demand, { decimal: 'comma' })).toEqual([1.2]);
  });

  it('refuses the odd one out among decimal marks', async () => {
    expect(await onlyFault(demandOf('hour;demand\n1;10.5\n2;1,05\n3;7.25\n'))).toMatch(
      /row 3.*decimal point.*"1,05"/,
    );
  });

  it('reads decimal commas in a file of one column', async () => {
    expect(await demandOf('demand\n60,5\n120\n')).toEqual([60.5, 120]);
  });

  it.each([
    'reserve\n1,60,10%\n2,120,7.5 %',
    'Reserve (%)\n1,60,10\n2,120,7.5',
    'reserve_pct\n1,60,10\n2,120,7.5',
  ])('reads a reserve in percent as a share of demand', async (rest) => {
    const { problem } = await readWith({ demand: `hour,demand,${rest}` });
    expect(problem.reserves).toEqual([{ name: 'reserve', shareOfDemand: [0.1, 0.075] }]);
  });

  it('warns that an empty cost is taken as 0', async () => {
    const { warnings } = await readWith({
      units: 'name,p_min,p_max,no_load_cost,linear_cost\nA,1,200,50,\n',
    });
    expect(warnings).toEqual(['units.csv, row 2, column linear_cost: is empty, and taken as 0']);
  });
});

describe('headers', () => {
  it.each([
    ['Ramp up (MW/min)', '2', { rampUp: 120 }],
    ['ramp_down_mw_per_min', '0.7', { rampDown: 42 }],
    ['Ramp Rate [MW/h]', '30', { rampUp: 30, rampDown: 30 }],
    ['Minimum Up Time (minutes)', '90', { minUpHours: 1.5 }],
    ['minDownHours', '3', { minDownHours: 3 }],
    ['Start-up cost (k€)', '1.5', { startCost: 1500 }],
    ['SHUTDOWN COST', '7', { stopCost: 7 }],
    ['max_energy GWh', '1.1', { maxEnergy: 1100 }],
    ['Initial output in kW', '20000', { initialOutput: 20 }],
    ['Must run?', 'Yes', { mustRun: true }],
  ])('understands %s', async (header, cell, fields) => {
    expect(await unitWith(`linear_cost,${header}`, `20,${cell}`)).toMatchObject(fields);
  });

  it.each(['Ramp up (%/min)', 'Start cost ($/MW)', 'min_up (periods)', 'start_limit (pu)'])(
    'refuses %s by its unit',
    async (header) => {
      const unit = /\((.*)\)/.exec(header)![1];
      expect(await onlyFault(unitWith(`linear_cost,${header}`, '20,1'))).toContain(
        `cannot convert from "${unit}"`,
      );
    },
  );

  it('refuses two currencies, and two fuel units', async () => {
    expect(await onlyFault(unitWith('linear_cost ($/MWh),start_cost', '20,€5'))).toContain(
      'one currency',
    );
    expect(await onlyFault(unitWith('heat_rate (GJ/MWh),fuel_price ($/MMBtu)', '9,3'))).toContain(
      'one fuel',
    );
  });

  it('refuses two columns that mean the same', async () => {
    expect(await onlyFault(unitWith('linear_cost,Capacity', '20,90'))).toContain(
      '"p_max" and "Capacity" are both p_max',
    );
  });

  it('names the nearest known column, table and setting', async () => {
    const units = 'name,p_min,p_max,linear_cost,min_upp\nA,1,200,20,3\n';
    const { warnings } = await readWith({
      units,
      plnts: 'plant\nP\n',
      settings: 'setting,value\nshed_prise,9\n',
    });
    expect(warnings).toEqual([
      expect.stringMatching(/^plnts\.csv: .*nearest known is plants$/),
      expect.stringMatching(/^units\.csv, row 1: .*"min_upp".*nearest known is min_up$/),
      expect.stringMatching(/^settings\.csv, row 2: .*nearest known is shed_price$/),
    ]);
  });

  it('quotes the misspelt header where a needed one is missing', async () => {
    expect(await onlyFault(readWith({ units: UNITS.replace('p_max', 'pmaxx') }))).toMatch(
      /no column for p_max.*"pmaxx"/,
    );
    expect(await onlyFault(readWith({ units: UNITS.replace('linear', 'liner') }))).toMatch(
      /no column for a cost.*"liner_cost"/,
    );
  });

  it('finds tables by any spelling of their names, or by their headers', async () => {
    for (const [units, demand] of [
      ['GENERATORS.CSV', 'Load.txt'],
      ['Plan - Units.csv', 'Plan - Demand.csv'],
      ['a.csv', 'b.csv'],
    ]) {
      expect((await readCase([file(units, UNITS), file(demand, DEMAND)])).problem).toEqual(clean);
    }
  });

  it('refuses two demand tables, and none', async () => {
    expect(await onlyFault(readWith({ load: DEMAND }))).toContain('second demand table');
    expect(await onlyFault(readCase([file('units.csv', UNITS)]))).toContain('no demand table');
    expect(
      (await readCase([file('units.csv', UNITS)], { allowNoDemand: true })).problem.demand,
    ).toEqual([]);
  });
});

describe('columns named a, b and c', () => {
  it('are never guessed', async () => {
    expect(await onlyFault(unitWith('a,b,c', '1,2,3'))).toContain('--cost-form');
  });

  it.each([
    ['a+bP+cP^2', [1, 2, 3]],
    ['c+aP+bP^2/2', [3, 1, 1]],
    ['a*P**2 + b*P + c', [3, 2, 1]],
    ['a + bP + ½cP²', [1, 2, 1.5]],
    ['a + b P + 0.5*c*P^2', [1, 2, 1.5]],
  ])('follow %s', async (costForm, [noLoad, linear, quadratic]) => {
    expect((await unitWith('a,b,c', '1,2,3', { costForm })).cost).toEqual({
      kind: 'quadratic',
      noLoad,
      linear,
      quadratic,
    });
  });

  it.each(['a+bP', 'a+aP+cP^2', 'a+bP+cP', 'a+bP+cP^3', 'a-bP+cP^2', ''])(
    'are refused under %j',
    async (costForm) => {
      expect(await onlyFault(unitWith('a,b,c', '1,2,3', { costForm }))).toMatch(/cost.form/);
    },
  );
});

describe('faults', () => {
  it("say in one line, in the table's words, that p_min is above p_max", async () => {
    expect(await onlyFault(readWith({ units: UNITS.replace('B,5,', 'minOutput,70,') }))).toBe(
      'units.csv, row 3, column p_min: unit "minOutput": p_min (70) is above p_max (50)',
    );
  });

  it('are listed together, across tables and kinds', async () => {
    const faults = await faultsOf(
      readWith({ units: `${UNITS}C,x,,9\nD,9,8,7\n`, demand: 'hour,demand\n1,?\n3,5\n' }),
    );
    expect(faults.map((fault) => fault.split(':')[0]).sort()).toEqual([
      'demand.csv, row 2, column demand',
      'demand.csv, row 3, column hour',
      'units.csv, row 4, column p_max',
      'units.csv, row 4, column p_min',
      'units.csv, row 5, column p_min',
    ]);
  });

  it('stop at a cap', async () => {
    const faults = await faultsOf(readWith({ units: UNITS + 'C,x,1,1\n'.repeat(500) }));
    expect([faults.length, faults.at(-1)]).toEqual([51, expect.stringContaining('there are more')]);
  });

  it('carry no control characters, and nor do warnings', async () => {
    const fault = await onlyFault(unitWith('linear_cost', '\x1b[2Jx\x07'));
    const { warnings } = await readWith({ units: UNITS.replace('\n', ',\x1b[31mx\u009b\n') });
    expect(fault).toContain('\\u001b[2Jx\\u0007');
    expect(warnings.join()).toContain('\\u001b[31mx\\u009b');
    expect(printable('Süd\n\u202e1')).toBe('Süd\\u000a\\u202e1');
  });
});
