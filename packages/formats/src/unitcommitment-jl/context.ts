import type { Series } from '@switchcurve/model';
import { createFindings, type Findings } from '../foreign/findings';
import { readFields } from '../foreign/json';
import { createAllowance, highest, lowest, mapSeries } from '../foreign/series';
import { checkLimit } from '../limits';
import {
  type CaseFile,
  caseSchema,
  clockSchema,
  type Fields,
  type Schemas,
  sectionSchemas,
} from './schema';

/** What the reader of each section needs. */
export interface Context {
  readonly file: CaseFile;
  readonly parameters: Fields<'parameters'>;
  readonly schemas: Schemas;
  readonly findings: Findings;
  readonly periods: number;
  readonly periodMinutes: number;
  /** The format states costs, prices and ramps per period, and the model per hour. */
  readonly periodsPerHour: number;
  perHour(perPeriod: Series): Series;
  /** The price per hour of breaking a rule. A negative penalty makes the rule firm, and gives none. */
  priceOf(penalty: Series | undefined, place: string): Series | undefined;
  /** Of the format, such as 0.4. */
  readonly version: number;
  spend(values: number, place: string): void;
}

/** Forgives the rounding in a horizon such as 0.3333333333333333 hours. */
const PERIOD_ROUNDING = 1e-6;

export function openCase(json: unknown): Context {
  const findings = createFindings();
  const file =
    readFields(caseSchema, json, 'UnitCommitment.jl case', findings) ?? findings.abandon();
  const { periods, periodMinutes } = readClock(file, findings);
  const spend = createAllowance();
  checkLimit('periods', periods, 'Parameters, time horizon');

  const schemas = sectionSchemas(periods);
  const parameters =
    readFields(schemas.parameters, file.Parameters, 'Parameters', findings) ?? findings.abandon();
  const version = String(parameters.Version ?? '0.2');
  if (!/^v?0\.[1-5](\.|$)/.test(version)) {
    findings.warn('Parameters', `version ${version.slice(0, 20)} is read by the rules of 0.5`);
  }

  const periodsPerHour = 60 / periodMinutes;
  const perHour = (perPeriod: Series): Series =>
    mapSeries(perPeriod, (value) => value * periodsPerHour);
  const priceOf: Context['priceOf'] = (penalty, place) => {
    if (penalty === undefined || highest(penalty) < 0) return undefined;
    if (lowest(penalty) < 0)
      findings.fault(place, 'a penalty that is negative in only some periods is not modelled');
    return perHour(penalty);
  };
  return {
    file,
    parameters,
    schemas,
    findings,
    periods,
    periodMinutes,
    periodsPerHour,
    perHour,
    priceOf,
    version: parseFloat(version.replace('v', '')),
    spend,
  };
}

function readClock(file: CaseFile, findings: Findings): { periods: number; periodMinutes: number } {
  const fields = Object.keys(clockSchema.shape).map((field) => [field, file.Parameters[field]]);
  const clock =
    readFields(clockSchema, Object.fromEntries(fields), 'Parameters', findings) ??
    findings.abandon();
  const periodMinutes = clock['Time step (min)'] ?? 60;
  const hours = [clock['Time horizon (h)'], clock['Time (h)']];
  const horizons = new Set([
    clock['Time horizon (min)'],
    ...hours.map((each) => each && each * 60),
  ]);
  horizons.delete(undefined);

  const [minutes = 0] = horizons;
  const periods = Math.round(minutes / periodMinutes);
  if (horizons.size !== 1) {
    findings.fault('Parameters', 'expected one of "Time horizon (h)" and "Time horizon (min)"');
  } else if (periods < 1 || Math.abs(minutes / periodMinutes - periods) > PERIOD_ROUNDING) {
    findings.fault(
      'Parameters',
      `a time horizon of ${minutes} minutes is not a whole number of ${periodMinutes}-minute steps`,
    );
  }
  findings.stopOnFaults();
  return { periods, periodMinutes };
}
