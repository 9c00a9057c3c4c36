import { checkLimit } from '../../limits';
import {
  CARBON,
  COST_POINTS,
  EMISSION_RATES,
  FUEL_POINTS,
  OUTAGES,
  START_COSTS,
  TRAJECTORIES,
  UNITS,
} from '../catalogue';
import { type Context, type Item, itemsOf } from './context';
import { readEmissionRates } from './emission-rates';
import { groupByOwner } from './group-by-owner';
import { lacksColumn } from './headings';
import { byPeriod, periodIn } from './periods';
import { readRunningCost } from './running-cost';
import { readStartCost } from './start-cost';
import { readTrajectories } from './trajectories';
import { fieldsOf } from './values';

const COST_COLUMNS = [
  'no_load_cost',
  'linear_cost',
  'quadratic_cost',
  'variable_cost',
  'fuel_cost',
  'heat_rate',
  'efficiency',
  'no_load_fuel',
  'quadratic_fuel',
];

export function readUnits(context: Context): Record<string, unknown>[] {
  const { frames, timeline, findings } = context;
  const frame = frames.get(UNITS);
  if (!frame?.rows.length) return [];
  if (!COST_COLUMNS.some(frame.has) && !frames.has(COST_POINTS) && !frames.has(FUEL_POINTS)) {
    findings.fault(
      frame.sheet.place,
      lacksColumn('a cost, such as linear_cost or heat_rate', frame.unknown),
    );
    return [];
  }

  const units = itemsOf(UNITS, context);
  warnOfBareStatus(units, context);
  const filled = new Set(units.flatMap(({ values }) => Object.keys(values)));
  const [cost, fuel, steps, trajectories, outages, rates] = [
    COST_POINTS,
    FUEL_POINTS,
    START_COSTS,
    TRAJECTORIES,
    OUTAGES,
    EMISSION_RATES,
  ].map((table) => groupByOwner(table, UNITS, units, context));
  return units.map((unit) => {
    const { values, row } = unit;
    if (filled.has('p_min') && !('p_min' in values))
      findings.warn(row.place('p_min'), 'is empty, and taken as 0');
    const { name, fixed_status: status, fixed_output: fixedOutput, ramp } = values;
    const fields = {
      ...fieldsOf({ p_min: 0, ...values }, UNITS),
      cost: readRunningCost(unit, { cost: cost(name), fuel: fuel(name) }, filled, context),
      startCost: readStartCost(unit, steps(name), findings),
      ...readTrajectories(trajectories(name), findings),
      ...readEmissionRates([...carbonRates(unit), ...rates(name)], findings),
      rampUp: values.ramp_up ?? ramp,
      rampDown: values.ramp_down ?? ramp,
      available:
        outages(name).length > 0 ? availability(unit, outages(name), context) : values.available,
      status: status === undefined ? undefined : byPeriod(status, timeline.periods),
      fixedOutput: fixedOutput === undefined ? undefined : byPeriod(fixedOutput, timeline.periods),
    };
    return Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== undefined));
  });
}

/** The unit's own columns for carbon dioxide, as a row of `emission_rates`. */
function carbonRates({ row, values }: Item): Item[] {
  const { co2_rate: rate, co2_fuel_rate: fuelRate } = values;
  const rates = {
    ...(rate !== undefined && { rate }),
    ...(fuelRate !== undefined && { fuel_rate: fuelRate }),
  };
  return Object.keys(rates).length > 0 ? [{ row, values: { pollutant: CARBON, ...rates } }] : [];
}

/** Under a header such as `Initial status`, 1 may have been meant as "on" and not as one hour. */
function warnOfBareStatus(units: readonly Item[], { findings }: Context): void {
  const [{ row }] = units;
  const heading = row.entry('initial_hours')?.heading;
  if (!heading || heading.unit || /hours/i.test(heading.text)) return;
  if (units.some(({ values }) => Math.abs(Number(values.initial_hours)) > 1)) return;
  findings.warn(
    row.place('initial_hours'),
    'read as hours on (+) or off (−) before period 1, not as a status',
  );
}

/** Where outages overlap, the deepest holds. */
function availability({ values }: Item, outages: readonly Item[], context: Context): number[] {
  const available = byPeriod(
    values.available ?? values.p_max ?? NaN,
    context.timeline.periods,
  ) as number[];
  let spanned = 0;
  for (const outage of outages) {
    const [from, to] = [periodIn(outage, 'from', context), periodIn(outage, 'to', context)];
    if (from === undefined || to === undefined) continue;
    if (to < from)
      context.findings.fault(outage.row.place('to'), 'the outage ends before it begins');
    checkLimit('values by period', (spanned += to - from), outage.row.place());
    const left = (outage.values.available ?? 0) as number;
    for (let period = from; period <= to; period++)
      available[period] = Math.min(available[period], left);
  }
  return available;
}
