import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { describe, expect, it, onTestFinished } from 'vitest';
import { systemProgram } from '../src/system-program';

const wanted = { commands: ['widget', 'widget-stable'], debianPackage: 'widget-package' };

/** A machine whose PATH starts with a folder of these scripts. Its apt-get is always a script too. */
function machine(scripts: Record<string, string>, { isRootOnDebian = false, CI = '' } = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'system-program-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const all = { 'apt-get': 'echo no mirror >&2; exit 100', flock: 'shift; exec "$@"', ...scripts };
  for (const [name, body] of Object.entries(all)) {
    writeFileSync(join(folder, name), `#!/bin/sh\ncd "${folder}"\n${body}\n`, { mode: 0o755 });
  }
  const said: string[] = [];
  const env = { PATH: `${folder}:/usr/bin:/bin`, CI };
  return { folder, said, env, isRootOnDebian, say: (line: string) => said.push(line) };
}

describe.skipIf(process.platform === 'win32')('systemProgram', () => {
  it('uses the program that it finds, in silence', async () => {
    const host = machine({ 'widget-stable': '' }, { isRootOnDebian: true });
    expect(await systemProgram(wanted, host)).toBe(join(host.folder, 'widget-stable'));
    expect(host.said).toEqual([]);
  });

  it('says so and installs it, as root on Debian', async () => {
    const apt = 'echo "$@" >> calls; [ "$1" = update ] || cp apt-get widget';
    const host = machine({ 'apt-get': apt }, { isRootOnDebian: true });
    expect(await systemProgram(wanted, host)).toBe(join(host.folder, 'widget'));
    expect(host.said).toEqual([expect.stringContaining('Installing')]);
    expect(readFileSync(join(host.folder, 'calls'), 'utf8')).toMatch(/install .* widget-package/);
  });

  it('passes on the complaint of a failed install', async () => {
    const host = machine({}, { isRootOnDebian: true });
    expect(await systemProgram(wanted, host)).toBeUndefined();
    expect(host.said.join('\n')).toContain('no mirror');
  });

  it('otherwise skips, and prints how to get it', async () => {
    const host = machine({});
    expect(await systemProgram(wanted, host)).toBeUndefined();
    expect(host.said).toEqual([expect.stringContaining('apt-get install widget-package')]);
  });

  it('fails under CI where it would have skipped', async () => {
    await expect(systemProgram(wanted, machine({}, { CI: 'true' }))).rejects.toThrow('CI needs');
  });
});
