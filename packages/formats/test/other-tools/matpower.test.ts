import { describe, expect, it } from 'vitest';
import { readMatpower } from '../../src/matpower';
import { faultsOf, optimum } from './helpers';
import { matpowerCase, matpowerTables } from './samples';

const { bus, gen, branch, gencost } = matpowerTables;
const plain = matpowerCase();
const costOf = async (...input: Parameters<typeof readMatpower>) =>
  (await optimum(readMatpower(...input).problem)).cost;
const thirdGenerator = (limits: string, cost: string) => ({
  gen: `${gen}\n2 0 0 0 0 1 100 1 ${limits};`,
  gencost: `${gencost}\n${cost};`,
});

describe('the syntax of a MATPOWER case', () => {
  it.each([
    ['commas', plain.replace(/(\d) (?=[-\d])/g, '$1, ')],
    ['rows ended by line ends alone', plain.replace(/(\d);\n(?!mpc)/g, '$1\n')],
    ['Windows line ends', plain.replaceAll('\n', '\r\n')],
    ['comments with quotes and brackets', plain.replaceAll(';\n', "; % it's ]; mpc.bus = 1\n")],
    ['a block comment', `${plain}%{\nmpc.baseMVA = 1;\n %{\n %}\nrun(this)\n%}\n`],
    ['continuations', plain.replaceAll(' 230 ', ' 230... kV\n').replaceAll('= [', '= ...\n[')],
    [
      'other ways to write a number',
      plain.replace('0.1 ', '.1 ').replace(' 60 ', ' +6.e1 ').replace('= 100', '= 1D2'),
    ],
    ['Inf where it is not read', plain.replace('1 0 0 0 0 1', '1 0 0 Inf -inf 1')],
    ['another name for the struct', plain.replaceAll('mpc', 'grid')],
    ['no function line', plain.replace('function mpc = two', '')],
    ['a closing end', `${plain}end\n`],
    [
      'version 1',
      plain
        .replace('mpc = two', '[baseMVA, bus, gen, branch, gencost] = two')
        .replaceAll('mpc.', ''),
    ],
  ])('may have %s', (_, text) => {
    expect(text).not.toBe(plain);
    expect(readMatpower(text).problem).toEqual(readMatpower(plain).problem);
  });

  it.each([
    [
      'mpc.branch(:, 4) = mpc.branch(:, 4) / 2;',
      'line 19: expected "=" after mpc.branch, but found "("',
    ],
    [
      'mpc = scale_load(2, mpc);',
      'line 19: expected a plain number in mpc, but found "scale_load"',
    ],
    ["system('ls');", 'line 19: expected an assignment such as'],
    ['mpc.baseMVA = 50/3;', 'line 19: expected the end of the statement'],
    ['mpc.x = [1-2];', 'line 19: expected a space or a comma'],
    ['mpc.x = [1 - 2];', 'line 19: expected a plain number in mpc.x, but found "-"'],
    ["mpc.x = [1 2]';", 'line 19: expected the end of the statement'],
    ['mpc.x = [1 2', 'line 19: expected "]" to close mpc.x'],
  ])('refuses %s by its line', (statement, fault) => {
    expect(faultsOf(() => readMatpower(matpowerCase({}, statement)))).toContain(fault);
  });

  it('names the tables that it ignores', () => {
    const tail = "mpc.dcline = [1 2 1];\nmpc.if.lims = [];\nmpc.bus_name = {'it''s %1'; \"b\"};";
    const warnings = readMatpower(matpowerCase({}, tail)).warnings.join('\n');
    expect(warnings).toMatch(
      /line 19: .*"dcline".*\nline 20: .*"if.lims".*\nline 21: .*"bus_name"/,
    );
  });
});

