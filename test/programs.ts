import { mkdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { launch, userFolder } from '../apps/cli/test/command';
import { facade, published } from '../scripts/workspace';

/** A user's folder in which the built packages are installed. */
export function projectWith(files: Record<string, string>) {
  const folder = userFolder(files);
  const { path } = folder;
  mkdirSync(path('node_modules/@switchcurve'), { recursive: true });
  for (const each of published)
    symlinkSync(each.folder, path(`node_modules/${each.manifest.name}`));
  // `switchcurve` exports all of `scheduler`. The install tests cover its own bundle.
  symlinkSync(join(facade.folder, 'packages/scheduler'), path('node_modules/switchcurve'));
  return folder;
}

export async function printedBy(program: string, otherFiles: Record<string, string> = {}) {
  const { path } = projectWith({ ...otherFiles, 'program.mjs': program });
  const { status, stdout, stderr } = await launch(process.execPath, ['program.mjs'], path('.'))
    .ended;
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
  return stdout;
}

/** Node breaks a long array over lines, where a comment has only spaces. */
export const words = (text: string) => text.trim().split(/\s+/).join(' ');

/** Each `console.log` of the program is followed by a comment that says what it prints. */
export function commentedOutput(program: string) {
  // A call may span lines. Its comment follows its closing bracket.
  const expected = [...program.matchAll(/console\.log\([^]*?\);? *\/\/ (.*)$/gm)].map(
    ([, text]) => text,
  );
  expect(expected, 'console.log(…); // expected output').not.toEqual([]);
  return words(expected.join('\n'));
}

export async function expectToPrintItsComments(program: string) {
  expect(words(await printedBy(program))).toBe(commentedOutput(program));
}
