import type { Series, Unit } from '../unit';

/** New values for some fields of the problem's entries, each of which is found by its name. */
type Changes<Fields> = readonly ({ readonly name: string } & Partial<Fields>)[];
type SeriesChanges<Field extends string> = Changes<Readonly<Record<Field, Series>>>;

/** One way that the horizon may turn out. Whatever it leaves out is as in the problem. */
export interface Scenario {
  readonly name: string;
  /** Give one for every scenario, or for none. Weights are scaled to add up to 1. */
  readonly weight?: number;
  /** Unless `buses` or `areas` are given too, each of them keeps its share of the demand. */
  readonly demand?: readonly number[];
  readonly buses?: SeriesChanges<'demand'>;
  readonly areas?: SeriesChanges<'demand'>;
  readonly units?: Changes<Pick<Unit, 'minOutput' | 'maxOutput' | 'available' | 'cost'>>;
  readonly renewables?: SeriesChanges<'minOutput' | 'maxOutput' | 'cost'>;
  readonly storage?: SeriesChanges<'inflow'>;
  readonly markets?: SeriesChanges<'price' | 'maxSale' | 'maxPurchase'>;
  readonly flexibleLoads?: SeriesChanges<'maxDemand' | 'value'>;
  readonly reserves?: SeriesChanges<'megawatts'>;
  readonly emissions?: SeriesChanges<'price'>;
}

/** The fields that a scenario may change, in each of the problem's lists. */
export const UNCERTAIN_FIELDS = {
  buses: ['demand'],
  areas: ['demand'],
  units: ['minOutput', 'maxOutput', 'available', 'cost'],
  renewables: ['minOutput', 'maxOutput', 'cost'],
  storage: ['inflow'],
  markets: ['price', 'maxSale', 'maxPurchase'],
  flexibleLoads: ['maxDemand', 'value'],
  reserves: ['megawatts'],
  emissions: ['price'],
} as const;

export type UncertainList = keyof typeof UNCERTAIN_FIELDS;
export const UNCERTAIN_LISTS = Object.keys(UNCERTAIN_FIELDS) as UncertainList[];
