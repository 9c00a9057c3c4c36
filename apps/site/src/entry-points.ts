import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { facade, published } from '../../../scripts/workspace';

/** One thing that a program can import. */
export interface EntryPoint {
  /** Such as `@switchcurve/formats/node`. */
  readonly name: string;
  readonly source: string;
  readonly readme?: string;
}

/**
 * The façade comes last, so that each export is described under the package that declares it.
 * Its subpaths with no source of their own are whole packages, which are described already.
 */
export const ENTRY_POINTS: readonly EntryPoint[] = [...published, facade].flatMap((owner) =>
  Object.entries(owner.manifest.exports ?? {})
    .filter(([, target]) => typeof target === 'object')
    .map(([entry]) => ({
      name: owner.manifest.name + entry.slice(1),
      source: join(
        owner.folder,
        owner === facade ? 'facade' : 'src',
        `${entry.slice(2) || 'index'}.ts`,
      ),
      readme: entry === '.' && owner !== facade ? join(owner.folder, 'README.md') : undefined,
    }))
    .filter(({ source }) => owner !== facade || existsSync(source)),
);
