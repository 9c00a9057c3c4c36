// Bundles the command with all that it needs, so that the wheel runs on Node alone.
import { cpSync, readdirSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { build } from 'esbuild';
import { workers } from '../../facade/workers';
import { facade, root } from '../../scripts/workspace';

const here = join(root, 'packages/python');
const bundle = join(here, 'switchcurve/_bundle');

/** These find files of their own at run time, so they are copied whole. None has dependencies. */
const COPIED = ['h5wasm', 'highs', 'jiti'].filter((name) => facade.manifest.dependencies?.[name]);
/** Only `batch` and `worker` use these, and the Python package offers neither. */
const LEFT_OUT = ['bullmq', 'ioredis', 'piscina'];

// setuptools would add an earlier bundle's files to the wheel from its `build` folder.
for (const stale of [bundle, join(here, 'build')]) rmSync(stale, { recursive: true, force: true });

const { metafile } = await build({
  absWorkingDir: root,
  entryPoints: { bin: 'facade/bin.ts', ...workers(root) },
  tsconfig: 'tsconfig.json',
  outdir: bundle,
  bundle: true,
  splitting: true,
  format: 'esm',
  platform: 'node',
  target: 'node20',
  external: [...COPIED, ...LEFT_OUT],
  // A bundled CommonJS library still calls `require` for Node's own modules.
  banner: {
    js: `import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);`,
  },
  metafile: true,
});

for (const name of COPIED) {
  cpSync(realpathSync(join(root, 'node_modules', name)), join(bundle, 'node_modules', name), {
    recursive: true,
    filter: (path) => basename(path) !== 'node_modules' && !/\.(d\.[cm]?ts|map)$/.test(path),
  });
}

const libraries = Object.keys(metafile.inputs).flatMap(
  (input) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(input)?.[0] ?? [],
);
const licences = ['.', ...new Set(libraries)].map((folder) => {
  const read = (file: string): string => readFileSync(join(root, folder, file), 'utf8');
  const { name, license } = JSON.parse(read('package.json'));
  const texts = readdirSync(join(root, folder)).filter((file) => /^licen[cs]e/i.test(file));
  return [`==== ${name} (${license}) ====`, ...texts.map(read)].join('\n\n');
});
writeFileSync(join(bundle, 'LICENSES.txt'), licences.join('\n\n'));

const { name, version } = facade.manifest;
writeFileSync(join(bundle, 'package.json'), JSON.stringify({ name, version, type: 'module' }));