describe('readMatpower', () => {
  const angleFlow = (100 * 2 * Math.PI) / 180 / 0.1;

  it.each<[string, number, Partial<typeof matpowerTables>]>([
    ['keeps a line to RATE_A, and charges no start', 600 + 1200, {}],
    [
      'takes a rating of 0 for none, and runs every generator',
      900 + 300,
      { branch: branch.replace('60', '0') },
    ],
    ['counts shunt conductance as load', 600 + 1500, { bus: bus.replace('100 0 0', '100 0 10') }],
    [
      'leaves out a branch that is out of service',
      3000,
      { branch: branch.replace('0 1 -360', '0 0 -360') },
    ],
    [
      'leaves out a generator that is out of service',
      3000,
      { gen: gen.replace('100 1 200 0', '100 0 200 0') },
    ],
    ['leaves out an isolated bus', 3000, { bus: bus.replace('1 3 0', '1 4 70') }],
    [
      'turns angle limits into a flow limit',
      3000 - 20 * angleFlow,
      { branch: branch.replace('-360 360', '-2 2') },
    ],
    ['takes angle limits of 0 for none', 1800, { branch: branch.replace('-360 360', '0 0') }],
    [
      'divides flows by reactance times tap',
      900 + 300,
      { branch: `${branch}\n1 2 0 0.1 0 0 0 0 2 0 1 0 0;` },
    ],
    [
      'reads a quadratic cost with leading zeros',
      600 + 7 + 1200 + 160,
      { gencost: '2 0 0 2 10 0;\n2 0 0 4 0 0.1 30 7;' },
    ],
    [
      'runs the ends of a piecewise cost on to the limits',
      100 + 40 * 10 + 1200,
      { gencost: '1 0 0 3 10 50 20 100 30 200;\n2 0 0 2 30 0;' },
    ],
    [
      'ignores the costs of reactive power',
      1800,
      { gencost: `${gencost}\n2 0 0 2 99 0;\n2 0 0 2 99 0;` },
    ],
    ['reads an infinite PMAX', 1800, { gen: gen.replace('200 10', 'Inf 10') }],
    [
      'serves the blocks of a dispatchable load that are worth it',
      1800 - 10 * (50 - 30),
      thirdGenerator('0 -30', '1 0 0 3 -30 -900 -10 -500 0 0'),
    ],
    [
      'serves a load with a quadratic benefit',
      1800 - 100,
      thirdGenerator('0 -30', '2 0 0 3 1 50 0'),
    ],
    [
      'reads a generator that can also consume',
      1800 + 3 - 20 * 5,
      thirdGenerator('20 -30', '2 0 0 2 25 3'),
    ],
  ])('%s', async (_, cost, tables) => {
    expect(await costOf(matpowerCase(tables))).toBeCloseTo(cost, 4);
  });

  it('frees the commitment for a day, and charges starts', async () => {
    expect(await costOf(plain, { demand: [50, 100] })).toBeCloseTo(500 + 50 + 1800, 5);
  });

  it("shares a day's demand out by PD, around the shunts", () => {
    const text = matpowerCase({ bus: bus.replace('1 3 0 0 0', '1 3 300 0 8') });
    const { buses } = readMatpower(text, { demand: [408, 48] }).problem.network!;
    expect(buses.map(({ demand }) => demand)).toEqual([
      [308, 38],
      [100, 10],
    ]);
  });

  it("takes twice RAMP_30 for an hour's ramp", () => {
    const text = matpowerCase({ gen: gen.replaceAll(';', ' 0 0 0 0 0 0 1 5 12 0 0;') });
    expect(readMatpower(text, { demand: [50] }).problem.units[0]).toMatchObject({
      rampUp: 24,
      rampDown: 24,
    });
  });

  it('warns of angle limits that differ by direction', () => {
    const { warnings } = readMatpower(
      matpowerCase({ branch: branch.replace('-360 360', '-360 2') }),
    );
    expect(warnings.join()).toContain('line 13, mpc.branch row 1: ANGMIN and ANGMAX');
  });

  it.each<[string, Partial<typeof matpowerTables>]>([
    [
      'line 6, mpc.bus row 2: has 14 columns, but the first row has 13',
      { bus: `${bus.slice(0, -1)} 1;` },
    ],
    [
      'line 6, mpc.bus row 2, PD: expected a number, but found NaN',
      { bus: bus.replace('100', 'NaN') },
    ],
    ['bus 1 is listed twice', { bus: bus.replace('2 1', '1 1') }],
    [
      'line 13, mpc.branch row 1: bus 7 is not in mpc.bus',
      { branch: branch.replace('1 2', '1 7') },
    ],
    ['PMIN (300) is above PMAX (200)', { gen: gen.replace('200 10', '200 300') }],
    ['mpc.gencost: has 1 rows, but mpc.gen has 2', { gencost: '2 0 0 2 10 0' }],
    ['a cost of degree 3 or more', thirdGenerator('9 0', '2 0 0 4 1 0 0 0')],
    ['a negative quadratic cost', thirdGenerator('9 0', '2 0 0 3 -1 0 0')],
    ['NCOST is 3, but 2 numbers follow it', thirdGenerator('9 0', '2 0 0 3 1 0')],
  ])('refuses: %s', (fault, tables) => {
    expect(faultsOf(() => readMatpower(matpowerCase(tables)))).toContain(fault);
  });

  it('refuses a case with no costs', () => {
    expect(faultsOf(() => readMatpower(plain.slice(0, plain.indexOf('mpc.gencost'))))).toBe(
      'mpc.gencost: is missing',
    );
  });
});
