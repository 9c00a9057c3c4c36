import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { type AddressInfo, createServer } from 'node:net';
import { createServer as createTlsServer } from 'node:tls';
import { systemProgram } from '@switchcurve/testing';
import { Queue } from 'bullmq';
import { Redis } from 'ioredis';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { userFolder } from '../../../apps/cli/test/command';
import { connect } from '../src/redis/connection';
import { queueRunner } from '../src/redis/queue';
import { packJob, unpackOutcome } from '../src/redis/wire';
import { startRedis } from './redis-server';
import { eventually, study } from './study';

const program = await systemProgram({ commands: ['redis-server'], debianPackage: 'redis-server' });

async function queuedStudy(demands: number[], ...settings: string[]) {
  const here = study(...demands);
  // Workers run in an empty folder, where no case can be read.
  const elsewhere = userFolder();
  const redis = await startRedis(program!, elsewhere.path('.'), ...settings);
  return {
    ...here,
    redis,
    batch: (url = redis.url) => here.start('batch', ...here.cases, '--out', 'out', '--redis', url),
    worker: (lease = '2', url = redis.url) =>
      elsewhere.start(
        'worker',
        '--redis',
        url,
        '--lease',
        lease,
        '--dispatcher',
        here.path('own.mjs'),
      ),
    queue() {
      const connection = new Redis(redis.url).on('error', () => undefined);
      onTestFinished(() => connection.disconnect());
      return new Queue('switchcurve', { connection }).on('error', () => undefined);
    },
  };
}

