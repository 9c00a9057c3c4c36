import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { facade, published } from '../scripts/workspace';
import { expectToPrintItsComments } from './programs';

const libraries = [facade, ...published].filter(({ manifest }) => manifest.exports);

it.each(libraries.map(({ manifest, folder }) => [manifest.name, folder]))(
  "the example in %s's README prints what its comments say",
  async (_, folder) => {
    const readme = readFileSync(join(folder, 'README.md'), 'utf8');
    const [, example] = /^```js\n([^]*?)^```$/m.exec(readme) ?? [];
    expect(example, 'a ```js example').toBeDefined();
    await expectToPrintItsComments(example);
  },
);
