import type { PiecewiseCurve, Unit } from '@switchcurve/model';
import {
  createFindings,
  defined,
  type Findings,
  type Reading,
  unlessEmpty,
} from '../foreign/findings';
import { readFields, readSection } from '../foreign/json';
import { isRecord } from '../json/envelope';
import {
  caseSchema,
  JUST_SWITCHED_HOURS,
  renewableSchema,
  type Thermal,
  thermalSchema,
} from './schema';

/** The library's cost curves miss a unit's limit by a share as small as this, from rounding. */
const LIMIT_ROUNDING = 1e-9;

export function isPglib(json: unknown): boolean {
  return isRecord(json) && ('thermal_generators' in json || 'time_periods' in json);
}

/** Reads a parsed PGLib-UC case. A generator's name is its key. */
export function readPglib(json: unknown): Reading {
  const findings = createFindings();
  const file = readFields(caseSchema, json, 'PGLib-UC case', findings) ?? findings.abandon();
  const checkLength = (place: string, series: readonly number[] | undefined): void => {
    if (series && series.length !== file.time_periods) {
      findings.fault(
        place,
        `has ${series.length} values, but time_periods is ${file.time_periods}`,
      );
    }
  };
  checkLength('demand', file.demand);
  checkLength('reserves', file.reserves);

  const thermals = Object.entries(file.thermal_generators);
  const units = readSection(thermalSchema, thermals, 'thermal generator', findings).map(
    ({ name, place, fields }) => {
      checkInitialOutput(fields, place, findings);
      return toUnit(name, fields);
    },
  );

  const others = Object.entries(file.renewable_generators ?? {});
  const renewables = readSection(renewableSchema, others, 'renewable generator', findings).map(
    ({ name, place, fields }) => {
      checkLength(`${place}, power_output_minimum`, fields.power_output_minimum);
      checkLength(`${place}, power_output_maximum`, fields.power_output_maximum);
      return {
        name,
        minOutput: fields.power_output_minimum,
        maxOutput: fields.power_output_maximum,
      };
    },
  );

  return findings.conclude(
    defined({
      demand: file.demand,
      units,
      reserves: file.reserves?.some((megawatts) => megawatts > 0)
        ? [{ name: 'spinning', megawatts: file.reserves }]
        : undefined,
      renewables: unlessEmpty(renewables),
    }),
  );
}

function toUnit(name: string, thermal: Thermal): Unit {
  const minOutput = thermal.power_output_minimum;
  const steps = thermal.startup.map(({ lag, cost }) => ({ afterHours: lag, cost }));
  const hours = thermal.unit_on_t0 ? thermal.time_up_t0 : thermal.time_down_t0;
  return defined<Unit>({
    name,
    minOutput,
    maxOutput: thermal.power_output_maximum,
    cost: runningCost(thermal),
    startCost: steps.length > 1 ? { kind: 'stepped', steps } : steps.at(0)?.cost,
    minUpHours: thermal.time_up_minimum,
    minDownHours: thermal.time_down_minimum,
    initialHours: (thermal.unit_on_t0 ? 1 : -1) * (hours || JUST_SWITCHED_HOURS),
    initialOutput: thermal.unit_on_t0 ? thermal.power_output_t0 : undefined,
    rampUp: thermal.ramp_up_limit,
    rampDown: thermal.ramp_down_limit,
    // PGLib-UC's ramps act on the output above the minimum, at a start and at a stop too.
    startLimit: Math.min(thermal.ramp_startup_limit, minOutput + thermal.ramp_up_limit),
    stopLimit: Math.min(thermal.ramp_shutdown_limit, minOutput + thermal.ramp_down_limit),
    stopCeiling: thermal.ramp_shutdown_limit,
    mustRun: thermal.must_run ? true : undefined,
  });
}

function runningCost(thermal: Thermal): PiecewiseCurve {
  const limits = [thermal.power_output_minimum, thermal.power_output_maximum];
  const snapped = (output: number): number =>
    limits.find((limit) => Math.abs(limit - output) <= LIMIT_ROUNDING * limit) ?? output;
  return {
    kind: 'piecewise',
    points: thermal.piecewise_production.map(({ mw, cost }) => [snapped(mw), cost]),
  };
}

function checkInitialOutput(thermal: Thermal, place: string, findings: Findings): void {
  const output = thermal.power_output_t0;
  if (!thermal.unit_on_t0) {
    if (output > 0) findings.warn(place, 'power_output_t0 is ignored, since unit_on_t0 is 0');
  } else if (
    output + thermal.ramp_up_limit < thermal.power_output_minimum ||
    output - thermal.ramp_down_limit > thermal.power_output_maximum
  ) {
    findings.warn(
      place,
      'power_output_t0 is more than a ramp outside the limits, so the first ramp is widened',
    );
  }
}
