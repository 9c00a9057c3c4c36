import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export interface Manifest {
  readonly name: string;
  readonly version: string;
  readonly private?: boolean;
  readonly packageManager?: string;
  readonly exports?: Record<string, unknown>;
  readonly dependencies?: Record<string, string>;
  readonly devDependencies?: Record<string, string>;
}

export interface Package {
  readonly folder: string;
  readonly manifest: Manifest;
}

export const root = fileURLToPath(new URL('..', import.meta.url));

const packageIn = (folder: string): Package => ({
  folder,
  manifest: JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')),
});

/** The root's own package, `switchcurve`. */
export const facade = packageIn(root);

/** Every `@switchcurve` package that is published. */
export const published: readonly Package[] = ['packages', 'apps']
  .flatMap((parent) => readdirSync(join(root, parent)).map((name) => join(root, parent, name)))
  .filter((folder) => existsSync(join(folder, 'package.json')))
  .map(packageIn)
  .filter(({ manifest }) => !manifest.private);

/** A package and those of ours that it depends on, directly or not. */
export function withOwnDependencies(name: string): Package[] {
  const own = published.find(({ manifest }) => manifest.name === name);
  if (!own) return [];
  const below = Object.keys(own.manifest.dependencies ?? {}).flatMap(withOwnDependencies);
  return [...new Set([own, ...below])];
}

/** The name that npm and pnpm give a package's tarball. */
export function tarballOf({ manifest }: Package): string {
  return `${manifest.name.replace('@', '').replace('/', '-')}-${manifest.version}.tgz`;
}
