import type { Series } from '@switchcurve/model';
import { type Findings, quote } from '../foreign/findings';
import { valuesOf } from '../foreign/series';
import { type Attributes, ATTRIBUTES, isUnused, type Kind } from './attributes';
import type { Context } from './context';
import { cellPlace, nameIn, openTable, readCell, type Table } from '../foreign/table';

/** The attributes that fix a component's operation, unless they are NaN. */
const SET_POINTS = ['p_set', 'e_set', 'state_of_charge_set'];

type Of<Name extends Kind> = (typeof ATTRIBUTES)[Name];

/** One row of a component's table, with its time series and PyPSA's defaults filled in. */
export type Component<Name extends Kind> = {
  readonly name: string;
  readonly place: string;
  /** Of an extendable branch, before PyPSA chose its size. */
  readonly s_nom_given?: number;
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
  const components = readStatic(openTable(folder, `${kind}.csv`, findings), kind, context);
  for (const file of folder.keys()) {
    if (file.startsWith(`${kind}-`)) addSeries(file, kind, components, context);
  }

  const active = [...components.values()].filter((component) => component.active !== 0);
  for (const component of active) {
    takeOptimalCapacity(component, context);
    for (const [attribute, usual] of Object.entries(attributes.refused)) {
      const differs = (value: unknown): boolean => value !== usual && !Number.isNaN(value);
      if (valuesOf<unknown>(component[attribute]).some(differs))
        findings.fault(component.place, `${attribute} is not modelled`);
    }
  }
  return active as unknown as Component<Name>[];
}

/** Nothing is built here, so an extendable component has the capacity that PyPSA found for it. */
function takeOptimalCapacity(component: Values, { findings, isSolved }: Context): void {
  const nominal = ['p_nom', 'e_nom', 's_nom'].find((name) => component[`${name}_extendable`]);
  if (!nominal) return;
  if (isSolved) {
    findings.warn(
      component.place,
      `is extendable, and is dispatched at its ${nominal}_opt, with no capital cost`,
    );
    component[`${nominal}_given`] = component[nominal];
    component[nominal] = Math.max(0, Number(component[`${nominal}_opt`]));
    return;
  }
  findings.fault(
    component.place,
    `extendable capacity (${nominal}_extendable) is not modelled. Run n.optimize() and export the solved network, or give ${nominal} and set ${nominal}_extendable to False`,
  );
}

function readStatic(table: Table, kind: Kind, context: Context): Map<string, Values> {
  const { findings } = context;
  const attributes: Attributes = ATTRIBUTES[kind];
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
    if (!isRead(title)) warnUnlessUnused(title, table.file, kind, findings);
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
      if (Number.isNaN(value)) return;
      const isSetPoint = SET_POINTS.includes(title) && Number.isNaN(values[title]);
      if (!isSetPoint || keepsSetPoint(title, kind, place, context)) values[title] = value;
    });
    components.set(name, values);
  }
  return components;
}

/** Whether a set point in a component's own table counts, as PyPSA's versions differ on that. */
function keepsSetPoint(title: string, kind: Kind, place: string, context: Context): boolean {
  const { folder, findings, version, isBefore } = context;
  // Before version 1 it was for power flow alone.
  if (title === 'p_set' && isBefore('1')) return false;
  if (isBefore('1.2.3') && !folder.has(`${kind}-${title}.csv`)) {
    findings.warn(
      place,
      `a ${title} that is not a time series is kept here, as it is from PyPSA 1.2.3. Version ${version}, which wrote this network, ignores it`,
    );
  }
  return true;
}

function addSeries(
  key: string,
  kind: Kind,
  components: Map<string, Values>,
  context: Context,
): void {
  const { folder, snapshots, findings } = context;
  const attributes: Attributes = ATTRIBUTES[kind];
  const file = nameIn(folder, key);
  const attribute = key.slice(kind.length + 1).replace(/\.csv$/, '');
  const defaults = { ...attributes.series, ...attributes.refused };
  if (/-(pw|piecewise)$/.test(attribute))
    return findings.fault(file, "PyPSA's piecewise curves are not modelled");
  if (attribute === 'active' || Object.hasOwn(attributes.constants, attribute)) {
    return findings.fault(file, `a time series of ${attribute} is not modelled`);
  }
  if (!Object.hasOwn(defaults, attribute)) return warnUnlessUnused(attribute, file, kind, findings);

  const table = openTable(folder, key, findings);
  if (table.header.length < 2)
    return findings.warn(file, 'has no column of values beside its snapshots');
  const periods = snapshots.periodsOf(table);
  if (!periods) return;
  table.header.forEach((name, column) => {
    const component = components.get(name);
    if (column === 0 || name === '') return;
    if (!component)
      return findings.fault(
        file,
        `the column ${quote(name)} is not a name in ${nameIn(folder, `${kind}.csv`)}`,
      );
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

function warnUnlessUnused(attribute: string, file: string, kind: Kind, findings: Findings): void {
  if (isUnused(kind, attribute)) return;
  findings.warn(file, `the attribute ${quote(attribute)} is not modelled, and is ignored`);
}
