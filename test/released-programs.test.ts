// The examples, plug-ins and type declarations of a release, unchanged, against today's packages.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { expect, it } from 'vitest';
import { root } from '../scripts/workspace';
import { expectToPrintItsComments, printedBy, projectWith } from './programs';

const RELEASE = join(root, 'test/released/0.1.0');
const released = (...path: string[]) => readFileSync(join(RELEASE, ...path), 'utf8');

it.each(readdirSync(join(RELEASE, 'readmes')))(
  "the README's example %s prints what it did",
  (file) => expectToPrintItsComments(released('readmes', file)),
);

it.each(['custom-cost-model', 'wired-by-hand'])(
  'the example %s prints what it did',
  async (name) => {
    expect(await printedBy(released('examples', `${name}.mjs`))).toBe(
      released('examples', `${name}.txt`),
    );
  },
);

it("the example plug-ins conform, and give the optimum of the thesis's ten units", async () => {
  const printed = await printedBy(
    `import { checkBounder, checkDispatcher } from '@switchcurve/conformance';
    import { readCaseAt } from '@switchcurve/formats/node';
    import { solve } from '@switchcurve/scheduler';
    import dispatcher from './dispatcher.mjs';
    import bounder from './bounder.mjs';
    await checkDispatcher(dispatcher, { problems: 10 });
    await checkBounder(bounder, { problems: 10 });
    const { problem } = await readCaseAt(${JSON.stringify(join(root, 'examples/cases/meriched-ten-units'))});
    const { status, cost, modules } = await solve(problem, { dispatcher, bounder });
    console.log(status, cost.toFixed(2), modules.dispatcher === dispatcher.name, modules.bounder === bounder.name);`,
    {
      'dispatcher.mjs': released('examples', 'bisection-dispatcher.mjs'),
      'bounder.mjs': released('examples', 'merit-order-bounder.mjs'),
    },
  );
  expect(printed).toBe('optimal 59269.71 true true\n');
});

/** Only `compile` makes these, so they may gain members that a program could not have given. */
const COMPILED = /^(System|Compiled\w+|GroupLimit)$/;

/**
 * A program that uses all that an entry point exported. Each value is still there. Each type keeps
 * its members, and still takes whatever could be written as the released one.
 */
function programUsing(name: string, entry: string, declarations: string): string {
  const listed = [...declarations.matchAll(/^export \{(.*?)\}/gm)].flatMap(([, names]) =>
    names.split(','),
  );
  const uses = listed.flatMap((each) => {
    const exported = each.trim().split(' ').at(-1)!;
    if (!exported) return [];
    if (/^[a-z]|^[A-Z_]+$|Error$|^Interrupted$/.test(exported)) return `void now.${exported};`;
    const generic = new RegExp(`(type|interface) ${exported}<\\w+>`).test(declarations);
    const [was, is] = ['then', 'now'].map(
      (when) => `${when}.${exported}${generic ? '<number>' : ''}`,
    );
    const keepsMembers = `(member: keyof ${was}): keyof ${is} => member;`;
    return COMPILED.test(exported)
      ? keepsMembers
      : [keepsMembers, `(value: ${was}): ${is} => value;`];
  });
  return [
    `import type * as then from '@released/${name}/${entry}.js';`,
    `import * as now from '@switchcurve/${name}${entry === 'index' ? '' : `/${entry}`}';`,
    ...uses,
  ].join('\n');
}

it('every exported name and type can still be used as it was', () => {
  const files: Record<string, string> = { 'package.json': '{ "type": "module" }' };
  for (const name of readdirSync(join(RELEASE, 'types'))) {
    for (const file of readdirSync(join(RELEASE, 'types', name))) {
      const declarations = released('types', name, file);
      const entry = file.replace('.d.ts', '');
      files[`node_modules/@released/${name}/${file}`] = declarations
        .replaceAll('@switchcurve/', '@released/')
        // A program's callback names `Problem` by import, and so takes today's.
        .replace(/^(type \w+ = \(.*problem: )Problem/gm, "$1import('@switchcurve/model').Problem");
      if (entry === 'index' || entry === 'node')
        files[`${name}-${entry}.ts`] = programUsing(name, entry, declarations);
    }
  }
  files['by-hand.ts'] = released('by-hand.ts');
  const { path } = projectWith(files);
  const program = ts.createProgram(
    Object.keys(files)
      .filter((file) => /^[\w-]+\.ts$/.test(file))
      .map((file) => path(file)),
    {
      strict: true,
      skipLibCheck: true,
      target: ts.ScriptTarget.ES2023,
      module: ts.ModuleKind.ESNext,
      moduleResolution: ts.ModuleResolutionKind.Bundler,
      types: [],
    },
  );
  const faults = ts.getPreEmitDiagnostics(program).map(({ file, start = 0, messageText }) => {
    const line = file?.text.split('\n')[file.getLineAndCharacterOfPosition(start).line];
    return `${line} ${ts.flattenDiagnosticMessageText(messageText, ' ')}`;
  });
  expect(faults).toEqual([]);
});
