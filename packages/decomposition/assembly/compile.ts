// Compiles `src/simplex` to WebAssembly: `pnpm run compile` in this package rewrites `compiled.ts`.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { basename } from 'node:path';
import { fileURLToPath } from 'node:url';
import asc from 'assemblyscript/asc';

const here = (path: string): string => fileURLToPath(new URL(path, import.meta.url));
export const COMPILED_FILE = here('../src/simplex/compiled.ts');

/** Garbage is collected before one `optimise` in so many, when nothing but the program is live. */
const SOLVES_PER_COLLECTION = 32;
const OPTIONS =
  '-O3 --runtime minimal --enable simd --uncheckedBehavior always --noAssert --use abort=';

/** A file of this folder stands in for the one of the same name. AssemblyScript has no `import type`. */
function sourceOf(name: string): string | null {
  const path = [here(name), here(`../src/simplex/${name}`)].find(existsSync);
  if (!path) return null;
  return readFileSync(path, 'utf8').replace(/^import [^;]+;/gm, (line) =>
    line.replace(/\btype /g, ''),
  );
}

/** One program for each instance, with a function for each of its public methods. */
function entry(): string {
  const methods =
    sourceOf('master-program.ts')?.matchAll(/^ {2}(\w+)\(([^)]*)\): (\w+) \{/gm) ?? [];
  const functions = Array.from(methods, ([, name, parameters, type]) => {
    const collect = `if (++solves % ${SOLVES_PER_COLLECTION} == 0) __collect();`;
    return `export function ${name}(${parameters}): ${type} {
      ${name === 'optimise' ? collect : ''}
      ${type === 'void' ? '' : 'return'} program.${name}(${parameters.replace(/: \w+/g, '')});
    }`;
  });
  return `import { MasterProgram } from './master-program';
    import { Int } from './vectors';
    let program!: MasterProgram;
    let solves = 0;
    export function create(tolerance: number): void { program = new MasterProgram(tolerance); }
    ${functions.join('\n')}`;
}

/** The text of `compiled.ts`. */
export async function compile(): Promise<string> {
  let binary = '';
  const { error, stderr } = await asc.main(['entry.ts', '-o', 'out.wasm', ...OPTIONS.split(' ')], {
    readFile: (name) => (basename(name) === 'entry.ts' ? entry() : sourceOf(basename(name))),
    writeFile: (_, contents) => void (binary = Buffer.from(contents).toString('base64')),
    listFiles: () => [],
  });
  if (error) throw new Error(`${error.message}\n${stderr.toString()}`);
  return `// Written by \`pnpm run compile\` from the other files of this folder.\nexport const COMPILED: string =\n  '${binary}';\n`;
}

if (process.argv[1] === here('compile.ts')) writeFileSync(COMPILED_FILE, await compile());
