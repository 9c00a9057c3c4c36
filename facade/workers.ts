import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';

/** The entry of each worker thread, by name. `new URL('./NAME-worker.js', import.meta.url)` looks for it beside the chunks. */
export function workers(root: string): Record<string, string> {
  const sources = readdirSync(join(root, 'packages'))
    .map((name) => `packages/${name}/src`)
    .filter((folder) => existsSync(join(root, folder)));
  return Object.fromEntries(
    sources.flatMap((folder) =>
      readdirSync(join(root, folder))
        .filter((file) => file.endsWith('-worker.ts'))
        .map((file) => [file.replace(/\.ts$/, ''), `${folder}/${file}`]),
    ),
  );
}
