import { readdirSync } from 'node:fs';
import { defineConfig } from 'tsup';

const entries = (pattern: RegExp): string[] =>
  readdirSync('src')
    .filter((file) => pattern.test(file))
    .map((file) => `src/${file}`);

const typed = entries(/^(index|node)\.ts$/);

/** `pnpm run typecheck` checks the types. Doing so again for each package would double the build. */
const declarationsOnly = { noCheck: true, lib: ['es2023'], types: [] };

/** The build that every package shares. `node.ts` is a package's Node-only entry point. */
export default defineConfig({
  entry: [...typed, ...entries(/^(bin|start|.+-worker)\.ts$/)],
  format: 'esm',
  target: 'es2023',
  dts: typed.length > 0 && { entry: typed, compilerOptions: declarationsOnly },
  sourcemap: true,
  clean: true,
  removeNodeProtocol: false,
});
