import { existsSync, readdirSync } from 'node:fs';
import { defineConfig } from 'tsup';
import manifest from '../package.json';

/** Each subpath is the façade's own file of that name, or else the whole of the package. */
const subpaths = Object.keys(manifest.exports).map((subpath) => subpath.slice(2) || 'index');
const typed = Object.fromEntries(
  subpaths.map((name) => [
    name,
    existsSync(`facade/${name}.ts`) ? `facade/${name}.ts` : `packages/${name}/src/index.ts`,
  ]),
);

/** Each sits beside the chunks, where `new URL('./NAME-worker.js', import.meta.url)` looks for it. */
const workers = readdirSync('packages').flatMap((name) =>
  readdirSync(`packages/${name}/src`)
    .filter((file) => file.endsWith('-worker.ts'))
    .map((file) => [file.replace(/\.ts$/, ''), `packages/${name}/src/${file}`]),
);

/** The `switchcurve` package: every package's sources in one, found through tsconfig's paths. */
export default defineConfig({
  entry: { ...typed, bin: 'facade/bin.ts', ...Object.fromEntries(workers) },
  format: 'esm',
  target: 'es2023',
  dts: { entry: typed, compilerOptions: { noCheck: true, lib: ['es2023'], types: [] } },
  sourcemap: true,
  clean: true,
  removeNodeProtocol: false,
});
