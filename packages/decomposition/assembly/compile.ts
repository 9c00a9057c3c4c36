// Compiles the simplex and the best response to WebAssembly: `pnpm run compile` in this package
// rewrites their files in `src/compiled`.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import asc from 'assemblyscript/asc';

const here = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

const OPTIONS = '-O3 --enable simd --uncheckedBehavior always --noAssert --use abort=';
/** Garbage is collected before one `optimise` in so many, when nothing but the program is live. */
const SOLVES_PER_COLLECTION = 32;

/** The best response reuses its buffers, so it needs no collector. */
export const MODULES = {
  simplex: { runtime: 'minimal', entry: simplexEntry },
  response: { runtime: 'stub', entry: () => `export * from './response/exports';` },
};
type Name = keyof typeof MODULES;

/**
 * A file under this folder stands in for the one at the same path under `src`. AssemblyScript has no
 * `import type` and no destructuring, so those are written out.
 */
function sourceOf(path: string): string | null {
  const file = [here(path), here(`../src/${path}`)].find(existsSync);
  if (!file) return null;
  const source = readFileSync(file, 'utf8');
  const math = path.startsWith('response/') ? `import * as Math from '../compiled/math';\n` : '';
  return (math + source)
    .replace(/^import [^;]+;/gm, (line) => line.replace(/\btype /g, ''))
    .replace(/const \{([^}]+)\} =\s+([\w.[\]]+);/g, (_, names: string, from: string) =>
      Array.from(
        names.matchAll(/(\w+)(?:: (\w+))?/g),
        ([, field, name = field]) => `const ${name} = ${from}.${field};`,
      ).join(' '),
    );
}

/** One program for each instance, with a function for each of its public methods. */
function simplexEntry(): string {
  const methods =
    sourceOf('simplex/master-program.ts')?.matchAll(/^ {2}(\w+)\(([^)]*)\): (\w+) \{/gm) ?? [];
  const functions = Array.from(methods, ([, name, parameters, type]) => {
    const collect = `if (++solves % ${SOLVES_PER_COLLECTION} == 0) __collect();`;
    return `export function ${name}(${parameters}): ${type} {
      ${name === 'optimise' ? collect : ''}
      ${type === 'void' ? '' : 'return'} program.${name}(${parameters.replace(/: \w+/g, '')});
    }`;
  });
  return `import { MasterProgram } from './simplex/master-program';
    import { Int } from './compiled/int';
    let program!: MasterProgram;
    let solves = 0;
    export function create(tolerance: number): void { program = new MasterProgram(tolerance); }
    ${functions.join('\n')}`;
}

export function fileOf(name: Name): string {
  return here(`../src/compiled/${name}.ts`);
}

/** The text of a module's file. */
export async function compile(name: Name): Promise<string> {
  const { runtime, entry } = MODULES[name];
  let binary = '';
  const { error, stderr } = await asc.main(
    ['entry.ts', '-o', 'out.wasm', '--runtime', runtime, ...OPTIONS.split(' ')],
    {
      readFile: (path) => (path === 'entry.ts' ? entry() : sourceOf(path)),
      writeFile: (_, contents) => void (binary = Buffer.from(contents).toString('base64')),
      listFiles: () => [],
    },
  );
  if (error) throw new Error(`${error.message}\n${stderr.toString()}`);
  return `// Written by \`pnpm run compile\` from \`src/${name}\`.\nexport const COMPILED: string =\n  '${binary}';\n`;
}

if (process.argv[1] === here('compile.ts'))
  for (const name of Object.keys(MODULES) as Name[])
    writeFileSync(fileOf(name), await compile(name));
