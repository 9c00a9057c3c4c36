import type { Series } from '@switchcurve/model';
import { type Findings, quote } from '../foreign/findings';
import { valuesOf } from '../foreign/series';
import { type Attributes, ATTRIBUTES, type Kind } from './attributes';
import type { Snapshots } from './snapshots';
import { cellPlace, type Folder, openTable, readCell, type Table } from './table';

/** What the reader of each component needs. */
export interface Context {
  readonly folder: Folder;
  readonly snapshots: Snapshots;
  readonly findings: Findings;
  /** Before version 1, a `p_set` in a component's own table is only for power flow. */
  readonly isBeforeVersion1: boolean;
  spend(values: number, place: string): void;
}

type Of<Name extends Kind> = (typeof ATTRIBUTES)[Name];

/** One row of a component's table, with its time series and PyPSA's defaults filled in. */
export type Component<Name extends Kind> = {
  readonly name: string;
  readonly place: string;
} & Readonly<
  Record<keyof Of<Name>['constants'], number> &
    Record<keyof Of<Name>['series'], Series> &
    Record<Of<Name>['texts'][number], string>
>;

type Values = Record<string, Series | string> & { name: string; place: string };

/** The active components of one kind. */
export function readComponents<Name extends Kind>(kind: Name, context: Context): Component<Name>[] {
  const { folder, findings } = context;
  const attributes: Attributes = ATTRIBUTES[kind];
  const components = readStatic(openTable(folder, `${kind}.csv`, findings), attributes, context);
  for (const file of folder.keys()) {
    if (file.startsWith(`${kind}-`)) addSeries(file, kind, components, context);
  }

  const active = [...components.values()].filter((component) => component.active !== 0);
  for (const component of active) {
    for (const [attribute, usual] of Object.entries(attributes.refused)) {
      const differs = (value: unknown): boolean => value !== usual && !Number.isNaN(value);
      if (valuesOf<unknown>(component[attribute]).some(differs)) {
        const what = attribute.endsWith('_extendable')
          ? `extendable capacity (${attribute})`
          : attribute;
        findings.fault(component.place, `${what} is not modelled`);
      }
    }
  }
  return active as unknown as Component<Name>[];
}

function readStatic(table: Table, attributes: Attributes, context: Context): Map<string, Values> {
  const { findings } = context;
  const numbers = {
    active: 1,
    ...attributes.constants,
    ...attributes.series,
    ...attributes.refused,
  };
  const texts = Object.fromEntries(attributes.texts.map((text) => [text, '']));
  const titles = table.header.map((title) => title.toLowerCase().replace(/[ -]/g, '_'));
  const isRead = (title: string): boolean =>
    Object.hasOwn(numbers, title) || Object.hasOwn(texts, title);
  if (isRead(titles[0]))
    findings.fault(
      table.file,
      `the first column must hold the names, but is ${quote(table.header[0])}`,
    );
  titles.forEach((title, column) => {
    if (column === 0 || title === '') return;
    if (!isRead(title)) warnUnlessUnused(title, table.file, attributes, findings);
    else if (titles.indexOf(title) < column)
      findings.fault(table.file, `the column ${quote(title)} is repeated`);
  });

  const components = new Map<string, Values>();
  for (const row of table.rows) {
    const [name] = row.cells;
    const place = `${table.file}, row ${row.number} (${quote(name)})`;
    if (name === '' || components.has(name))
      findings.fault(place, `the name is ${name ? 'repeated' : 'missing'}`);
    const values: Values = { ...numbers, ...texts, name, place };
    row.cells.forEach((cell, column) => {
      const title = titles[column];
      if (column === 0 || !isRead(title)) return;
      const value = Object.hasOwn(texts, title) ? cell : readCell(table, row, column, findings);
      const isSetPoint = title === 'p_set' && Number.isNaN(values.p_set);
      if (!Number.isNaN(value) && !(isSetPoint && context.isBeforeVersion1)) values[title] = value;
    });
    components.set(name, values);
  }
  return components;
}

function addSeries(
  file: string,
  kind: Kind,
  components: Map<string, Values>,
  context: Context,
): void {
  const { folder, snapshots, findings } = context;
  const attributes: Attributes = ATTRIBUTES[kind];
  const attribute = file.slice(kind.length + 1).replace(/\.csv$/, '');
  const defaults = { ...attributes.series, ...attributes.refused };
  if (/-(pw|piecewise)$/.test(attribute))
    return findings.fault(file, "PyPSA's piecewise curves are not modelled");
  if (attribute === 'active' || Object.hasOwn(attributes.constants, attribute)) {
    return findings.fault(file, `a time series of ${attribute} is not modelled`);
  }
  if (!Object.hasOwn(defaults, attribute))
    return warnUnlessUnused(attribute, file, attributes, findings);

  const table = openTable(folder, file, findings);
  if (table.header.length < 2)
    return findings.warn(file, 'has no column of values beside its snapshots');
  const periods = snapshots.periodsOf(table);
  if (!periods) return;
  table.header.forEach((name, column) => {
    const component = components.get(name);
    if (column === 0 || name === '') return;
    if (!component)
      return findings.fault(file, `the column ${quote(name)} is not a name in ${kind}.csv`);
    context.spend(snapshots.count, file);
    const series = new Array<number>(snapshots.count);
    table.rows.forEach((row, index) => {
      series[periods[index]] = readCell(table, row, column, findings);
      if (!Number.isNaN(defaults[attribute]) && /^(nan)?$/i.test(row.cells[column] ?? '')) {
        findings.fault(cellPlace(table, row, column), 'expected a number, but there is none');
      }
    });
    component[attribute] = series;
  });
}

function warnUnlessUnused(
  attribute: string,
  file: string,
  { unused }: Attributes,
  findings: Findings,
): void {
  if (unused.includes(attribute) || attribute.startsWith('mu_')) return;
  findings.warn(file, `the attribute ${quote(attribute)} is not modelled, and is ignored`);
}
