import { readFileSync, symlinkSync } from 'node:fs';
import { examplePath } from '@switchcurve/testing';
import { describe, expect, it } from 'vitest';
import { built, launch, twoUnits, userFolder } from './command';

const readJson = (path: string) => JSON.parse(readFileSync(path, 'utf8'));

describe('solve', () => {
  it('starts from a saved result, even of another case, and refuses a file that is none', async () => {
    const { run } = userFolder({
      ...twoUnits('day', 60, 120),
      ...twoUnits('other', 120),
      'x.json': '{}',
    });
    await run('solve', 'other', '--out', 'r.json');
    const { stdout } = await run('solve', 'day', '--json', '--start', 'r.json');
    expect(JSON.parse(stdout)).toMatchObject({ status: 'optimal', cost: 605 + 1625 });
    expect(await run('solve', 'day', '--start', 'x.json')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('x.json'),
    });
  });

  it('prints only the result with --json, and writes the same with --out', async () => {
    const { run, path } = userFolder(twoUnits('day', 60, 120));
    const { status, stdout, stderr } = await run('solve', 'day', '--json', '--out', 'new/r.json');
    const result = JSON.parse(stdout);
    expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
    expect(result).toMatchObject({
      status: 'optimal',
      cost: 605 + 1625,
      prices: { energy: [10, 30] },
    });
    expect(result.units[1]).toEqual({ name: 'Peak', on: [0, 1], output: [0, 20] });
    expect(readJson(path('new/r.json'))).toMatchObject(result);
  });

  it('exits with 3 and the cause where there is no schedule', async () => {
    const { status, stdout } = await userFolder(twoUnits('day', 60, 170)).run('solve', 'day');
    expect(status).toBe(3);
    expect(stdout).toMatch(/infeasible\nCause +.*period 2/i);
  });

  it('shows the shortfall of the nearest schedule, which verifies only at the same price', async () => {
    const { run } = userFolder(twoUnits('day', 170));
    const solved = await run('solve', 'day', '--shed-price', '1000', '--out', 'r.json');
    expect(solved.status).toBe(0);
    expect(solved.stdout).toContain('22,525.00');
    expect(solved.stdout).toContain('at most 20.0 MW in period 1');
    expect((await run('verify', 'day', 'r.json', '--shed-price', '1000')).status).toBe(0);
    const strict = await run('verify', 'day', 'r.json');
    expect(strict.status).toBe(3);
    expect(strict.stdout).toContain('--shed-price');
  });

  it('adds the settlement and convex-hull prices on request, in the report too', async () => {
    const { run, path } = userFolder(twoUnits('day', 120));
    const { stdout } = await run('solve', 'day', '--settlement', '--json', '--out', 'r.html');
    const { settlement, hullPrices } = JSON.parse(stdout);
    expect(settlement[1]).toMatchObject({ name: 'Peak', revenue: 600, cost: 620, makeWhole: 20 });
    expect(hullPrices.prices.energy[0]).toBeCloseTo(30 + 20 / 50, 2);
    expect(readFileSync(path('r.html'), 'utf8')).toMatch(/convex-hull/i);
  });

  it('never overwrites its input, even through a link', async () => {
    const files = twoUnits('day', 60);
    const { run, path } = userFolder(files);
    symlinkSync(path('day/units.csv'), path('link.csv'));
    for (const out of ['day/units.csv', 'link.csv']) {
      const { status, stdout, stderr } = await run('solve', 'day', '--out', out);
      expect({ status, stdout }).toEqual({ status: 2, stdout: '' });
      expect(stderr).toContain('overwrite the input');
    }
    expect(readFileSync(path('day/units.csv'), 'utf8')).toBe(files['day/units.csv']);
  });

  it.each([
    ['a missing file', ['solve', 'absent.json'], 'absent.json'],
    ['a broken file', ['solve', 'broken.json'], 'broken.json'],
    ['p_min above p_max', ['solve', 'upside-down'], 'units.csv'],
    ['an unknown flag', ['solve', 'day', '--gapp', '1%'], '--gapp'],
    ['no case', ['solve'], 'case'],
    ['a gap that may be a percentage', ['solve', 'day', '--gap', '5'], '0.1%'],
    ['an empty number', ['solve', 'day', '--time-limit', ''], '--time-limit'],
    ['an unknown extension', ['solve', 'day', '--out', 'r.pdf'], '.xlsx'],
  ])('answers %s with one line and status 2', async (_, args, mention) => {
    const { status, stdout, stderr } = await userFolder({
      ...twoUnits('day', 60),
      ...twoUnits('upside-down', 60),
      'upside-down/units.csv': 'name,p_min,p_max,linear_cost\nG,200,100,10\n',
      'broken.json': '{"units": [',
    }).run(...args);
    expect({ status, stdout }).toEqual({ status: 2, stdout: '' });
    expect(stderr).toMatch(/^error: [^\n]+\n$/);
    expect(stderr).toContain(mention);
  });

  it('keeps control characters off the terminal, and names exact in JSON', async () => {
    const name = 'G\u001b[2J\u009b\u202e1';
    const unit = { name, minOutput: 0, maxOutput: 9 };
    const cost = { kind: 'quadratic', noLoad: 0, linear: 1, quadratic: 0 };
    const { run } = userFolder({
      'c.json': JSON.stringify({ name, demand: [5], units: [{ ...unit, cost }] }),
    });
    const runs = [await run('solve', 'c.json'), await run('solve', 'c.json', '--json')];
    runs.push(await run('solve', `--${name}`));
    for (const { stdout, stderr } of runs)
      expect(stdout + stderr).not.toMatch(/[^\P{Cc}\n]|\u202e/u);
    expect(JSON.parse(runs[1].stdout).units[0].name).toBe(name);
  });
});

describe('a pipe', () => {
  it('gets all of an output that is larger than its buffer', async () => {
    const rows = Array.from({ length: 2000 }, (_, unit) => `${'Unit '.repeat(20)}${unit},0,9,1\n`);
    const { path } = userFolder({ 'units.csv': `name,p_min,p_max,linear_cost\n${rows.join('')}` });
    const slowReader =
      '"$0" "$1" curves . --json | (read -r -n1 first; sleep 0.5; echo "$first$(cat)")';
    const args = ['-c', slowReader, process.execPath, built('bin.js')];
    const { stdout } = await launch('bash', args, path('.')).ended;
    expect(stdout.length).toBeGreaterThan(2 ** 18);
    expect(JSON.parse(stdout).curves).toHaveLength(2000);
  });

  it('may close early, with no complaint', async () => {
    const { child, ended } = userFolder(twoUnits('day', 60)).start('solve', 'day', '--json');
    child.stdout.destroy();
    expect(await ended).toMatchObject({ status: 0, stderr: '' });
  });
});

describe('npm start', () => {
  const start = (from: string, ...args: string[]) =>
    launch(process.execPath, [built('start.js'), ...args], examplePath('.'), { INIT_CWD: from })
      .ended;

  it('schedules the ten-unit day with minimum times by default', async () => {
    const { status, stdout } = await start(userFolder().path('.'));
    expect(status).toBe(0);
    expect(stdout).toMatch(/verified\nCost +59,270\.38\nBound/);
  });

  it("finds a case from the user's folder", async () => {
    const { stdout } = await start(userFolder(twoUnits('day', 60)).path('.'), '--json', 'day');
    expect(JSON.parse(stdout).cost).toBe(605);
  });
});
