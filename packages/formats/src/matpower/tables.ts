import { type Findings, quote } from '../foreign/findings';
import type { Assignment } from './parse';

/** The columns that are read, counted from 1 and named as in MATPOWER's manual. */
const COLUMNS = {
  bus: { BUS_I: 1, BUS_TYPE: 2, PD: 3, GS: 5 },
  gen: { GEN_BUS: 1, GEN_STATUS: 8, PMAX: 9, PMIN: 10, RAMP_AGC: 17, RAMP_10: 18, RAMP_30: 19 },
  branch: {
    F_BUS: 1,
    T_BUS: 2,
    BR_X: 4,
    RATE_A: 6,
    TAP: 9,
    SHIFT: 10,
    BR_STATUS: 11,
    ANGMIN: 12,
    ANGMAX: 13,
  },
  gencost: { MODEL: 1, STARTUP: 2, SHUTDOWN: 3, NCOST: 4 },
} as const;
type Table = keyof typeof COLUMNS;

/** The later columns came with version 2 of the format. They count as 0 where they are left out. */
const LEAST_COLUMNS = { bus: 13, gen: 10, branch: 11, gencost: 4 };
const MAY_BE_INFINITE = ['PMAX', 'RATE_A', 'ANGMIN', 'ANGMAX', 'RAMP_AGC', 'RAMP_10', 'RAMP_30'];

export type Entry<Name extends Table> = Record<keyof (typeof COLUMNS)[Name], number> & {
  /** Counted from 1. */
  readonly row: number;
  readonly place: string;
  readonly cells: readonly (number | string)[];
};

export type CaseTables = { readonly [Name in Table]: Entry<Name>[] } & { readonly baseMva: number };

export function readTables(assignments: readonly Assignment[], findings: Findings): CaseTables {
  const fields = new Map<string, Assignment>();
  for (const assignment of assignments) {
    const { field, line } = assignment;
    if (fields.has(field))
      findings.warn(`line ${line}`, `${quote(field)} is set again, and the last value holds`);
    if (!['version', 'baseMVA', ...Object.keys(COLUMNS)].includes(field)) {
      findings.warn(`line ${line}`, `the field ${quote(field)} is not modelled, and is ignored`);
    }
    fields.set(field, assignment);
  }
  const required = (field: string): Assignment['rows'] => {
    if (!fields.has(field)) findings.fault(`mpc.${field}`, 'is missing');
    return fields.get(field)?.rows ?? [];
  };

  const [baseMva, ...extra] = required('baseMVA').flatMap(({ cells }) => cells);
  const isPositive = typeof baseMva === 'number' && baseMva > 0 && baseMva < Infinity;
  if (fields.has('baseMVA') && (!isPositive || extra.length > 0)) {
    findings.fault(`line ${fields.get('baseMVA')?.line}`, 'baseMVA must be one positive number');
  }
  const table = <Name extends Table>(name: Name): Entry<Name>[] =>
    entries(name, required(name), findings);
  const tables = {
    bus: table('bus'),
    gen: table('gen'),
    branch: table('branch'),
    gencost: table('gencost'),
  };
  findings.stopOnFaults();
  return { ...tables, baseMva: Number(baseMva) };
}

function entries<Name extends Table>(
  table: Name,
  rows: Assignment['rows'],
  findings: Findings,
): Entry<Name>[] {
  return rows.map(({ line, cells }, index) => {
    const place = `line ${line}, mpc.${table} row ${index + 1}`;
    // A cost row says its own length, and some tools do not pad it.
    const width = table === 'gencost' ? cells.length : rows[0].cells.length;
    if (cells.length < LEAST_COLUMNS[table]) {
      findings.fault(
        place,
        `has ${cells.length} columns, but needs at least ${LEAST_COLUMNS[table]}`,
      );
    } else if (cells.length !== width) {
      findings.fault(place, `has ${cells.length} columns, but the first row has ${width}`);
    }
    const values = Object.entries(COLUMNS[table]).map(([column, position]) => {
      const value = cells[position - 1] ?? 0;
      const isOpen = Math.abs(Number(value)) === Infinity && MAY_BE_INFINITE.includes(column);
      if (!Number.isFinite(value) && !(isOpen && typeof value === 'number')) {
        findings.fault(`${place}, ${column}`, `expected a number, but found ${quote(value)}`);
      }
      return [column, value];
    });
    return { ...Object.fromEntries(values), row: index + 1, place, cells };
  });
}
