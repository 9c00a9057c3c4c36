import { existsSync, statSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { ownDispatcher, twoUnits } from '../../../apps/cli/test/command';
import { study } from './study';

const IN_ORDER = ['--out', 'out', '--threads', '1', '--dispatcher', 'own.mjs'];

describe('batch', () => {
  it('gives a bad case a row, solves the rest, and says so in its exit status', async () => {
    const { run, write, summary, read } = study(10, 170);
    write({ '=broken.json': '{' });
    const { status, stderr } = await run(
      'batch',
      '=broken.json',
      'c170',
      'absent',
      'c10',
      '--out',
      'out',
    );
    expect(status).toBe(2);
    expect(stderr).toContain('absent');
    expect(summary()).toMatchObject([
      { name: "'=broken", status: 'bad-input', message: expect.stringContaining('JSON') },
      { name: 'c170', status: 'infeasible', message: expect.stringContaining('170') },
      { name: 'absent', status: 'bad-input' },
      { name: 'c10', status: 'optimal', cost: '105' },
    ]);
    expect(JSON.parse(read('out/c170.json')).status).toBe('infeasible');
    expect((await run('verify', 'c10', 'out/c10.json')).status).toBe(0);
  });

  it('solves again only what has changed: the input, an option, or a module', async () => {
    const { run, write, read, path, cases, summary } = study(10, 20, 30);
    const batch = async (...flags: string[]) =>
      (await run('batch', ...cases, ...IN_ORDER, ...flags)).stdout;
    await batch();
    const written = statSync(path('out/c10.json')).mtimeMs;

    write({ ...twoUnits('c20', 25), 'out/c30.json': read('out/c30.json').slice(0, 40) });
    expect(await batch()).toContain('Skipped 1 unchanged');
    expect(summary().map(({ cost }) => +cost)).toEqual([105, 255, 305]);
    expect(statSync(path('out/c10.json')).mtimeMs).toBe(written);

    expect(await batch('--gap', '1%')).not.toContain('Skipped');
    write({ 'own.mjs': ownDispatcher(), 'c30/demand.csv': 'hour,demand\n1,many\n' });
    expect(await batch('--gap', '1%')).not.toContain('Skipped');
    expect(existsSync(path('out/c30.json'))).toBe(false);
  });

  it('resumes after Ctrl-C', async () => {
    const { start, cases, hold, release, started, summary, starts, expectComplete } = study(
      10,
      20,
      30,
    );
    const batch = () => start('batch', ...cases, ...IN_ORDER);
    hold(20);
    const first = batch();
    await started(20);
    first.child.kill('SIGINT');
    expect((await first.ended).status).toBe(4);
    expect(summary().map(({ status }) => status)).toEqual(['optimal', 'pending', 'pending']);

    const before = starts(10);
    release(20);
    expect((await batch().ended).status).toBe(0);
    expect(starts(10)).toBe(before);
    expectComplete();
  });

  it('outlives a module that ends its thread', async () => {
    const { run, write, cases, summary } = study(10, 20);
    write({ 'own.mjs': ownDispatcher('if (problem.demand[0] === 10) process.exit(9)') });
    const { status } = await run('batch', ...cases, ...IN_ORDER);
    expect(status).toBe(1);
    expect(summary()).toMatchObject([
      { status: 'error', message: expect.stringContaining('own.mjs') },
      { status: 'optimal' },
    ]);
  });
});
