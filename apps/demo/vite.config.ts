import { dirname } from 'node:path';
import { fileURLToPath } from 'node:url';
import { tsImport } from 'tsx/esm/api';
import { defineConfig, type Plugin } from 'vite';

const here = (path: string): string => fileURLToPath(new URL(path, import.meta.url));
const packages = here('../../packages');

/** These let the page share memory with its workers. It also works without them. */
const isolation = {
  'Cross-Origin-Opener-Policy': 'same-origin',
  'Cross-Origin-Embedder-Policy': 'require-corp',
};

const checks = { bundlerTimings: false };

/**
 * Importing `FOLDER/units.csv?case` gives that folder's case, read now, so that no reader loads with
 * the page. `FOLDER-forecasts.csv?case` gives the same case with that table of scenarios.
 */
function readCasesAhead(): Plugin {
  const from = { parentURL: import.meta.url, tsconfig: here('../../tsconfig.json') };
  let formats: ReturnType<typeof tsImport> | undefined;
  return {
    name: 'read-cases-ahead',
    enforce: 'pre',
    async load(id) {
      if (!id.endsWith('?case')) return undefined;
      const { loadFiles, readCaseAt } = await (formats ??= tsImport(
        '../../packages/formats/src/node.ts',
        from,
      ));
      const [table, folder] = /^(.*)-forecasts\.csv/.exec(id) ?? [];
      const [scenarios] = table ? await loadFiles(table) : [];
      const read = await readCaseAt(folder ?? dirname(id), { allowNoDemand: true, scenarios });
      return { code: `export default ${JSON.stringify(read)}`, moduleType: 'js' };
    },
  };
}

export default defineConfig({
  root: here('.'),
  base: './',
  plugins: [readCasesAhead()],
  oxc: { jsx: { runtime: 'automatic', importSource: 'preact' } },
  resolve: {
    // The packages are bundled from their sources, so the demo needs no other build.
    alias: [
      { find: /^@switchcurve\/([\w-]+)\/node$/, replacement: `${packages}/$1/src/node.ts` },
      { find: /^@switchcurve\/([\w-]+)$/, replacement: `${packages}/$1/src/index.ts` },
    ],
  },
  // HiGHS imports `node:module` only when it finds itself under Node.
  worker: { format: 'es', rolldownOptions: { checks, external: ['node:module'] } },
  build: {
    target: 'es2023',
    reportCompressedSize: false,
    chunkSizeWarningLimit: 1000,
    rolldownOptions: { checks },
  },
  // The dev server does not look inside a worker, and would reload the page for each import found late.
  optimizeDeps: { entries: ['index.html', 'src/demo-worker.ts'] },
  server: { host: '127.0.0.1', headers: isolation },
  preview: { host: '127.0.0.1', headers: isolation },
});
