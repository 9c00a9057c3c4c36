import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { twoUnits, userFolder } from './command';

it('converts a case to MPS by the extension, and keeps --line-limits to that format', async () => {
  const { run, path } = userFolder(twoUnits('day', 50));
  expect((await run('convert', 'day', 'day.mps')).status).toBe(0);
  expect(readFileSync(path('day.mps'), 'utf8')).toMatch(
    /^NAME .* E balance\(system,1\).*ENDATA\n$/s,
  );

  const { status, stderr } = await run('convert', 'day', 'day.json', '--line-limits', 'none');
  expect([status === 0, stderr]).toEqual([false, expect.stringContaining('only to MPS')]);
});
