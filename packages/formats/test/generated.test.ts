import { fileURLToPath } from 'node:url';
import { problemSchema, resultSchema } from '@switchcurve/model';
import { format, resolveConfig } from 'prettier';
import { describe, expect, it } from 'vitest';
import * as z from 'zod';
import { formatName, type Kind, VERSION } from '../src/json/envelope';
import { type Column, SETTING_ROWS, SETTINGS, type Table, TABLES } from '../src/tables/catalogue';
import { spellingsOf } from '../src/tables/cells/headers';
import { isMeasure, unitsOf } from '../src/tables/cells/measures';
import { fixture } from './fixtures';
import { textOf } from './helpers';

// After a change to the validator or the catalogue: npx vitest run packages/formats/test/generated --update
async function expectCurrent(path: string, text: string) {
  const filepath = fileURLToPath(new URL(path, import.meta.url));
  await expect(
    await format(text, { ...(await resolveConfig(filepath)), filepath }),
  ).toMatchFileSnapshot(filepath);
}

function jsonSchema(kind: Kind) {
  const schema = z.toJSONSchema(kind === 'case' ? problemSchema : resultSchema);
  for (const form of schema.oneOf ?? schema.anyOf ?? [schema]) {
    const envelope = {
      $schema: { type: 'string' },
      format: { const: formatName(kind) },
      version: { const: VERSION },
    } as const;
    form.properties = { ...envelope, ...form.properties };
  }
  return { $schema: schema.$schema, title: `A switchcurve ${kind}, version ${VERSION}`, ...schema };
}

describe.each([
  ['case', ['case-network', 'case-areas']],
  ['result', ['result-solved', 'result-infeasible']],
] as const)('the JSON Schema of a %s', (kind, fixtures) => {
  it('is current', () =>
    expectCurrent(`../schemas/${kind}.schema.json`, JSON.stringify(jsonSchema(kind))));

  it('accepts our files, and not one with a word for its units', () => {
    const schema = z.fromJSONSchema(jsonSchema(kind));
    const files = fixtures.map((name) => JSON.parse(textOf(fixture(name).saved.bytes)));
    expect(
      [...files, { ...files[0], units: 'many' }].map((json) => schema.safeParse(json).success),
    ).toEqual([true, true, false]);
  });
});

const PREFACE = `# Tables

Every table and column of a case. [File formats](formats.md) says how they may be saved, and
[the model](model.md) gives the constraint behind each. This page is generated from the catalogue
in \`packages/formats/src/tables/catalogue\`.

Only \`units\` and \`demand\` are needed. A **bold** column is required in its table, unless
another stands in for it. Any other cell may be empty. A cell marked ↗ may name a column of \`profiles\` in place of a value. \`$\` stands for any
one currency, and MMBtu for any one unit of fuel.
`;

function row(column: Column) {
  const { name, type, meaning, required, varies } = column;
  const kinds = { text: 'text', names: 'names', flag: 'yes or no', period: 'period' };
  const holds = isMeasure(type)
    ? unitsOf(type)[0] + (type === 'power or share' ? ' or %' : '')
    : kinds[type];
  const others = spellingsOf(column).slice(1).join(', ').replaceAll('()', ' (with a unit)');
  return `| ${required ? `**\`${name}\`**` : `\`${name}\``} | ${holds}${varies ? ' ↗' : ''} | ${meaning} | ${others} |`;
}

function section(table: Table) {
  const grid = (first: string, { columns }: Table) =>
    `| ${first} | Holds | Meaning | Also known as |\n|-|-|-|-|\n${columns.map(row).join('\n')}\n`;
  const [, ...names] = spellingsOf(table);
  const alias = names.length > 0 ? ` Also known as: ${names.join(', ')}.` : '';
  return `## \`${table.name}\`\n\n${table.meaning}${alias}\n\n${grid('Column', table)}\n${table === SETTINGS ? grid('Setting', SETTING_ROWS) : ''}`;
}

it("the manual's page of tables is current", () =>
  expectCurrent('../../../docs/tables.md', [PREFACE, ...TABLES.map(section)].join('\n')));
