import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { type AddressInfo, createServer } from 'node:net';
import { fileURLToPath } from 'node:url';

const COMMAND = fileURLToPath(new URL('../../apps/cli/dist/bin.js', import.meta.url));
const REPORT_USAGE =
  'data:text/javascript,process.on("exit",()=>console.error(JSON.stringify(process.resourceUsage())))';

export interface Run {
  readonly seconds: number;
  readonly cpuSeconds: number;
  readonly peakMegabytes: number;
}

/** Runs the built command to its end, which must be a success. */
export async function timed(...args: string[]): Promise<Run> {
  const began = performance.now();
  const child = spawn(process.execPath, ['--import', REPORT_USAGE, COMMAND, ...args], {
    stdio: ['ignore', 'ignore', 'pipe'],
  });
  let errors = '';
  child.stderr.on('data', (text) => (errors += text));
  const [status] = await once(child, 'close');
  if (status !== 0) throw new Error(`${args[0]} ended with status ${status}: ${errors}`);
  const usage: NodeJS.ResourceUsage = JSON.parse(errors.slice(errors.lastIndexOf('{')));
  return {
    seconds: (performance.now() - began) / 1000,
    cpuSeconds: (usage.userCPUTime + usage.systemCPUTime) / 1e6,
    peakMegabytes: usage.maxRSS / 1024,
  };
}

/** Runs `work` beside a Redis of its own, on a free loopback port, with some workers ready. */
export async function withQueue<T>(workers: number, work: (url: string) => Promise<T>): Promise<T> {
  const probe = createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const { port } = probe.address() as AddressInfo;
  await once(probe.close(), 'close');

  const children: ChildProcess[] = [];
  const start = (ready: string, program: string, ...args: string[]): Promise<void> =>
    new Promise((resolve, reject) => {
      const child = spawn(program, args).on('error', reject);
      children.push(child.on('exit', () => reject(new Error(`${program} did not start`))));
      for (const stream of [child.stdout, child.stderr]) {
        stream.on('data', (text) => String(text).includes(ready) && resolve());
      }
    });
  const url = `redis://127.0.0.1:${port}`;
  try {
    await start(
      'Ready to',
      'redis-server',
      '--bind',
      '127.0.0.1',
      '--port',
      `${port}`,
      '--save',
      '',
    );
    for (let worker = 0; worker < workers; worker++) {
      await start('Taking jobs', process.execPath, COMMAND, 'worker', '--redis', url);
    }
    return await work(url);
  } finally {
    for (const child of children) child.kill('SIGKILL');
  }
}

export function percent(gap: number | null): string {
  return gap === null ? 'none' : `${(100 * gap).toFixed(2)}%`;
}
