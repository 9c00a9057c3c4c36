import { mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { launch, userFolder } from '../apps/cli/test/command';
import { facade, published } from '../scripts/workspace';

const libraries = [facade, ...published].filter(({ manifest }) => manifest.exports);

it.each(libraries.map(({ manifest, folder }) => [manifest.name, folder]))(
  "the example in %s's README prints what its comments say",
  async (_, folder) => {
    const readme = readFileSync(join(folder, 'README.md'), 'utf8');
    const [, example] = /^```js\n([^]*?)^```$/m.exec(readme) ?? [];
    expect(example, 'a ```js example').toBeDefined();
    // A call may span lines. Its comment follows its closing bracket.
    const expected = [...example.matchAll(/console\.log\([^]*?\);? *\/\/ (.*)$/gm)].map(
      ([, text]) => text,
    );
    expect(expected, 'console.log(…); // expected output').not.toEqual([]);

    const { path } = userFolder({ 'example.mjs': example });
    mkdirSync(path('node_modules/@switchcurve'), { recursive: true });
    for (const each of published)
      symlinkSync(each.folder, path(`node_modules/${each.manifest.name}`));
    // `switchcurve` exports all of `scheduler`. The install tests cover its own bundle.
    symlinkSync(join(facade.folder, 'packages/scheduler'), path('node_modules/switchcurve'));
    const { status, stdout, stderr } = await launch(process.execPath, ['example.mjs'], path('.'))
      .ended;
    expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
    // Node breaks a long array over lines, where a comment has only spaces.
    const words = (text: string) => text.trim().split(/\s+/).join(' ');
    expect(words(stdout)).toBe(words(expected.join('\n')));
  },
);
