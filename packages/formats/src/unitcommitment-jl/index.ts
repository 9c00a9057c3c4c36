import { defined, type Reading, unlessEmpty } from '../foreign/findings';
import { readSection } from '../foreign/json';
import { sumSeries } from '../foreign/series';
import { withoutSingleBus } from '../foreign/single-bus';
import { isRecord } from '../json/envelope';
import { openCase } from './context';
import { warnOfRampDifferences } from './differences';
import { readNetwork } from './network';
import { readReserves } from './reserves';
import { readPriceSensitiveLoads, readProfiled, readStorage } from './resources';
import { toUnit } from './thermal';
import { readVirtuals } from './virtuals';

const DEFAULT_BALANCE_PENALTY = 1000;

export function isUnitCommitmentJl(json: unknown): boolean {
  return isRecord(json) && ('Parameters' in json || ('Generators' in json && 'Buses' in json));
}

/** Reads a parsed UnitCommitment.jl case, of versions 0.2 to 0.5. */
export function readUnitCommitmentJl(json: unknown): Reading {
  const context = openCase(json);
  const { file, parameters, schemas, findings, periods, periodMinutes } = context;

  const generators = Object.entries(file.Generators);
  const thermalEntries = generators.filter((entry) => !isProfiled(entry));
  const thermals = readSection(schemas.thermal, thermalEntries, 'generator', findings);
  const network = readNetwork(context);
  const loads = network.buses.map(({ demand = 0 }) => demand);
  const penalty = parameters['Power balance penalty ($/MW)'] ?? DEFAULT_BALANCE_PENALTY;
  const units = thermals.map((thermal) => toUnit(thermal, context));
  const reserves = readReserves(thermals, context);
  const { markets, links } = readVirtuals(context);
  warnOfRampDifferences(thermals, units, reserves, context);

  const problem = defined({
    name: parameters['Scenario name'],
    periodMinutes: periodMinutes === 60 ? undefined : periodMinutes,
    demand: sumSeries(loads, periods),
    shedPrice: context.priceOf(penalty, 'Parameters'),
    units,
    reserves: unlessEmpty(reserves),
    renewables: unlessEmpty(readProfiled(generators.filter(isProfiled), context)),
    storage: unlessEmpty(readStorage(context)),
    flexibleLoads: unlessEmpty(readPriceSensitiveLoads(context)),
    markets: unlessEmpty(markets),
    links: unlessEmpty(links),
    network,
  });
  return findings.conclude(withoutSingleBus(problem));
}

function isProfiled([, generator]: [string, unknown]): boolean {
  const type = isRecord(generator) ? generator.Type : undefined;
  return typeof type === 'string' && type.toLowerCase() === 'profiled';
}
