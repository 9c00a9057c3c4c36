import { existsSync } from 'node:fs';
import { defineConfig } from 'tsup';
import manifest from '../package.json';
import { workers } from './workers';

/** Each subpath is the façade's own file of that name, or else the whole of the package. */
const subpaths = Object.keys(manifest.exports).map((subpath) => subpath.slice(2) || 'index');
const typed = Object.fromEntries(
  subpaths.map((name) => [
    name,
    existsSync(`facade/${name}.ts`) ? `facade/${name}.ts` : `packages/${name}/src/index.ts`,
  ]),
);

/** The `switchcurve` package: every package's sources in one, found through tsconfig's paths. */
export default defineConfig({
  entry: { ...typed, bin: 'facade/bin.ts', ...workers('.') },
  format: 'esm',
  target: 'es2023',
  dts: { entry: typed, compilerOptions: { noCheck: true, lib: ['es2023'], types: [] } },
  sourcemap: true,
  clean: true,
  removeNodeProtocol: false,
});
