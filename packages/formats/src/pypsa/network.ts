import type { Line, Network, Series } from '@switchcurve/model';
import { defined, quote } from '../foreign/findings';
import { mapSeries, sumSeries } from '../foreign/series';
import { type Component, readComponents } from './components';
import type { Context } from './context';
import { nameIn } from '../foreign/table';

/** PyPSA's per-unit values are on 1 MVA, and the model's on 100. */
const BASE_MVA = 100;

/** Ohms per km of the transmission lines among PyPSA's standard types, which its exports leave out. */
const STANDARD_REACTANCES = new Map([
  ['149-AL1/24-ST1A 110.0', 0.41],
  ['184-AL1/30-ST1A 110.0', 0.4],
  ['243-AL1/39-ST1A 110.0', 0.39],
  ['305-AL1/39-ST1A 110.0', 0.38],
  ['490-AL1/64-ST1A 220.0', 0.285],
  ['490-AL1/64-ST1A 380.0', 0.253],
  ['Al/St 240/40 2-bundle 220.0', 0.301],
  ['Al/St 240/40 3-bundle 300.0', 0.265],
  ['Al/St 240/40 4-bundle 380.0', 0.246],
  ['Al/St 560/50 4-bundle 750.0', 0.276],
]);

type Branch = Component<'lines'> | Component<'transformers'>;

export function readNetwork(listed: readonly Component<'buses'>[], context: Context): Network {
  const buses = new Map(listed.map((bus) => [bus.name, bus]));
  const table = nameIn(context.folder, 'buses.csv');
  if (buses.size === 0) context.findings.fault(table, 'is missing or empty');
  const loads = new Map([...buses.keys()].map((name) => [name, [] as Series[]]));
  for (const { bus, place, p_set, sign } of readComponents('loads', context)) {
    if (!loads.has(bus)) context.findings.fault(place, `its bus ${quote(bus)} is not in ${table}`);
    loads.get(bus)?.push(mapSeries(p_set, (megawatts) => 0 - sign * megawatts));
  }

  const lines = readLines(buses, context);
  const taken = new Set(lines.map(({ name }) => name));
  const transformers = readTransformers(context).map((line) =>
    taken.has(line.name) ? { ...line, name: `transformer ${line.name}` } : line,
  );
  const isPlaced = listed.some(({ x, y }) => x !== 0 || y !== 0);
  return {
    buses: listed.map(({ name, x, y }) => ({
      name,
      demand: total(loads.get(name) ?? [], context),
      ...(isPlaced && { x, y }),
    })),
    lines: [...lines, ...transformers],
  };
}

function total(loads: readonly Series[], { snapshots }: Context): Series {
  const varies = loads.some((load) => typeof load !== 'number');
  return varies ? sumSeries(loads, snapshots.count) : sumSeries(loads, 1)[0];
}

/** In ohms, so per unit it is `x / v_nom²`. Between any but AC buses, the resistance shares out the flows. */
function readLines(buses: ReadonlyMap<string, Component<'buses'>>, context: Context): Line[] {
  const types = new Map(readComponents('line_types', context).map((type) => [type.name, type]));
  return readComponents('lines', context).map((line) => {
    const { v_nom = 1, carrier = '' } = buses.get(line.bus0) ?? {};
    const isAlternating = carrier === '' || carrier === 'AC';
    const term = carrier === 'DC' || (!isAlternating && line.r !== 0) ? 'r' : 'x';
    if (!isAlternating && term === 'x') {
      context.findings.warn(
        line.place,
        `its buses' carrier is not AC, so PyPSA shares out flows by r. It has none, and x is used here`,
      );
    }
    const standard = term === 'x' ? STANDARD_REACTANCES.get(line.type) : undefined;
    const perKm = types.get(line.type)?.[`${term}_per_length`] ?? standard;
    if (line.type && perKm === undefined) {
      context.findings.fault(
        line.place,
        `its type ${quote(line.type)} is not known: add it to line_types.csv`,
      );
    }
    const ohms = line.type ? ((perKm ?? 1) * line.length) / line.num_parallel : line[term];
    return toLine(line, ohms / v_nom ** 2, context);
  });
}

/** A transformer's `x` is per unit of its own `s_nom`, as that was when PyPSA solved the network. */
function readTransformers(context: Context): Line[] {
  return readComponents('transformers', context).flatMap((transformer) => {
    const { place, type, x, s_nom, tap_ratio, phase_shift } = transformer;
    if (type) {
      context.findings.fault(
        place,
        `its type ${quote(type)} is not modelled: give x and s_nom instead`,
      );
      return [];
    }
    if (phase_shift !== 0 && context.isBefore('1.3')) {
      context.findings.warn(
        place,
        `its phase_shift is applied here, as it is from PyPSA 1.3. Version ${context.version}, which wrote this network, ignores it when optimising`,
      );
    }
    return defined({
      ...toLine(transformer, x / (transformer.s_nom_given || s_nom), context),
      tapRatio: tap_ratio === 1 ? undefined : tap_ratio,
      phaseShiftDegrees: phase_shift || undefined,
    });
  });
}

function toLine(branch: Branch, perUnit: number, { findings }: Context): Line {
  const { name, place, s_nom } = branch;
  if (!Number.isFinite(perUnit)) {
    findings.fault(
      place,
      `its reactance comes to ${perUnit} per unit, but a flow needs one that is finite`,
    );
  }
  if (s_nom === 0 && !branch.s_nom_extendable)
    findings.warn(place, 's_nom is 0, so it can carry nothing');
  return defined({
    name,
    from: branch.bus0,
    to: branch.bus1,
    reactance: perUnit * BASE_MVA,
    limit: s_nom === Infinity ? undefined : mapSeries(branch.s_max_pu, (share) => share * s_nom),
  });
}
