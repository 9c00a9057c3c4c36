import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join, relative } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';

/** The values of an attribute, in every tag of a page. */
function valuesOf(page: string, attribute: string): string[] {
  const pattern = new RegExp(`<[a-z][^<>]*?\\s(?:${attribute})="([^"]*)"`, 'g');
  return [...page.matchAll(pattern)].map(([, value]) => value.replaceAll('&amp;', '&'));
}

/**
 * Each link, picture, script or style in a folder of pages that leads to no file in that folder, or
 * to no anchor in its file, as `PAGE: LINK`. Links to other hosts are not followed.
 */
export function brokenLinks(folder: string): string[] {
  const pages = new Map(
    readdirSync(folder, { recursive: true, encoding: 'utf8' })
      .filter((name) => name.endsWith('.html'))
      .map((name) => [join(folder, name), readFileSync(join(folder, name), 'utf8')]),
  );
  const anchors = new Map([...pages].map(([path, page]) => [path, new Set(valuesOf(page, 'id'))]));

  const works = (url: URL): boolean => {
    if (url.protocol !== 'file:') return true;
    const path = fileURLToPath(url);
    const file = existsSync(path) && statSync(path).isDirectory() ? join(path, 'index.html') : path;
    if (relative(folder, file).startsWith('..') || !existsSync(file)) return false;
    return (
      url.hash === '' || (anchors.get(file)?.has(decodeURIComponent(url.hash.slice(1))) ?? true)
    );
  };
  return [...pages].flatMap(([path, page]) =>
    [...new Set(valuesOf(page, 'href|src'))]
      .filter((link) => !works(new URL(link, pathToFileURL(path))))
      .map((link) => `${relative(folder, path)}: ${link}`),
  );
}
