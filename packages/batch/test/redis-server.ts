import { once } from 'node:events';
import { type AddressInfo, createServer } from 'node:net';
import { expect } from 'vitest';
import { launch } from '../../../apps/cli/test/command';
import { eventually } from './study';

/** A Redis of the test's own on a free loopback port. It saves nothing, so a restart forgets all. */
export async function startRedis(program: string, folder: string, ...settings: string[]) {
  const probe = createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const { port } = probe.address() as AddressInfo;
  await once(probe.close(), 'close');

  let server: ReturnType<typeof launch>;
  async function start() {
    const args = ['--port', `${port}`, '--bind', '127.0.0.1', '--save', '', ...settings];
    server = launch(program, args, folder);
    await eventually(() => expect(server.seen.stdout).toContain('Ready to accept connections'));
  }
  async function kill() {
    server.child.kill('SIGKILL');
    await server.ended;
  }
  /** It keeps its connections, and answers nothing until it is thawed. */
  function freeze() {
    server.child.kill('SIGSTOP');
    return () => server.child.kill('SIGCONT');
  }
  await start();
  return { port, url: `redis://127.0.0.1:${port}`, start, kill, freeze };
}
