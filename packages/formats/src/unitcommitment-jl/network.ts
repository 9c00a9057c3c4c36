import type { Bus, Contingency, Line, LineInterface, Network, Series } from '@switchcurve/model';
import { defined, quote, unlessEmpty } from '../foreign/findings';
import { readSection } from '../foreign/json';
import { sumSeries } from '../foreign/series';
import type { Context } from './context';

const DEFAULT_OVERFLOW_PENALTY = 5000;
const DEFAULT_BASE_MVA = 100;

export function readNetwork(context: Context): Network {
  const buses = readBuses(context);
  const lines = [...readLines(context), ...readBranches(context)];
  return defined({
    buses,
    lines: lines.length > 0 ? lines : copperPlate(buses),
    contingencies: unlessEmpty(readContingencies(context)),
    interfaces: unlessEmpty(readInterfaces(lines, context)),
  });
}

function readBuses(context: Context): Bus[] {
  const { file, schemas, findings, periods } = context;
  const shunts = shuntLoads(context);
  return readSection(schemas.bus, Object.entries(file.Buses), 'bus', findings).map(
    ({ name, fields: { 'Load (MW)': load, Longitude: x, Latitude: y } }) => {
      const more = shunts.get(name);
      const demand = more ? sumSeries([load, ...more], periods) : load;
      return { name, demand, ...(x !== undefined && y !== undefined && { x, y }) };
    },
  );
}

/** At a voltage of 1 per unit, a shunt draws its conductance. */
function shuntLoads(context: Context): Map<string, Series[]> {
  const { file, schemas, findings, parameters, periods } = context;
  const loads = new Map<string, Series[]>();
  const entries = Object.entries(file['Shunt devices'] ?? {});
  for (const { place, fields } of readSection(schemas.shunt, entries, 'shunt device', findings)) {
    const { Bus: bus, Status: status = true, 'Conductance (p.u.)': conductance = 0 } = fields;
    if (!Object.hasOwn(file.Buses, bus))
      findings.fault(place, `its bus ${quote(bus)} is not in "Buses"`);
    if (conductance === 0) continue;
    context.spend(periods, place);
    const drawn = (isOn: boolean): number =>
      isOn ? conductance * (parameters['Base MVA'] ?? DEFAULT_BASE_MVA) : 0;
    const load = Array.isArray(status) ? status.map(drawn) : drawn(status);
    loads.set(bus, [...(loads.get(bus) ?? []), load]);
  }
  return loads;
}

/** Before version 0.5. */
function readLines(context: Context): Line[] {
  const entries = Object.entries(context.file['Transmission lines'] ?? {});
  return readSection(context.schemas.line, entries, 'transmission line', context.findings).map(
    (line) => {
      const { 'Normal flow limit (MW)': normal, 'Emergency flow limit (MW)': emergency } =
        line.fields;
      return toLine(line, 1 / line.fields['Susceptance (S)'], [normal, emergency], context);
    },
  );
}

/** That tool's DC model takes a susceptance of `x / (r² + x²)`, with no tap ratio or phase shift. */
function readBranches(context: Context): Line[] {
  const { file, schemas, findings } = context;
  const entries = Object.entries(file.Branches ?? {});
  return readSection(schemas.branch, entries, 'branch', findings).map((branch) => {
    const { place, fields } = branch;
    const { 'Resistance (p.u.)': r = 0, 'Reactance (p.u.)': x } = fields;
    if ((fields['Tap ratio (p.u.)'] ?? 1) !== 1 || fields['Phase shift (rad)']) {
      findings.warn(
        place,
        "its tap ratio and phase shift are ignored, as in UnitCommitment.jl's DC model",
      );
    }
    if (x === 0 && r !== 0)
      findings.fault(place, 'has resistance but no reactance, so it would carry no DC flow');
    const limits = [fields['Normal flow limit (MVA)'], fields['Emergency flow limit (MVA)']];
    return toLine(branch, x && x + (r * r) / x, limits, context);
  });
}

interface Ends {
  readonly 'Source bus': string;
  readonly 'Target bus': string;
  readonly 'Flow limit penalty ($/MW)'?: Series;
}

function toLine(
  { name, place, fields }: { name: string; place: string; fields: Ends },
  reactance: number,
  [limit, emergencyLimit]: readonly (Series | undefined)[],
  { priceOf }: Context,
): Line {
  const line = { name, from: fields['Source bus'], to: fields['Target bus'], reactance };
  if (limit === undefined && emergencyLimit === undefined) return line;
  return defined({
    ...line,
    limit,
    emergencyLimit: emergencyLimit ?? null,
    overflowPrice: priceOf(fields['Flow limit penalty ($/MW)'] ?? DEFAULT_OVERFLOW_PENALTY, place),
  });
}

/** Without lines, that tool balances all buses together. Lines with no limit say the same. */
function copperPlate(buses: readonly Bus[]): Line[] {
  return buses.slice(1).map(({ name }) => ({ name, from: buses[0].name, to: name, reactance: 1 }));
}

function readInterfaces(lines: readonly Line[], context: Context): LineInterface[] {
  const { file, schemas, findings, priceOf } = context;
  const entries = Object.entries(file.Interfaces ?? {});
  const taken = new Set(entries.length > 0 ? lines.map(({ name }) => name) : []);
  return readSection(schemas.interface, entries, 'interface', findings).flatMap(
    ({ name, place, fields }) => {
      const weights = Object.entries((fields.Branches ?? {}) as Record<string, number>);
      if (weights.length === 0) {
        findings.warn(place, 'has no branches, and is left out');
        return [];
      }
      return defined({
        name: taken.has(name) ? `interface ${name}` : name,
        lines: weights.map(([line, weight]) => ({ name: line, weight })),
        min: fields['Net flow lower limit (MW)'],
        max: fields['Net flow upper limit (MW)'],
        overflowPrice: priceOf(
          fields['Flow limit penalty ($/MW)'] ?? DEFAULT_OVERFLOW_PENALTY,
          place,
        ),
      });
    },
  );
}

function readContingencies({ file, schemas, findings }: Context): Contingency[] {
  const entries = Object.entries(file.Contingencies ?? {});
  return readSection(schemas.contingency, entries, 'contingency', findings).flatMap(
    ({ name, place, fields }) => {
      const either = (one: string[] = [], other: string[] = []): string[] | undefined =>
        unlessEmpty([...one, ...other]);
      const lines = either(fields['Affected lines'], fields['Affected branches']);
      const units = either(fields['Affected generators'], fields['Affected units']);
      if (units) {
        findings.warn(
          place,
          "the loss of a generator is secured against here. UnitCommitment.jl's code ignores it in a contingency, and so may find a lower cost",
        );
      }
      if (lines || units) return defined({ name, lines, units });
      findings.warn(place, 'affects nothing, and is left out');
      return [];
    },
  );
}
