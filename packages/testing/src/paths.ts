import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const repository = fileURLToPath(new URL('../../..', import.meta.url));

/** A file in the `shared` folder beside the repository, such as `sharedPath('cases', 'pglib-uc')`. */
export function sharedPath(...parts: string[]): string {
  return join(repository, '..', 'shared', ...parts);
}

/** Whether the test systems that may not ship are present. Tests that read them skip without it. */
export const hasShared = existsSync(sharedPath('cases'));

/** A case in `examples/cases`, such as `meriched-ten-units`. */
export function examplePath(name: string): string {
  return join(repository, 'examples', 'cases', name);
}
