import { cpSync, existsSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { built, launch } from '../apps/cli/test/command';
import { facade, root } from '../scripts/workspace';
import { commentedOutput, projectWith, words } from './programs';

/** Commands that cannot run inside this test, each with what does run it. */
const RUN_ELSEWHERE = new Map([
  ['npm test', ['.ci/run', 'npm test']],
  ['npm run site', ['.ci/run', 'run site']],
  ['npm run demo', ['apps/demo/test/site.ts', 'serve.mjs']],
]);

/** These differ from run to run, or with the choice of engine. */
const UNSTABLE = /^(Time +[\d.,]+ m?s|Engine .*)$/;

function blocksOf(page: string) {
  const fenced = readFileSync(join(root, page), 'utf8').matchAll(/^```(\w*) ?(.*)\n([^]*?)^```$/gm);
  return [...fenced].map(([, language, file, text]) => ({ language, file, text }));
}

/** The program and the arguments of a command line, as `npm start` or an install would have them. */
function argumentsOf(line: string) {
  const [, starter, rest] = /^(npm start(?: --)?|(?:npx )?switchcurve)(.*)$/.exec(line) ?? [];
  expect(starter, `a way to run "${line}"`).toBeDefined();
  const given = [...rest.matchAll(/"(.*?)"|'(.*?)'|\S+/g)].map(
    ([all, double, single]) => double ?? single ?? all,
  );
  return [
    built(starter.startsWith('npm') ? 'start.js' : 'bin.js'),
    ...given.map((word) => (word === 'CASE' ? 'examples/my-fleet' : word)),
  ];
}

/** Whether the output has the lines shown, in a row. A line of `…` stands for any number of others. */
function shows(output: string, shown: string) {
  const tidy = (text: string) =>
    text
      .split('\n')
      .map(words)
      .filter((line) => line && !UNSTABLE.test(line));
  const pattern = tidy(shown)
    .map((line) => (line === '…' ? '(.*\n)*' : `${line.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&')}\n`))
    .join('');
  return new RegExp(`^${pattern}$`).test(`${tidy(output).join('\n')}\n`);
}

it.each(['README.md', 'docs/tutorial.md'])(
  'every command and program in %s runs, and prints what the page shows',
  async (page) => {
    const { path, write } = projectWith({});
    cpSync(join(root, 'examples'), path('examples'), {
      recursive: true,
      filter: (from) => !from.includes('node_modules'),
    });
    rmSync(path('node_modules/switchcurve'));
    write({
      'node_modules/switchcurve/package.json': '{ "type": "module", "exports": "./node.js" }',
      'node_modules/switchcurve/node.js': ['scheduler/node', 'formats/node', 'formats', 'model']
        .map((name) => `export * from '@switchcurve/${name}';`)
        .join('\n'),
    });
    const node = (args: string[]) =>
      launch(process.execPath, args, path('.'), { COLUMNS: '80', LINES: '50', INIT_CWD: path('.') })
        .ended;
    let outputs: string[] = [];
    let ran = 0;

    for (const { language, file, text } of blocksOf(page)) {
      if (file) write({ [file]: text });
      else if (language === 'sh') {
        outputs = [];
        for (const [, line, remark] of text.matchAll(/^(\S.*?)(?: +# (.*))?$/gm)) {
          const [runner, mention] = RUN_ELSEWHERE.get(line) ?? [];
          if (runner) {
            expect(facade.manifest).toHaveProperty(['scripts', line.split(' ').at(-1)!]);
            expect(readFileSync(join(root, runner), 'utf8')).toContain(mention);
            continue;
          }
          const args = argumentsOf(line);
          const { status, stdout, stderr } = await node(args);
          expect(status, `${line}\n${stderr}`).toBe(Number(/status (\d)/.exec(remark)?.[1] ?? 0));
          for (const out of args.filter((_, at) => args[at - 1] === '--out'))
            expect(existsSync(path(out)), out).toBe(true);
          outputs.push(stdout);
          ran++;
        }
      } else if (language === 'js') {
        write({ 'program.mjs': text });
        const { stdout, stderr } = await node(['program.mjs']);
        expect({ printed: words(stdout), stderr }).toEqual({
          printed: commentedOutput(text),
          stderr: '',
        });
      } else {
        expect(['', 'text'], `a way to check a block of ${language}`).toContain(language);
        const report = `The page shows:\n${text}\nIts commands print:\n${outputs.join('\n')}`;
        expect(
          outputs.some((output) => shows(output, text)),
          report,
        ).toBe(true);
      }
    }
    expect(ran).toBeGreaterThan(2);
  },
);
