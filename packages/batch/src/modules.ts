import { statSync } from 'node:fs';
import { join, resolve as resolvePath } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { InputError } from '@switchcurve/model';
import { BOUNDERS, DISPATCHERS, ModuleError, type SolveOptions } from '@switchcurve/scheduler';
import { moduleResolve } from 'import-meta-resolve';
import { failureOf } from './job';

/** Each is a built-in name, a path or an installed package, whose default export is the plug-in. */
export interface ModuleNames {
  readonly dispatcher?: string;
  /** Several, with commas between, are combined. */
  readonly bounder?: string;
  readonly branchingRule?: string;
}

export type Role = keyof ModuleNames;
export type Modules = Pick<SolveOptions, Role>;

export const ROLES = ['dispatcher', 'bounder', 'branchingRule'] as const;
const NOUNS = {
  dispatcher: 'dispatcher',
  bounder: 'bounder',
  branchingRule: 'branching rule',
} as const;
const BUILT_IN: Record<Role, readonly string[]> = {
  dispatcher: DISPATCHERS,
  bounder: BOUNDERS,
  branchingRule: [],
};
const FOLDER_ENTRIES = ['index.mjs', 'index.js', 'index.mts', 'index.ts'];
const TYPESCRIPT = /\.[cm]?ts$/;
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
    const loaded: unknown[] = [];
    for (const each of namesIn(role, name))
      loaded.push(isBuiltIn(role, each) ? each : await load(role, each, timeLimitSeconds));
    modules[role] = loaded.length > 1 ? loaded : loaded[0];
  }
  return modules;
}

/** A file whose own name has a comma is one bounder, and not a list. */
export function namesIn(role: Role, name: string): string[] {
  if (role !== 'bounder' || !name.includes(',') || locate(name)) return [name];
  const names = name.split(',').map((each) => each.trim());
  if (names.includes('')) throw new InputError(`the list of bounders "${name}" has an empty entry`);
  return names;
}

/** The file that a path or a package name stands for. */
export function locateModule(role: Role, name: string): URL {
  const url = locate(name);
  if (url) return url;
  const builtIn = BUILT_IN[role].length > 0 ? `, nor one of ${BUILT_IN[role].join(', ')}` : '';
  throw new InputError(`there is no ${NOUNS[role]} "${name}": ${notFound()}${builtIn}`);
}

const notFound = (): string => `it is not a file or a package installed in ${process.cwd()}`;

function locate(name: string): URL | undefined {
  const path = resolvePath(name);
  const file = [path, ...FOLDER_ENTRIES.map((entry) => join(path, entry))].find(isFile);
  return file === undefined ? locatePackage(name) : pathToFileURL(file);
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
  const noun = NOUNS[role];
  const plugIn = await importDefault(locateModule(role, name), seconds).catch((cause) => {
    throw new ModuleError(noun, name, `failed to load: ${failureOf(cause).message}`, { cause });
  });
  if (role === 'branchingRule') {
    if (typeof plugIn === 'function') return plugIn;
    throw new ModuleError(noun, name, 'must export a function as its default');
  }
  if (typeof (plugIn as { prepare?: unknown } | undefined)?.prepare === 'function') return plugIn;
  throw new ModuleError(noun, name, 'must export { name, features, prepare } as its default');
}

/** The default export of a file or an installed package, in JavaScript or TypeScript, unchecked. */
export async function importPlugIn(name: string): Promise<unknown> {
  const url = locate(name);
  if (!url) throw new InputError(`there is no module "${name}": ${notFound()}`);
  return importDefault(url, DEFAULT_SECONDS_TO_LOAD).catch((cause) => {
    throw new Error(`the module "${name}" failed to load: ${failureOf(cause).message}`, { cause });
  });
}

async function importDefault(url: URL, seconds: number): Promise<unknown> {
  let timer: NodeJS.Timeout | undefined;
  const tooLate = new Promise<never>((_, reject) => {
    const milliseconds = 1000 * Math.min(Math.max(seconds, 5), DEFAULT_SECONDS_TO_LOAD);
    timer = setTimeout(() => reject(new Error('it outlasted the time limit')), milliseconds);
  });
  try {
    const loading = TYPESCRIPT.test(url.pathname) ? importTypeScript(url) : import(url.href);
    const exported = (await Promise.race([loading, tooLate])).default;
    // A module compiled to CommonJS holds its default export one level down.
    return exported?.__esModule ? exported.default : exported;
  } finally {
    clearTimeout(timer);
  }
}

/** Strips the types in memory, without checking them. */
async function importTypeScript(url: URL): Promise<unknown> {
  const { createJiti } = await import('jiti');
  return createJiti(url.href, { fsCache: false, interopDefault: false }).import(fileURLToPath(url));
}
