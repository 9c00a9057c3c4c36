import { createRequire } from 'node:module';
import { join } from 'node:path';
import {
  Application,
  Converter,
  JSX,
  normalizePath,
  type ProjectReflection,
  ReflectionKind,
  TSConfigReader,
  type TypeDocOptions,
} from 'typedoc';
import { root } from '../../../scripts/workspace';
import type { EntryPoint } from './entry-points';
import { addLinkedPages, mainPages, markdownFile, nameByHeading } from './pages';

/**
 * Writes the README and the docs as pages in `manual/` of the demo's folder, with a reference to
 * these entry points. It returns how many warnings it printed.
 */
export async function buildManual(
  demoFolder: string,
  entryPoints: readonly EntryPoint[],
): Promise<number> {
  const app = await Application.bootstrapWithPlugins(
    {
      name: 'switchcurve',
      readme: join(root, 'README.md'),
      projectDocuments: mainPages().map(normalizePath),
      entryPoints: entryPoints.map(({ source }) => normalizePath(source)),
      tsconfig: join(root, 'tsconfig.json'),
      sortEntryPoints: false,
      sort: ['documents-first', 'kind', 'source-order'],
      disableSources: true,
      excludeExternals: true,
      skipErrorChecking: true,
      searchInDocuments: true,
      hideGenerator: true,
      headings: { readme: false, document: false },
      highlightLanguages: ['bash', 'csv', 'javascript', 'json', 'python', 'typescript'],
      markdownItLoader: leaveUnlabelledBlocksPlain,
      favicon: join(root, 'apps/demo/public/favicon.svg'),
      customCss: join(root, 'apps/site/src/manual.css'),
      logLevel: 'Warn',
      // It describes the types that an export uses, where they are not exported themselves.
      plugin: [
        normalizePath(createRequire(import.meta.url).resolve('typedoc-plugin-missing-exports')),
      ],
      ...{ internalModule: 'Types that are not exported' },
    },
    [new TSConfigReader()],
  );
  app.converter.on(Converter.EVENT_CREATE_DOCUMENT, (_, page) => nameByHeading(page));
  app.converter.on(Converter.EVENT_RESOLVE_BEGIN, ({ converter, project }) => {
    nameModules(converter, project, entryPoints);
    addLinkedPages(converter, project);
  });
  app.renderer.hooks.on('sidebar.begin', ({ relativeURL }) =>
    JSX.createElement(
      'a',
      {
        href: `${relativeURL('index.html').replace('index.html', '')}../index.html`,
        class: 'demo',
      },
      'Try the demo',
    ),
  );

  const project = await app.convert();
  if (!project) throw new Error('The manual could not be built.');
  app.validate(project);
  await app.generateDocs(project, join(demoFolder, 'manual'));
  return app.logger.warningCount + app.logger.errorCount;
}

/** Each module takes the name that a program imports it by, and its package's README. */
function nameModules(
  converter: Converter,
  project: ProjectReflection,
  entryPoints: readonly EntryPoint[],
): void {
  project.getChildrenByKind(ReflectionKind.Module).forEach((module, index) => {
    const { name, readme } = entryPoints[index];
    module.name = name;
    if (!readme) return;
    module.readme = converter.parseRawComment(markdownFile(readme), project.files).content;
    project.files.registerReflectionPath(normalizePath(readme), module);
  });
}

/** TypeDoc would take a block that names no language for TypeScript. */
const leaveUnlabelledBlocksPlain: TypeDocOptions['markdownItLoader'] = (parser) => {
  const { highlight } = parser.options;
  parser.set({
    highlight: (code: string, language: string) => highlight(code, language || 'text'),
  });
};
