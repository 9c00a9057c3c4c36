import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { twoUnits, userFolder } from './command';

/** The store buys 20 MWh at 10 in the first hour and sells them at 30 in the second. */
const night = {
  ...twoUnits('night'),
  'night/demand.csv':
    'time,demand\n2026-07-14 23:00,50\n2026-07-15 00:00,140\n2026-07-15 01:00,100\n',
  'night/storage.csv': 'name,max_level,max_charge,max_discharge\nCell,20,20,20\n',
};

describe('a result', () => {
  it('is written to every --out, with its times and the settlement of every resource', async () => {
    const { run, path } = userFolder(night);
    const outs = ['a.json', 'a.csv', 'a.html'].flatMap((file) => ['--out', file]);
    const { stdout, status } = await run('solve', 'night', '--settlement', ...outs);
    const [json, csv, html] = ['json', 'csv', 'html'].map((form) =>
      readFileSync(path(`a.${form}`), 'utf8'),
    );

    expect(status).toBe(0);
    expect(stdout).toMatch(/Cell discharge .* 20 MWh/);
    expect(stdout).toMatch(/Cell +400\.00 +0\.00 +0\.00 +0\.00/);
    expect(JSON.parse(json).settlement.at(-1)).toMatchObject({ name: 'Cell', list: 'storage' });
    const [header, first] = csv.split('\n').map((line) => line.split(','));
    expect(first[header.indexOf('time')]).toBe('2026-07-14 23:00');
    expect(Number(first[header.indexOf('Cell total revenue at marginal prices')])).toBeCloseTo(
      400,
      4,
    );
    expect(html).toContain('<h1>night');
    expect(stdout + csv).not.toMatch(/\de-\d/);
  });

  it('can be reported and explained later, but only against its own case', async () => {
    const { run, path, write } = userFolder(night);
    const part = ['--from', '2026-07-15', '--hours', '1'];
    await run('solve', 'night', ...part, '--out', 'r.json');
    expect(JSON.parse(readFileSync(path('r.json'), 'utf8'))).toMatchObject({
      times: ['2026-07-15T00:00'],
      cost: expect.closeTo(2225, 4),
    });

    expect((await run('report', 'night', 'r.json', ...part, '--out', 'r.csv')).status).toBe(0);
    expect(readFileSync(path('r.csv'), 'utf8')).toContain('\n1,2026-07-15 00:00,100,40,');
    const asked = ['--result', 'r.json', '--unit', 'Peak', '--period', '2026-07-15T00:00'];
    expect((await run('explain', 'night', ...part, ...asked)).stdout).toContain(
      'Peak is on at 2026-07-15 00:00',
    );

    expect(await run('report', 'night', 'r.json')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('--from'),
    });
    write({ 'night/units.csv': night['night/units.csv'].replace('20,30', '20,31') });
    expect(await run('report', 'night', 'r.json', ...part)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('claims a cost'),
    });
  });
});

it('a case may come from standard input', async () => {
  const { run, start, path } = userFolder(twoUnits('day', 60));
  await run('convert', 'day', 'day.json');
  const { child, ended } = start('solve', '-', '--json');
  child.stdin.end(readFileSync(path('day.json')));
  expect(JSON.parse((await ended).stdout).cost).toBe(605);
});
