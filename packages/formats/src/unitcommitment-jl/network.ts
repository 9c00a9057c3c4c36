import type { Bus, Contingency, Line, Network } from '@switchcurve/model';
import { defined, unlessEmpty } from '../foreign/findings';
import { readSection } from '../foreign/json';
import type { Context } from './context';

const DEFAULT_OVERFLOW_PENALTY = 5000;

export function readNetwork(context: Context): Network {
  const { file, schemas, findings } = context;
  const buses = readSection(schemas.bus, Object.entries(file.Buses), 'bus', findings).map(
    ({ name, fields }) => ({ name, demand: fields['Load (MW)'] }),
  );
  const lines = readLines(context);
  return defined({
    buses,
    lines: lines.length > 0 ? lines : copperPlate(buses),
    contingencies: unlessEmpty(readContingencies(context)),
  });
}

function readLines({ file, schemas, findings, perHour }: Context): Line[] {
  const entries = Object.entries(file['Transmission lines'] ?? {});
  return readSection(schemas.line, entries, 'transmission line', findings).map(
    ({ name, fields }) => {
      const limit = fields['Normal flow limit (MW)'];
      const emergencyLimit = fields['Emergency flow limit (MW)'];
      const limited = limit !== undefined || emergencyLimit !== undefined;
      const penalty = fields['Flow limit penalty ($/MW)'] ?? DEFAULT_OVERFLOW_PENALTY;
      return defined<Line>({
        name,
        from: fields['Source bus'],
        to: fields['Target bus'],
        reactance: 1 / fields['Susceptance (S)'],
        limit,
        emergencyLimit: limited ? (emergencyLimit ?? null) : undefined,
        overflowPrice: limited ? perHour(penalty) : undefined,
      });
    },
  );
}

/** Without lines, that tool balances all buses together. Lines with no limit say the same. */
function copperPlate(buses: readonly Bus[]): Line[] {
  return buses.slice(1).map(({ name }) => ({ name, from: buses[0].name, to: name, reactance: 1 }));
}

function readContingencies({ file, schemas, findings }: Context): Contingency[] {
  const entries = Object.entries(file.Contingencies ?? {});
  return readSection(schemas.contingency, entries, 'contingency', findings).flatMap(
    ({ name, place, fields }) => {
      const lines = unlessEmpty(fields['Affected lines'] ?? []);
      const units = unlessEmpty([
        ...(fields['Affected generators'] ?? []),
        ...(fields['Affected units'] ?? []),
      ]);
      if (lines || units) return defined({ name, lines, units });
      findings.warn(place, 'affects nothing, and is left out');
      return [];
    },
  );
}
