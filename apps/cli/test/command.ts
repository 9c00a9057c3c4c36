import { spawn } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { onTestFinished } from 'vitest';

export const built = (file: string) => fileURLToPath(new URL(`../dist/${file}`, import.meta.url));

/** Starts a program, which ends with the test at the latest. */
export function launch(program: string, args: string[], cwd?: string, env = {}) {
  const child = spawn(program, args, { cwd, env: { ...process.env, ...env } });
  onTestFinished(() => void child.kill('SIGKILL'));
  const seen = { stdout: '', stderr: '' };
  child.stdout.setEncoding('utf8').on('data', (text) => (seen.stdout += text));
  child.stderr.setEncoding('utf8').on('data', (text) => (seen.stderr += text));
  const ended = new Promise<typeof seen & { status: number | null }>((resolve, reject) => {
    child.on('error', reject).on('close', (status) => resolve({ ...seen, status }));
  });
  return { child, seen, ended };
}

/** A folder of a user's files, with the built command to run in it. */
export function userFolder(files: Record<string, string> = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'switchcurve-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true, maxRetries: 5 }));
  const path = (name: string) => join(folder, name);
  const write = (more: Record<string, string>) => {
    for (const [name, text] of Object.entries(more)) {
      mkdirSync(dirname(path(name)), { recursive: true });
      writeFileSync(path(name), text);
    }
  };
  const start = (...args: string[]) =>
    launch(process.execPath, [built('bin.js'), ...args], folder, { COLUMNS: '80', LINES: '40' });
  write(files);
  return { path, write, start, run: (...args: string[]) => start(...args).ended };
}

/**
 * Unit Base costs 5 + 10·P up to 100 MW, and Peak 20 + 30·P up to 50 MW. So an hour of up to
 * 100 MW costs 5 + 10·demand, and one above that 1025 + 30·(demand − 100).
 */
export function twoUnits(folder: string, ...demand: number[]) {
  return {
    [`${folder}/units.csv`]:
      'name,p_min,p_max,no_load_cost,linear_cost\nBase,0,100,5,10\nPeak,0,50,20,30\n',
    [`${folder}/demand.csv`]: `hour,demand\n${demand.map((mw, hour) => `${hour + 1},${mw}\n`).join('')}`,
  };
}

/** The source of a correct dispatcher called `own`, which first runs these statements. */
export function ownDispatcher(onPrepare = '') {
  const dispatch = new URL('../../../packages/dispatch/dist/index.js', import.meta.url);
  return `
    import fs from 'node:fs';
    import { equalIncrementalCost } from '${dispatch}';
    const inner = equalIncrementalCost();
    export default {
      name: 'own',
      features: inner.features,
      async prepare(problem, control) {
        ${onPrepare};
        return inner.prepare(problem, control);
      },
    };`;
}
