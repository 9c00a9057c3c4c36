import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join, relative } from 'node:path';
import {
  type Converter,
  DocumentReflection,
  MinimalSourceFile,
  normalizePath,
  type ProjectReflection,
} from 'typedoc';
import { root } from '../../../scripts/workspace';

const read = (path: string): string => readFileSync(path, 'utf8');

/** The pages that the README's tables link to, in that order, and then any other under docs/. */
export function mainPages(): string[] {
  const rows = read(join(root, 'README.md')).matchAll(/^\| \[.*?\]\(([\w/-]+\.md)\)/gm);
  const docs = readdirSync(join(root, 'docs')).filter((name) => name.endsWith('.md'));
  const paths = [...[...rows].map(([, path]) => path), ...docs.map((name) => `docs/${name}`)];
  return [...new Set(paths)].map((path) => join(root, path));
}

export function markdownFile(path: string, text = read(path)): MinimalSourceFile {
  return new MinimalSourceFile(text, normalizePath(path));
}

/** A page takes the name of its first heading, in place of its file's. */
export function nameByHeading(page: DocumentReflection): void {
  const text = page.content.map((part) => part.text).join('');
  page.name = /^# (.+)/.exec(text)?.[1].replaceAll('`', '') ?? page.name;
}

/**
 * A link to a folder or to other Markdown works in a repository, but not on a static host. So each
 * such target becomes a page too, under one heading. A folder's page is its README, or lists its files.
 */
export function addLinkedPages(converter: Converter, project: ProjectReflection): void {
  const add = (
    parent: ProjectReflection | DocumentReflection,
    file: MinimalSourceFile,
  ): DocumentReflection => {
    const { content, frontmatter } = converter.parseRawComment(file, project.files);
    const page = new DocumentReflection(
      relative(root, file.fileName),
      parent,
      content,
      frontmatter,
    );
    nameByHeading(page);
    parent.addChild(page);
    project.registerReflection(page, undefined, normalizePath(file.fileName));
    return page;
  };
  const heading =
    '# Examples and other files\n\nThese are the files and folders that the manual links to.';
  const parent = add(project, markdownFile(join(root, 'linked.md'), heading));
  const isFolder = (path: string): boolean => existsSync(path) && statSync(path).isDirectory();
  const next = (): string | undefined =>
    [...project.files.getMediaPaths()].find(
      (path) => isFolder(path) || (path.endsWith('.md') && existsSync(path)),
    );

  for (let path = next(); path; path = next()) {
    const readme = isFolder(path) ? join(path, 'README.md') : path;
    const page = add(
      parent,
      existsSync(readme) ? markdownFile(readme) : markdownFile(readme, listing(path)),
    );
    project.files.registerReflectionPath(normalizePath(path), page);
  }
}

/** Tables are shown whole, since copies of them would lose the names that they are read by. */
function listing(folder: string): string {
  const files = readdirSync(folder, { withFileTypes: true }).filter((entry) => entry.isFile());
  const parts = files.map(({ name }) =>
    name.endsWith('.csv')
      ? `## ${name}\n\n\`\`\`csv\n${read(join(folder, name))}\`\`\``
      : `[${name}](./${name})`,
  );
  return [`# ${relative(root, folder)}`, ...parts].join('\n\n');
}
