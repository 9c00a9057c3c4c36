// Writes each built package's public API to api/, so that a break shows in review.
// With --check, it fails where a report is out of date.
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import ts from 'typescript';
import { facade, type Package, published, root } from './workspace';

const printer = ts.createPrinter({ removeComments: true });

interface Declarations {
  readonly file: string;
  readonly exported: string[];
  readonly declared: string[];
}

/** Leaves out comments, imports and the names of chunks, none of which a user's program sees. */
function declarationsIn(path: string): Declarations {
  const source = ts.createSourceFile(path, readFileSync(path, 'utf8'), ts.ScriptTarget.Latest);
  const print = (node: ts.Node): string => printer.printNode(ts.EmitHint.Unspecified, node, source);
  return {
    file: basename(path),
    exported: source.statements
      .filter(ts.isExportDeclaration)
      .flatMap((statement) =>
        statement.exportClause && ts.isNamedExports(statement.exportClause)
          ? statement.exportClause.elements.map(({ name }) => name.text)
          : print(statement),
      ),
    declared: source.statements
      .filter((node) => !ts.isImportDeclaration(node) && !ts.isExportDeclaration(node))
      .map(print),
  };
}

function reportOf(subject: Package): string {
  const dist = join(subject.folder, 'dist');
  const files = readdirSync(dist)
    .filter((file) => file.endsWith('.d.ts'))
    .sort()
    .map((file) => declarationsIn(join(dist, file)));
  const exposed = JSON.stringify(subject.manifest.exports);
  const entries = files
    .filter(({ file }) => exposed.includes(`/${file}"`))
    .map(({ file, exported }) => `## ${file}\n\n- ${exported.sort().join('\n- ')}`);
  // The façade only passes on what the packages declare.
  const declared = subject === facade ? [] : files.flatMap((file) => file.declared).sort();
  return `${[
    `# ${subject.manifest.name}`,
    'Written by `pnpm run api`. A line that is removed or changed here may break a program.',
    ...entries,
    ...(declared.length > 0
      ? [`## Declarations\n\n\`\`\`ts\n${declared.join('\n\n')}\n\`\`\``]
      : []),
  ].join('\n\n')}\n`;
}

for (const subject of [facade, ...published].filter(({ manifest }) => manifest.exports)) {
  const file = `api/${basename(subject.manifest.name)}.md`;
  const path = join(root, file);
  const report = reportOf(subject);
  if (!process.argv.includes('--check')) {
    mkdirSync(join(root, 'api'), { recursive: true });
    writeFileSync(path, report);
  } else if (!existsSync(path) || readFileSync(path, 'utf8') !== report) {
    console.error(`${file} is out of date. Run \`pnpm run api\`, and review the difference.`);
    process.exitCode = 1;
  }
}
