import { existsSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { gunzipSync } from 'node:zlib';
import { BOUNDERS, DISPATCHERS, ENGINES } from '@switchcurve/scheduler';
import { examplePath } from '@switchcurve/testing';
import { describe, expect, it } from 'vitest';
import { createProgram } from '../src/program';
import { twoUnits, userFolder } from './command';

describe('curves', () => {
  it("gives the thesis's five units their eight regions, and draws them", async () => {
    const { run, path } = userFolder();
    const five = examplePath('meriched-five-units');
    const { curves, regions } = JSON.parse(
      (await run('curves', five, '--json', '--out', 'c.svg')).stdout,
    );
    const bits = regions.map(({ on }) => curves.map(({ name }) => +on.includes(name)).join(''));
    expect(bits.sort()).toEqual('00000 01000 01100 11000 11010 11100 11110 11111'.split(' '));
    expect(curves[1].lambdaIntercept).toBeCloseTo(5.98, 5);
    expect(await readFile(path('c.svg'), 'utf8')).toContain('<svg');
  });

  it('lists the regions of more than 50 units only on request', async () => {
    const rows = Array.from({ length: 51 }, (_, unit) => `G${unit},0,100,5,${10 + unit}\n`);
    const { run } = userFolder({
      'fleet/units.csv': `name,p_min,p_max,no_load_cost,linear_cost\n${rows.join('')}`,
    });
    expect(JSON.parse((await run('curves', 'fleet', '--json')).stdout).regions).toBeUndefined();
    expect((await run('curves', 'fleet', '--regions')).stdout).toMatch(/\d+ regions, by the units/);
  });

  it("marks a period's prices", async () => {
    const { run } = userFolder(twoUnits('day', 60, 120));
    expect((await run('curves', 'day', '--period', '2')).stdout).toContain('λ = 30.4000');
  });
});

describe('explain', () => {
  it('gives the reasons, and the cost of the reverse', async () => {
    const { run } = userFolder(twoUnits('day', 60, 120));
    const { stdout } = await run('explain', 'day', '--unit', 'Peak', '--period', '1', '--json');
    const { on, reasons, costIfFlipped } = JSON.parse(stdout);
    expect({ on, costIfFlipped }).toEqual({ on: false, costIfFlipped: 605 + 20 + 1625 });
    expect(reasons[0]).toMatchObject({ kind: expect.any(String), text: expect.any(String) });
    const needed = await run('explain', 'day', '--unit', 'Peak', '--period', '2');
    expect(needed.stdout).toMatch(/Peak is on in period 2, at 20.0 MW[^]*no schedule is feasible/);
  });

  it('names a unit and a period that do not exist', async () => {
    const { run } = userFolder(twoUnits('day', 60));
    const { status, stderr } = await run('explain', 'day', '--unit', 'peak', '--period', '2');
    expect(status).toBe(2);
    expect(stderr).toMatch(/"peak".*Peak\n.*no period 2/);
  });
});

describe('convert', () => {
  it("takes the format from the output's name, and keeps the cost", async () => {
    const { run, path } = userFolder(twoUnits('day', 60, 120));
    expect((await run('convert', 'day', 'day.xlsx')).status).toBe(0);
    expect((await run('convert', 'day.xlsx', 'again')).status).toBe(0);
    expect(existsSync(path('again/units.csv'))).toBe(true);
    expect((await run('convert', 'again', 'day.json.gz')).status).toBe(0);
    expect(JSON.parse(String(gunzipSync(await readFile(path('day.json.gz'))))).demand).toEqual([
      60, 120,
    ]);
    expect(JSON.parse((await run('solve', 'again', '--json')).stdout).cost).toBe(2230);
    expect((await run('convert', 'day', 'day')).status).toBe(2);
  });
});

describe('roll', () => {
  it('stitches the windows into one result', async () => {
    const { run } = userFolder(twoUnits('days', 60, 120, 60, 120));
    const { status, stdout } = await run('roll', 'days', '--window', '2', '--step', '1', '--json');
    expect(status).toBe(0);
    expect(JSON.parse(stdout).cost).toBe(2 * 2230);
  });

  it('keeps what was solved before an infeasible window', async () => {
    const { run } = userFolder(twoUnits('days', 60, 120, 170));
    const { status, stdout } = await run('roll', 'days', '--window', '1', '--step', '1');
    expect(status).toBe(3);
    expect(stdout).toMatch(/period 3/i);
    expect(stdout).toMatch(/Kept +the first 2 periods/);
  });
});

describe('the help and the manual', () => {
  const { commands } = createProgram({ version: '0' });

  it('name every built-in engine and module', () => {
    const help = commands[0].helpInformation();
    for (const name of [...ENGINES, ...DISPATCHERS, ...BOUNDERS]) expect(help).toContain(name);
  });

  it('agree on the commands and their flags', async () => {
    const manual = await readFile(new URL('../../../docs/cli.md', import.meta.url), 'utf8');
    for (const command of commands) {
      expect(manual).toContain(`switchcurve ${command.name()}`);
      for (const { long } of command.options) expect(manual).toContain(long);
    }
  });
});
