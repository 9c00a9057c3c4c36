import type { Series } from '@switchcurve/model';
import { highest } from '../foreign/series';
import { type Component, readComponents } from './components';
import type { Context } from './context';

/** What stands in for an infinite capacity, as a multiple of all the finite power in the network. */
const AMPLE = 10;

/** The components that move energy, each with a finite capacity. */
export interface Fleet {
  readonly generators: readonly Component<'generators'>[];
  readonly storageUnits: readonly Component<'storage_units'>[];
  readonly stores: readonly Component<'stores'>[];
  readonly links: readonly Component<'links'>[];
}

export function readFleet(loads: readonly Series[], context: Context): Fleet {
  const { findings, snapshots } = context;
  const generators = readComponents('generators', context);
  const storageUnits = readComponents('storage_units', context);
  const stores = readComponents('stores', context);
  const links = readComponents('links', context);

  const periodHours = snapshots.periodMinutes / 60;
  const powers = [
    ...loads.map((load) => highest([load].flat().map(Math.abs))),
    ...generators.map(({ p_nom, sign }) => Math.abs(sign * p_nom)),
    ...[...storageUnits, ...links].map(({ p_nom }) => p_nom),
    ...stores.map(({ e_nom }) => e_nom / periodHours),
  ];
  const total = powers.filter(Number.isFinite).reduce((sum, power) => sum + power, 1);
  const megawatts = 10 ** Math.ceil(Math.log10(AMPLE * total));
  const hours = snapshots.count * periodHours * highest(snapshots.weights.stores);

  const bounded =
    <Nominal extends string>(nominal: Nominal, ample: number, unit: string) =>
    <Item extends Record<Nominal, number> & { place: string }>(item: Item): Item => {
      if (item[nominal] < 0)
        findings.fault(item.place, `${nominal} is negative (${item[nominal]})`);
      if (item[nominal] < Infinity) return item;
      const standIn = `${ample.toLocaleString('en')} ${unit}`;
      findings.warn(item.place, `an infinite ${nominal} is read as ${standIn}`);
      return { ...item, [nominal]: ample };
    };
  const inPower = bounded('p_nom', megawatts, 'MW');
  return {
    generators: generators.map(inPower),
    storageUnits: storageUnits.map(inPower),
    stores: stores.map(bounded('e_nom', megawatts * hours, 'MWh')),
    links: links.map(inPower),
  };
}
