// A lint rule: no file may lead back to itself through relative imports, those of types included.
// It only scans the files' text, which keeps it fast. Between packages, the build refuses circles.
import { existsSync, readFileSync, statSync } from 'node:fs';
import { dirname, relative, resolve } from 'node:path';

const RELATIVE_IMPORT = /^(?:import|export)\b[^;'"]*'(\.[^']*)'/gm;
const ENDINGS = ['.ts', '.tsx', '/index.ts'];

const scanned = new Map();

const fileOf = (from, specifier) =>
  ENDINGS.map((ending) => resolve(dirname(from), specifier) + ending).find(existsSync);

function importsOf(file) {
  const { mtimeMs } = statSync(file);
  if (scanned.get(file)?.mtimeMs !== mtimeMs) {
    const found = [...readFileSync(file, 'utf8').matchAll(RELATIVE_IMPORT)];
    scanned.set(file, { mtimeMs, files: found.flatMap(([, path]) => fileOf(file, path) ?? []) });
  }
  return scanned.get(file).files;
}

/** A chain of imports from one file to another, through files not yet seen. */
function chainOf(from, to, seen) {
  if (from === to) return [to];
  if (seen.has(from)) return undefined;
  seen.add(from);
  for (const next of importsOf(from)) {
    const rest = chainOf(next, to, seen);
    if (rest) return [from, ...rest];
  }
  return undefined;
}

export const noImportCircles = {
  meta: { type: 'problem', messages: { circle: 'This import comes full circle: {{chain}}' } },
  create({ filename, report }) {
    const seen = new Set();
    const check = ({ source }) => {
      const file = source?.value.startsWith('.') && fileOf(filename, source.value);
      const files = file && chainOf(file, filename, seen);
      if (!files) return;
      const chain = files.map((each) => relative(dirname(filename), each)).join(' → ');
      report({ node: source, messageId: 'circle', data: { chain } });
    };
    return { 'ImportDeclaration, ExportNamedDeclaration, ExportAllDeclaration': check };
  },
};
