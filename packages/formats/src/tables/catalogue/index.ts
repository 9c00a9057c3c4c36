import {
  AREAS,
  BUSES,
  CONTINGENCIES,
  INTERFACE_LINES,
  INTERFACES,
  LINES,
  LINK_OUTPUTS,
  LINKS,
  TIES,
} from './network';
import { FLEXIBLE_LOADS, MARKETS, RENEWABLES, STORAGE } from './resources';
import { DEMAND, EMISSIONS, ENERGY_LIMITS, PLANTS, PROFILES, RESERVES, SETTINGS } from './system';
import type { Table } from './table';
import {
  COST_POINTS,
  EMISSION_RATES,
  FUEL_POINTS,
  OUTAGES,
  START_COSTS,
  TRAJECTORIES,
  UNITS,
} from './units';

export * from './network';
export * from './resources';
export * from './system';
export type { Column, Table } from './table';
export * from './units';

/** Every table, in the order of a workbook's sheets. */
export const TABLES: readonly Table[] = [
  UNITS,
  DEMAND,
  PLANTS,
  SETTINGS,
  PROFILES,
  COST_POINTS,
  FUEL_POINTS,
  START_COSTS,
  TRAJECTORIES,
  OUTAGES,
  RESERVES,
  ENERGY_LIMITS,
  EMISSIONS,
  EMISSION_RATES,
  RENEWABLES,
  STORAGE,
  FLEXIBLE_LOADS,
  MARKETS,
  BUSES,
  LINES,
  CONTINGENCIES,
  INTERFACES,
  INTERFACE_LINES,
  AREAS,
  TIES,
  LINKS,
  LINK_OUTPUTS,
];
