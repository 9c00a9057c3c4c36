import type { Problem, Reserve, Unit } from '@switchcurve/model';
import { periodCells } from '../../sheets/period-cells';
import type { Grid } from '../../sheets/sheet';
import {
  type Column,
  COST_POINTS,
  DEMAND,
  EMISSION_RATES,
  FUEL_POINTS,
  PARTS,
  PLAIN_RESERVE,
  PROFILES,
  RESERVES,
  SETTING_ROWS,
  SETTINGS,
  START_COSTS,
  type Table,
  TABLES,
  TRAJECTORIES,
  UNITS,
} from '../catalogue';
import { joinNames } from '../cells/names';
import { IMPLAUSIBLE_HEAT_RATE } from '../read/plausible-ranges';
import type { Scalar } from '../read/profiles';
import type { Value, Values } from '../read/values';
import { runningCostCells, startCostCells } from './costs';

type Written = Grid['rows'][number][number];

/** The tables that the problem needs, each with only the columns that it uses. */
export function writeTables(problem: Problem): Grid[] {
  const rows = rowsOf(problem);
  const profiles = profileWriter();
  const labels = periodCells(problem.demand.length, problem.times);
  const hour =
    typeof labels[0] === 'string'
      ? 'time'
      : (problem.periodMinutes ?? 60) === 60
        ? 'hour'
        : 'period';

  const cellOf = (value: Value | undefined, column: Column, owner: Value | undefined): Written => {
    if (value === undefined) return null;
    if (value === null) return 'none';
    if (typeof value !== 'object') return scalarCell(value);
    if (column.type === 'names') return joinNames(value as string[]);
    return profiles.add(`${owner ?? 'system'} ${column.name}`, value.map(scalarCell));
  };
  const gridOf = (table: Table): Grid['rows'] => {
    const items = rows.get(table) ?? [];
    if (items.length === 0 && table !== UNITS) return [];
    const columns = table.columns.filter(
      ({ name, required }) => required || items.some((item) => item[name] !== undefined),
    );
    // With no unit, so high a heat rate would be read back as Btu/kWh.
    const isHigh = items.some((item) => Number(item.heat_rate) >= IMPLAUSIBLE_HEAT_RATE);
    const headers: Values = { hour, ...(isHigh && { heat_rate: 'heat_rate (MMBtu/MWh)' }) };
    return [
      columns.map(({ name }) => String(headers[name] ?? name)),
      ...items.map((item) =>
        columns.map((column) => cellOf(item[column.name], column, item.name ?? item.link)),
      ),
    ];
  };

  const grids = new Map(TABLES.map((table) => [table, gridOf(table)]));
  const settings: Values = {
    ...cellsOf(problem, SETTING_ROWS),
    base_mva: problem.network?.baseMva,
  };
  const stated = SETTING_ROWS.columns.filter(({ name }) => settings[name] !== undefined);
  if (stated.length > 0) {
    grids.set(SETTINGS, [
      ['setting', 'value'],
      ...stated.map((column) => [column.name, cellOf(settings[column.name], column, undefined)]),
    ]);
  }
  grids.set(PROFILES, profiles.rows(hour, labels));
  return [...grids].flatMap(([table, cells]) =>
    cells.length > 0 ? { title: table.name, rows: cells } : [],
  );
}