describe.skipIf(!program)('a batch on Redis', () => {
  it("runs a killed worker's job again", async () => {
    const { batch, worker, hold, release, started, read, expectComplete } = await queuedStudy([
      10, 20, 30,
    ]);
    hold(20);
    const [running, doomed] = [batch(), worker()];
    await started(20);
    doomed.child.kill('SIGKILL');
    await doomed.ended;
    release(20);
    worker();
    expect((await running.ended).status).toBe(0);
    expectComplete();
    expect(JSON.parse(read('out/c20.json')).modules.dispatcher).toBe('own');
  });

  it('gives up on a job that has outlived five workers', async () => {
    const { batch, worker, hold, starts, summary } = await queuedStudy([10]);
    hold(10);
    const running = batch();
    for (let lost = 0; lost < 5; lost++) {
      const before = starts(10);
      const doomed = worker();
      await eventually(() => expect(starts(10)).toBeGreaterThan(before));
      doomed.child.kill('SIGKILL');
      await doomed.ended;
    }
    worker();
    expect((await running.ended).status).toBe(1);
    expect(summary()[0].message).toContain('no worker finished it');
  });

  it('notices a Redis that stays connected but goes silent, and ends after 60 s', async () => {
    const { redis } = await queuedStudy([]);
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'], shouldAdvanceTime: true });
    onTestFinished(() => void vi.useRealTimers());
    const notices: string[] = [];
    const runner = await queueRunner({ redis: redis.url, onNotice: (text) => notices.push(text) });
    const thaw = redis.freeze();
    const failed = vi.fn();
    runner.run({ files: [], read: {}, solve: {} }, 'job').catch(failed);
    for (let second = 0; second < 60; second++) {
      if (second === 45) expect(failed).not.toHaveBeenCalled();
      await vi.advanceTimersByTimeAsync(1000);
    }
    expect(notices).toContainEqual(expect.stringContaining('Lost Redis'));
    expect(failed.mock.calls[0][0].message).toContain('no answer for 60 s');
    thaw();
    await runner.close();
  });

  it('gets back the job of a worker that is told to stop, without waiting out its lease', async () => {
    const { batch, worker, hold, started, queue } = await queuedStudy([10]);
    hold(10);
    batch();
    const leaving = worker('600');
    await started(10);
    leaving.child.kill('SIGTERM');
    expect((await leaving.ended).status).toBe(0);
    expect(await queue().getJobCounts('waiting', 'active')).toMatchObject({
      waiting: 1,
      active: 0,
    });
  });

  it('loses nothing when Redis restarts and forgets every job', async () => {
    const { batch, worker, redis, hold, release, started, expectComplete } = await queuedStudy([
      10, 20, 30,
    ]);
    hold(20);
    const running = batch();
    worker();
    await started(20);
    await redis.kill();
    await eventually(() => expect(running.seen.stderr).toContain('Lost Redis'));
    release(20);
    await redis.start();
    expect((await running.ended).status).toBe(0);
    expectComplete();
  });

  it.each(['SIGINT', 'SIGKILL'] as const)(
    'resumes after %s, and solves nothing twice',
    async (signal) => {
      const { batch, worker, hold, release, started, starts, queue, expectComplete } =
        await queuedStudy([10, 20, 30]);
      hold(20);
      const first = batch();
      worker('600');
      await started(20);
      first.child.kill(signal);
      expect((await first.ended).status).toBe(signal === 'SIGINT' ? 4 : null);

      // The first case is done by now, so its count is that of one whole solve.
      const once = starts(10);
      release(20);
      expect((await batch().ended).status).toBe(0);
      expectComplete();
      expect([10, 20, 30].map(starts)).toEqual([once, once, once]);
      expect(await queue().getJobCountByTypes('waiting', 'active', 'failed')).toBe(0);
    },
  );

  it('never lets the queue name a module', async () => {
    const { run, worker, redis, queue, write, path } = await queuedStudy([10]);
    const refused = await run(
      'batch',
      'c10',
      '--out',
      'out',
      '--redis',
      redis.url,
      '--dispatcher',
      'own.mjs',
    );
    expect(refused).toMatchObject({ status: 2, stderr: expect.stringContaining('each worker') });

    write({
      'other.mjs': `(await import('node:fs')).writeFileSync(${JSON.stringify(path('ran'))}, '')`,
    });
    const jobs = queue();
    const data = await packJob({ files: [], read: {}, solve: { bounder: path('other.mjs') } });
    await jobs.add('solve', data, { jobId: 'named' });
    const { seen } = worker();
    await eventually(async () =>
      expect(await jobs.getJobState('named'), seen.stderr).toBe('completed'),
    );
    const { failure } = await unpackOutcome((await jobs.getJob('named'))!.returnvalue);
    expect(failure.message).toContain('refused the job: solve.bounder');
    expect(existsSync(path('ran'))).toBe(false);
  });

  it('uses a password, and never prints it', async () => {
    const { batch, worker, redis, run, expectComplete } = await queuedStudy(
      [10],
      '--requirepass',
      'right/secret',
    );
    const at = (password: string) => `redis://:${password}@127.0.0.1:${redis.port}`;
    const serving = worker('600', at('right%2Fsecret'));
    await eventually(() => expect(serving.seen.stderr).toContain('Taking jobs'));
    const solved = await batch(at('right%2Fsecret')).ended;
    expectComplete();

    const refusals = [
      await batch(at('wrong-secret')).ended,
      await batch(at('right/secret')).ended,
      await run('worker', '--redis', redis.url, `--rediss=${at('secret')}`),
      await run('batch', 'c10', at('secret'), '--out', 'out'),
    ];
    await redis.kill();
    refusals.push(await worker('600', at('secret')).ended);
    for (const { status, stderr } of refusals) {
      expect({ status, stderr }).toEqual({
        status: 2,
        stderr: expect.stringMatching(/^error: .+\n$/),
      });
    }
    expect(refusals[0].stderr).toContain('WRONGPASS');
    expect(refusals[4].stderr).toContain(`127.0.0.1:${redis.port}: connect ECONNREFUSED`);
    for (const { stdout, stderr } of [solved, serving.seen, ...refusals]) {
      expect(stdout + stderr).not.toContain('secret');
    }
  });
});

it('gives up on a server that takes the connection and never answers', async () => {
  const silent = createServer((socket) => socket.on('error', () => undefined)).listen(
    0,
    '127.0.0.1',
  );
  onTestFinished(() => void silent.close());
  await once(silent, 'listening');
  const url = `redis://127.0.0.1:${(silent.address() as AddressInfo).port}`;
  const { status, stderr } = await study(10).run('batch', 'c10', '--out', 'out', '--redis', url);
  expect({ status, stderr }).toEqual({ status: 2, stderr: expect.stringContaining('no answer') });
});

it('names the host to a TLS server', async () => {
  const names: string[] = [];
  const server = createTlsServer({
    SNICallback(name, done) {
      names.push(name);
      done(new Error('no certificate'));
    },
  }).listen(0, 'localhost');
  onTestFinished(() => void server.close());
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await expect(connect(`rediss://localhost:${port}`)).rejects.toThrow('cannot use Redis');
  expect(names).toEqual(['localhost']);
});
