import { featuresOf } from '@switchcurve/model';
import { examplePath } from '@switchcurve/testing';
import { describe, expect, it, vi } from 'vitest';
import { ownDispatcher, twoUnits, userFolder } from './command';

const day = twoUnits('day', 60, 120);

describe('--dispatcher and --bounder', () => {
  it('take an installed ESM-only package, whose logs and open handles do no harm', async () => {
    const { run } = userFolder({
      ...day,
      'node_modules/@team/own/package.json': '{"type":"module","exports":{"import":"./main.js"}}',
      'node_modules/@team/own/main.js': ownDispatcher(
        'console.log("hello"); setInterval(() => {}, 1000)',
      ),
    });
    const { status, stdout, stderr } = await run(
      'solve',
      'day',
      '--json',
      '--dispatcher',
      '@team/own',
    );
    expect(JSON.parse(stdout)).toMatchObject({ cost: 2230, modules: { dispatcher: 'own' } });
    expect(stderr).toContain('hello');
    expect(status).toBe(0);
  });

  it('give the optimum of the ten units with both examples', async () => {
    const { stdout } = await userFolder().run(
      ...['solve', examplePath('meriched-ten-units')],
      ...['--dispatcher', examplePath('../bisection-dispatcher')],
      ...['--bounder', examplePath('../merit-order-bounder/index.mjs')],
    );
    expect(stdout).toMatch(/optimal, verified\nCost +59,269\.71/);
    expect(stdout).toMatch(/only as true as .*merit-order/);
  });

  it.each([
    ['is missing', undefined, 2, 'own.mjs'],
    ['does not parse', 'export default {', 1, 'own.mjs'],
    ['exports no plug-in', 'export const prepare = 1', 1, 'own.mjs'],
    ['throws', ownDispatcher('throw new Error("no licence")'), 1, '"own"'],
    [
      'throws from a timer',
      ownDispatcher('await new Promise(() => setTimeout(() => { throw new Error("late") }))'),
      1,
      'own.mjs',
    ],
  ])('name a module that %s, in one line', async (_, source, expected, mention) => {
    const { run } = userFolder({ ...day, ...(source && { 'own.mjs': source }) });
    const { status, stdout, stderr } = await run('solve', 'day', '--dispatcher', 'own.mjs');
    expect({ status, stdout }).toEqual({ status: expected, stdout: '' });
    expect(stderr).toMatch(/^error: [^\n]+\n$/);
    expect(stderr).toContain(mention);
  });
});

describe('a module in TypeScript', () => {
  const bisection = JSON.stringify(examplePath('../bisection-dispatcher/index.mjs'));
  const claiming = (feature: string) => `
    import type { Dispatcher } from 'switchcurve';
    import inner from ${bisection};
    export default { ...inner, name: 'typed', features: ['${feature}'] } satisfies Dispatcher;`;

  it('serves in every role, beside a built-in bounder', async () => {
    const { run } = userFolder({
      'mine.ts': claiming('reserve'),
      'rule/index.ts': `export default (_: unknown, fixings: Int8Array): number =>
        (console.error('split'), fixings.indexOf(-1));`,
    });
    const { stdout, stderr } = await run(
      ...['solve', examplePath('meriched-ten-units'), '--json', '--dispatcher', 'mine.ts'],
      ...['--bounder', `${examplePath('../merit-order-bounder')},switching-curves`],
      ...['--branching-rule', 'rule'],
    );
    expect(JSON.parse(stdout)).toMatchObject({
      cost: expect.closeTo(59_269.71, 2),
      modules: { dispatcher: 'typed', bounder: 'merit-order, switching-curves' },
    });
    expect(stderr).toContain('split');
  });

  it('fails `check` for a feature that it only claims, on a problem that shows it', async () => {
    const { run } = userFolder({ 'mine.ts': claiming('ramps') });
    const { status, stdout } = await run('check', 'mine.ts', '--json');
    const { problem, ...findings } = JSON.parse(stdout);
    expect({ status, ...findings }).toMatchObject({ status: 1, role: 'dispatcher', passed: false });
    expect(featuresOf(problem)).toEqual(['ramps']);
    expect(problem.units.length).toBeLessThanOrEqual(2);
  });
});

it.each([
  ['../bisection-dispatcher', 'dispatcher'],
  ['../merit-order-bounder', 'bounder'],
])('`check` passes %s as a %s', async (name, role) => {
  const { status, stdout } = await userFolder().run('check', examplePath(name), '--problems', '10');
  expect(stdout).toContain(`passed the checks of a ${role}`);
  expect(status).toBe(0);
});

describe('Ctrl-C', () => {
  it('returns the best schedule so far', async () => {
    // The engine has a schedule by the time that it turns to this bounder for the proof.
    const { start } = userFolder({
      ...day,
      'own.mjs': ownDispatcher('console.error("waiting"); await new Promise(() => {})'),
    });
    const flags = ['--json', '--engine', 'decomposition', '--bounder', 'own.mjs'];
    const { child, seen, ended } = start('solve', 'day', ...flags);
    await vi.waitFor(() => expect(seen.stderr).toContain('waiting'), 60_000);
    child.kill('SIGINT');
    const { status, stdout } = await ended;
    expect(status).toBe(0);
    expect(JSON.parse(stdout)).toMatchObject({ status: 'stopped', cost: 2230 });
  });

  it('exits with 4 where there is none yet', async () => {
    const { start } = userFolder({
      ...day,
      'own.mjs': ownDispatcher('console.error("waiting"); await new Promise(() => {})'),
    });
    const { child, seen, ended } = start('solve', 'day', '--json', '--dispatcher', 'own.mjs');
    await vi.waitFor(() => expect(seen.stderr).toContain('waiting'), 60_000);
    child.kill('SIGINT');
    const { status, stdout } = await ended;
    expect(status).toBe(4);
    expect(JSON.parse(stdout).status).toBe('unknown');
  });
});