function rowsOf(problem: Problem): Map<Table, Values[]> {
  const rows = new Map<Table, Values[]>();
  for (const table of TABLES) {
    const list = entriesOf(problem, table);
    if (list)
      rows.set(
        table,
        list.map((entry) => cellsOf(entry, table)),
      );
  }

  // A point names its period by number, since a time of day may come twice.
  const labels = periodCells(problem.demand.length, problem.times);
  const hours = labels.map((label, period) => (typeof label === 'number' ? label : period + 1));
  const units = problem.units.map((unit) => unitCells(unit, hours));
  rows.set(
    UNITS,
    units.map(({ own }) => own),
  );
  rows.set(
    COST_POINTS,
    units.flatMap(({ costPoints = [] }) => costPoints),
  );
  rows.set(
    FUEL_POINTS,
    units.flatMap(({ fuelPoints = [] }) => fuelPoints),
  );
  rows.set(
    START_COSTS,
    units.flatMap(({ steps = [] }) => steps),
  );

  rows.set(TRAJECTORIES, problem.units.flatMap(trajectoryCells));
  rows.set(EMISSION_RATES, problem.units.flatMap(rateCells));
  for (const { table, owner, field } of PARTS) {
    const parts = (entriesOf(problem, owner) ?? []).flatMap((entry) =>
      ((entry[field] ?? []) as object[]).map((part) => ({
        [table.columns[0].name]: entry.name as string,
        ...cellsOf(part, table),
      })),
    );
    rows.set(table, parts);
  }

  const reserve = plainReserve(problem.reserves?.[0]);
  if (reserve) rows.get(RESERVES)?.shift();
  rows.set(
    DEMAND,
    problem.demand.map((demand, period) => ({
      hour: labels[period],
      demand,
      reserve: reserve?.[period],
    })),
  );
  return rows;
}

function entriesOf(problem: Problem, { path }: Table): Record<string, unknown>[] | undefined {
  return path?.reduce<unknown>(
    (owner, key) => (owner as Record<string, unknown> | undefined)?.[key],
    problem,
  ) as Record<string, unknown>[] | undefined;
}

function cellsOf(entry: object, { columns }: Table): Values {
  const fields = entry as Record<string, Value | undefined>;
  return Object.fromEntries(
    columns.flatMap(({ name, field }) => (field ? [[name, fields[field]]] : [])),
  );
}

function unitCells(unit: Unit, hours: readonly number[]): ReturnType<typeof runningCostCells> {
  const [running, start] = [
    runningCostCells(unit, hours),
    startCostCells(unit.name, unit.startCost),
  ];
  const fixed = { fixed_status: unit.status, fixed_output: unit.fixedOutput };
  return {
    ...running,
    ...start,
    own: { ...cellsOf(unit, UNITS), ...running.own, ...start.own, ...fixed },
  };
}

function trajectoryCells({ name, startTrajectory = [], stopTrajectory = [] }: Unit): Values[] {
  return Array.from(
    { length: Math.max(startTrajectory.length, stopTrajectory.length) },
    (_, step) => ({
      unit: name,
      start_output: startTrajectory[step],
      stop_output: stopTrajectory[step],
    }),
  );
}

function rateCells({ name, emissionRates = {}, fuelEmissionRates = {} }: Unit): Values[] {
  const [rates, fuelRates] = [emissionRates, fuelEmissionRates].map(
    (each) => new Map(Object.entries(each)),
  );
  return [...new Set([...rates.keys(), ...fuelRates.keys()])].map((pollutant) => ({
    unit: name,
    pollutant,
    rate: rates.get(pollutant),
    fuel_rate: fuelRates.get(pollutant),
  }));
}

/** The requirement, where the `reserve` column of `demand` can hold the whole product. */
function plainReserve(reserve: Reserve | undefined): readonly number[] | undefined {
  const { name, megawatts, ...rest } = reserve ?? {};
  const isPlain =
    name === PLAIN_RESERVE && Object.values(rest).every((value) => value === undefined);
  return isPlain && typeof megawatts === 'object' ? megawatts : undefined;
}

function scalarCell(value: Scalar): Written {
  if (typeof value !== 'boolean') return value;
  return value ? 'yes' : 'no';
}

interface ProfileWriter {
  /** The name under which the series is kept. Equal series share one. */
  add(name: string, series: Written[]): string;
  rows(hour: string, labels: readonly Written[]): Grid['rows'];
}

function profileWriter(): ProfileWriter {
  const byName = new Map<string, Written[]>();
  const nameOf = new Map<string, string>();
  return {
    add(wanted, series) {
      const content = JSON.stringify(series);
      const name =
        nameOf.get(content) ?? (byName.has(wanted) ? `${wanted} #${byName.size + 1}` : wanted);
      nameOf.set(content, name);
      byName.set(name, series);
      return name;
    },
    rows(hour, labels) {
      const all = [...byName.values()];
      const body = all[0]?.map((_, period) => [
        labels[period],
        ...all.map((series) => series[period]),
      ]);
      return body ? [[hour, ...byName.keys()], ...body] : [];
    },
  };
}
