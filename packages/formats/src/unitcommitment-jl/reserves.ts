import type { Reserve } from '@switchcurve/model';
import { defined, quote } from '../foreign/findings';
import { readFields, readSection } from '../foreign/json';
import { valuesOf } from '../foreign/series';
import { isRecord } from '../json/envelope';
import type { Context } from './context';
import type { Thermal } from './thermal';

/** Before version 0.3 there was one product, and `Reserves` held its amount. */
export function readReserves(thermals: readonly Thermal[], context: Context): Reserve[] {
  const entries = Object.values(context.file.Reserves ?? {});
  const hasProducts = entries.length === 0 || entries.some(isRecord);
  return hasProducts ? readProducts(thermals, context) : readSingleProduct(thermals, context);
}

function readProducts(thermals: readonly Thermal[], context: Context): Reserve[] {
  const { file, schemas, parameters, findings } = context;
  const entries = Object.entries(file.Reserves ?? {});
  if (entries.length > 0 && parameters['Reserve shortfall penalty ($/MW)'] !== undefined) {
    findings.warn(
      'Parameters',
      '"Reserve shortfall penalty ($/MW)" is ignored, since each reserve product has its own',
    );
  }

  const eligible = new Map(entries.map(([name]) => [name, new Set<string>()]));
  for (const { name, place, fields } of thermals) {
    for (const product of fields['Reserve eligibility'] ?? []) {
      if (eligible.has(product)) eligible.get(product)?.add(name);
      else
        findings.fault(
          place,
          `"Reserve eligibility" names ${quote(product)}, which is not in "Reserves"`,
        );
    }
    if (entries.length > 0 && fields['Provides spinning reserves?'] !== undefined) {
      findings.warn(
        place,
        '"Provides spinning reserves?" is ignored, in favour of "Reserve eligibility"',
      );
    }
  }

  const quick = new Set(
    thermals.flatMap(({ name, fields }) =>
      fields['Non-spinning reserve capacity (MW)'] ? name : [],
    ),
  );
  return readSection(schemas.reserve, entries, 'reserve', findings).flatMap(
    ({ name, place, fields }) => {
      const type = fields.Type.toLowerCase();
      if (!type.endsWith('spinning')) {
        findings.warn(
          place,
          `reserve of the type ${quote(fields.Type)} is not modelled, and is ignored`,
        );
        return [];
      }
      const offline = type === 'non-spinning';
      if (offline) {
        findings.warn(
          place,
          'a unit that is off holds up to its startup limit here, if it is free to start, and a running unit may hold it too. In UnitCommitment.jl only a unit that is off does, up to its "Non-spinning reserve capacity (MW)"',
        );
      }
      const units = [...(eligible.get(name) ?? [])].filter((unit) => !offline || quick.has(unit));
      return defined<Reserve>({
        name,
        megawatts: fields['Amount (MW)'],
        offline: offline || undefined,
        countsToward: fields.Parent,
        units: units.length < thermals.length ? units : undefined,
        shortfallPrice: context.priceOf(fields['Shortfall penalty ($/MW)'], place),
      });
    },
  );
}

function readSingleProduct(thermals: readonly Thermal[], context: Context): Reserve[] {
  const { file, schemas, parameters, findings } = context;
  const amounts = readFields(schemas.reservesBeforeProducts, file.Reserves, 'Reserves', findings);
  const megawatts = amounts?.['Spinning (MW)'];
  if (megawatts === undefined) return [];

  // Version 0.2 let a unit that does not say provide reserve, and later versions read the same file
  // the other way. They are followed, unless that would leave no unit to hold the reserve.
  const byDefault = !thermals.some(({ fields }) =>
    valuesOf(fields['Provides spinning reserves?']).includes(true),
  );
  const providers = thermals.filter(({ place, fields }) => {
    const stated = fields['Provides spinning reserves?'];
    if (stated === undefined && !byDefault) {
      findings.warn(
        place,
        'has no "Provides spinning reserves?", so it holds none, as UnitCommitment.jl now reads it',
      );
    }
    const provides = new Set(valuesOf(stated ?? byDefault));
    if (provides.size > 1) {
      findings.fault(
        place,
        'a "Provides spinning reserves?" that varies by period is not modelled',
      );
    }
    if (fields['Reserve eligibility']) {
      findings.warn(place, '"Reserve eligibility" is ignored, since "Reserves" names no products');
    }
    return provides.has(true);
  });
  const penalty = parameters['Reserve shortfall penalty ($/MW)'];
  return [
    defined<Reserve>({
      name: 'spinning',
      megawatts,
      units: providers.length < thermals.length ? providers.map(({ name }) => name) : undefined,
      shortfallPrice: context.priceOf(penalty, 'Parameters'),
    }),
  ];
}
