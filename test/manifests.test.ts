import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { describe, expect, it } from 'vitest';
import { facade, published, root, withOwnDependencies } from '../scripts/workspace';

const CORE = ['cost-models', 'dispatch', 'switching-curves', 'branch-and-bound', 'min-up-down'];

const outsideDependencies = (name: string) =>
  withOwnDependencies(name)
    .flatMap(({ manifest }) => Object.entries(manifest.dependencies ?? {}))
    .filter(([dependency]) => !dependency.startsWith('@switchcurve/'));

/** The packages that the sources import, types and dynamic imports included. */
function importsOf(folder: string) {
  const files = readdirSync(join(folder, 'src'), { recursive: true, encoding: 'utf8' });
  const specifiers = files
    .filter((file) => file.endsWith('.ts'))
    .flatMap(
      (file) => ts.preProcessFile(readFileSync(join(folder, 'src', file), 'utf8')).importedFiles,
    )
    .map(({ fileName }) => fileName)
    .filter((specifier) => !/^(\.|node:)/.test(specifier));
  return [...new Set(specifiers.map((specifier) => /^(@[^/]+\/)?[^/]+/.exec(specifier)![0]))];
}

/** All that a core package may bring with it: a validator and a heap, neither with dependencies. */
const LIGHT = ['zod', 'tinyqueue'];

it.each(CORE)('%s pulls in no solver, queue or plotting library', (name) => {
  const names = outsideDependencies(`@switchcurve/${name}`).map(([dependency]) => dependency);
  expect(names).toContain('zod');
  expect(names.filter((dependency) => !LIGHT.includes(dependency))).toEqual([]);
});

describe.each(published.map((each) => [each.manifest.name, each] as const))(
  '%s',
  (_, { manifest, folder }) => {
    it('depends on what it imports, and on nothing else', () => {
      expect(Object.keys(manifest.dependencies ?? {}).sort()).toEqual(importsOf(folder).sort());
    });

    it('exports each of its entry points, and says what it ships', () => {
      const entries = Object.entries({ '.': 'index.ts', './node': 'node.ts' })
        .filter(([, file]) => existsSync(join(folder, 'src', file)))
        .map(([entry]) => entry);
      expect(Object.keys(manifest.exports ?? {})).toEqual(expect.arrayContaining(entries));
      expect(manifest).toMatchObject({ license: 'MIT', type: 'module' });
      expect(manifest).toHaveProperty('sideEffects');
      expect(manifest).toHaveProperty('files', expect.arrayContaining(['dist']));
    });
  },
);

describe('the façade', () => {
  it('repeats the dependencies of the packages that it holds', () => {
    const needed = outsideDependencies('@switchcurve/cli').map((entry) => entry.join('@'));
    const listed = Object.entries(facade.manifest.dependencies!).map((entry) => entry.join('@'));
    expect(new Set(listed)).toEqual(new Set(needed));
  });

  it('builds with exact versions, since npm does not read our lockfile', () => {
    for (const version of Object.values(facade.manifest.devDependencies!)) {
      expect(version).toMatch(/^\d+\.\d+\.\d+$/);
    }
  });
});

it('the lockfile names no registry, so it works with any', () => {
  expect(readFileSync(join(root, 'pnpm-lock.yaml'), 'utf8')).not.toMatch(/(tarball|registry): /);
});

it('every changeset names only published packages of the workspace, or the release would fail', () => {
  const folder = join(root, '.changeset');
  const named = readdirSync(folder)
    .filter((file) => file.endsWith('.md'))
    .flatMap((file) => [
      ...readFileSync(join(folder, file), 'utf8').matchAll(
        /^['"]?(\S+?)['"]?: (?:major|minor|patch)$/gm,
      ),
    ]);
  const known = published.map(({ manifest }) => manifest.name);
  expect(named.map(([, name]) => name).filter((name) => !known.includes(name))).toEqual([]);
});
