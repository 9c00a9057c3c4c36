import { statSync } from 'node:fs';
import { join, resolve as resolvePath } from 'node:path';
import { pathToFileURL } from 'node:url';
import { InputError } from '@switchcurve/model';
import { BOUNDERS, DISPATCHERS, ModuleError, type SolveOptions } from '@switchcurve/scheduler';
import { moduleResolve } from 'import-meta-resolve';
import { failureOf } from './job';

/** Each is a built-in name, a path or an installed package, whose default export is the plug-in. */
export interface ModuleNames {
  readonly dispatcher?: string;
  readonly bounder?: string;
}

export type Role = keyof ModuleNames;
export type Modules = Pick<SolveOptions, Role>;

export const ROLES = ['dispatcher', 'bounder'] as const;
const BUILT_IN: Record<Role, readonly string[]> = { dispatcher: DISPATCHERS, bounder: BOUNDERS };
const FOLDER_ENTRIES = ['index.mjs', 'index.js'];
const DEFAULT_SECONDS_TO_LOAD = 60;

export const isBuiltIn = (role: Role, name: string): boolean => BUILT_IN[role].includes(name);

/** Turns names into options for `solve`. Paths and packages are found from the working folder. */
export async function loadModules(
  names: ModuleNames,
  timeLimitSeconds = DEFAULT_SECONDS_TO_LOAD,
): Promise<Modules> {
  const modules: Record<string, unknown> = {};
  for (const role of ROLES) {
    const name = names[role];
    if (name === undefined) continue;
    modules[role] = isBuiltIn(role, name) ? name : await load(role, name, timeLimitSeconds);
  }
  return modules;
}

/** The file that a path or a package name stands for. */
export function locateModule(role: Role, name: string): URL {
  const path = resolvePath(name);
  const candidates = [path, ...FOLDER_ENTRIES.map((entry) => join(path, entry))];
  const file = candidates.find(isFile);
  if (file !== undefined) return pathToFileURL(file);

  const installed = locatePackage(name);
  if (installed) return installed;
  throw new InputError(
    `there is no ${role} "${name}": it is not a file or a package installed in ${process.cwd()}, ` +
      `nor one of ${BUILT_IN[role].join(', ')}`,
  );
}

function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

function locatePackage(name: string): URL | undefined {
  const importer = pathToFileURL(resolvePath('index.js'));
  for (const condition of ['import', 'require']) {
    try {
      const url = moduleResolve(name, importer, new Set(['node', condition]));
      if (url.protocol === 'file:') return url;
    } catch {
      // A CommonJS package may export only under the next condition.
    }
  }
  return undefined;
}

async function load(role: Role, name: string, seconds: number): Promise<unknown> {
  const url = locateModule(role, name);
  let timer: NodeJS.Timeout | undefined;
  const tooLate = new Promise<never>((_, reject) => {
    const milliseconds = 1000 * Math.min(Math.max(seconds, 5), DEFAULT_SECONDS_TO_LOAD);
    timer = setTimeout(() => reject(new Error('it outlasted the time limit')), milliseconds);
  });
  let exported: { __esModule?: boolean; default?: unknown } | undefined;
  try {
    exported = (await Promise.race([import(url.href), tooLate])).default;
  } catch (cause) {
    throw new ModuleError(role, name, `failed to load: ${failureOf(cause).message}`, { cause });
  } finally {
    clearTimeout(timer);
  }
  // A module compiled to CommonJS holds its default export one level down.
  const plugIn = exported?.__esModule ? exported.default : exported;
  if (typeof (plugIn as { prepare?: unknown } | undefined)?.prepare === 'function') return plugIn;
  throw new ModuleError(role, name, 'must export { name, features, prepare } as its default');
}
