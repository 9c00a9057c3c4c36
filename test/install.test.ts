import { cpSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, delimiter, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { examplePath } from '@switchcurve/testing';
import { describe, expect, it } from 'vitest';
import { launch, userFolder } from '../apps/cli/test/command';
import { facade, root, tarballOf, withOwnDependencies } from '../scripts/workspace';

/** A user's shell has none of what our own package scripts add to the environment. */
const userEnvironment = {
  ...Object.fromEntries(
    Object.keys(process.env)
      .filter((name) =>
        /^(npm_(package|lifecycle|execpath|config_(loglevel|local_prefix))|NODE_PATH$|GIT_(DIR|INDEX))/.test(
          name,
        ),
      )
      .map((name) => [name, undefined]),
  ),
  PATH: process.env
    .PATH!.split(delimiter)
    .filter((folder) => !folder.startsWith(root))
    .join(delimiter),
};

async function run(folder: string, program: string, ...args: string[]) {
  const { status, stdout, stderr } = await launch(program, args, folder, userEnvironment).ended;
  expect(status, `${program} ${args.join(' ')}\n${stdout}${stderr}`).toBe(0);
  return stdout;
}

async function projectWith(packages: string[], files: Record<string, string>) {
  const project = userFolder({ 'package.json': '{ "type": "module" }', ...files }).path('.');
  await run(project, 'npm', 'install', '--prefer-offline', '--no-audit', '--no-fund', ...packages);
  return project;
}

/** Type-checks `main.ts` and the declarations that it reaches, then runs it. */
async function compileAndRun(project: string) {
  const tsc = join(root, 'node_modules/typescript/bin/tsc');
  const settings = '--strict --target es2023 --module nodenext --moduleResolution nodenext';
  await run(
    project,
    process.execPath,
    tsc,
    ...settings.split(' '),
    '--skipDefaultLibCheck',
    'main.ts',
  );
  return run(project, process.execPath, 'main.js');
}

const problem = `{
  demand: [150],
  units: [
    { name: 'A', minOutput: 0, maxOutput: 100, cost: { kind: 'quadratic', noLoad: 0, linear: 10, quadratic: 0 } },
    { name: 'B', minOutput: 0, maxOutput: 100, cost: { kind: 'quadratic', noLoad: 0, linear: 20, quadratic: 0 } },
  ],
}`;

/** Saves each file, runs each command and looks for each output that a page gives, in its order. */
async function follow(page: string, repository: string) {
  const folder = userFolder();
  const text = readFileSync(join(root, page), 'utf8');
  const blocks = [...text.matchAll(/(?:Save\s+this\s+as\s+`(.+)`:\s+)?^```(\w+)\n([^]*?)^```$/gm)];
  let printed = '';
  for (const [, file, language, content] of blocks) {
    if (file) folder.write({ [file]: content });
    else if (language === 'sh') {
      const commands = content.replace('URL-OF-THE-REPOSITORY', repository);
      printed = await run(folder.path('.'), 'sh', '-ec', commands);
    } else {
      expect(language, `a block that is neither saved nor run:\n${content}`).toBe('text');
      for (const line of content.trimEnd().split('\n')) expect(printed).toContain(line);
    }
  }
  return folder.path('.');
}

async function expectWorkingFacade(project: string) {
  writeFileSync(
    join(project, 'main.ts'),
    `
      import { checkDispatcher } from 'switchcurve/conformance';
      import { equalIncrementalCost } from 'switchcurve/dispatch';
      import { hasSchedule, type Problem, solve } from 'switchcurve';
      const problem: Problem = ${problem};
      const result = await solve(problem, { engine: 'milp' });
      // @ts-expect-error: a result may have no schedule
      result.cost;
      if (hasSchedule(result)) console.log(Math.round(result.cost));
      await checkDispatcher(equalIncrementalCost(), { problems: 3 });`,
  );
  const command = (...args: string[]) => run(project, 'npx', '--no', 'switchcurve', ...args);
  const tenUnits = examplePath('meriched-ten-units');
  expect(await command('solve', tenUnits, '--out', 'report.html')).toContain('59,269.71');
  expect(await command('batch', tenUnits, '--out', 'results')).toContain('1 optimal');
  expect(await compileAndRun(project)).toBe('2000\n');
}

describe('in an empty folder', { timeout: 420_000 }, () => {
  it('the repository installs from a git URL, and the plug-in guide works word for word', async () => {
    // A repository of the files as they are now, whether or not they are committed.
    const copy = userFolder().path('switchcurve');
    const isSource = (path: string) => !/^(node_modules|dist|\.git|\.turbo)$/.test(basename(path));
    cpSync(root, copy, { recursive: true, filter: isSource });
    await run(copy, 'git', 'init');
    await run(copy, 'git', 'add', '.');
    const identity = ['user.name=Test', 'user.email=test@example.com', 'commit.gpgsign=false'];
    await run(
      copy,
      'git',
      ...identity.flatMap((setting) => ['-c', setting]),
      'commit',
      '-m',
      'All',
    );
    await expectWorkingFacade(await follow('docs/plug-ins.md', pathToFileURL(copy).href));
  });

  it('the tarball of npm pack installs', async () => {
    const packed = userFolder().path('.');
    const name = await run(root, 'npm', 'pack', '--pack-destination', packed);
    expect(name).toBe(`${tarballOf(facade)}\n`);
    await expectWorkingFacade(await projectWith([join(packed, name.trim())], {}));
  });

  it('dispatch works with only its own dependencies, and type-checks under nodenext', async () => {
    const packed = userFolder().path('.');
    const pnpm = ['--yes', facade.manifest.packageManager!, '--recursive'];
    await run(
      root,
      'npx',
      ...pnpm,
      '--filter',
      '@switchcurve/dispatch...',
      'pack',
      '--pack-destination',
      packed,
    );
    const tarballs = withOwnDependencies('@switchcurve/dispatch').map((each) =>
      join(packed, tarballOf(each)),
    );
    const project = await projectWith(tarballs, {
      'main.ts': `
        import { equalIncrementalCost } from '@switchcurve/dispatch';
        import { createControl, type Problem } from '@switchcurve/model';
        const problem: Problem = ${problem};
        const dispatch = await equalIncrementalCost().prepare(problem, createControl());
        const answer = await dispatch(Uint8Array.of(1, 1));
        // @ts-expect-error: it may be 'infeasible'
        answer.output;
        if (answer !== 'infeasible') console.log(Array.from(answer.output).join());`,
    });
    expect(await compileAndRun(project)).toBe('100,50\n');
    const installed = readdirSync(join(project, 'node_modules')).filter((name) => name[0] !== '.');
    expect(installed).toEqual(['@switchcurve', 'zod']);
  });
});
