import {
  compile,
  periodLabels,
  type Problem,
  reserveHeld,
  type Solved,
  valueAt,
} from '@switchcurve/model';
import { runsOf } from '../fitting-result';
import { exceeds } from '../tolerances';
import { count } from '../words';
import { costsOf } from './costs';
import { emissionsOf } from './emissions';
import { outputByFuel } from './fuels';
import { linesOf } from './lines';
import { operationsOf } from './operations';

/** A result with all that follows from its schedule, which `verify` must have accepted. */
export function withDetails(problem: Problem, result: Solved): Solved {
  const system = compile(problem);
  const runs = runsOf(problem, result);
  const operations = operationsOf(system, result);
  const held = reserveHeld(problem, result);
  const fuels = outputByFuel(system, runs, operations);
  const emissions = emissionsOf(system, runs, result.prices);
  const warnings = [...new Set([...(result.warnings ?? []), ...burntEnergy(problem, result)])];
  return {
    ...result,
    ...(problem.times && { times: problem.times }),
    costs: costsOf(system, result, runs, operations),
    units: runs.map((run, unit) =>
      problem.reserves?.length ? { ...run, reserves: held[unit] } : run,
    ),
    ...(result.renewables && { renewables: withCurtailment(problem, result.renewables) }),
    ...(fuels && { fuels }),
    ...(emissions.length > 0 && { emissions }),
    ...(problem.network && { lines: linesOf(system, result, runs, operations) }),
    ...(warnings.length > 0 && { warnings }),
  };
}

function withCurtailment(
  { renewables = [] }: Problem,
  entries: NonNullable<Solved['renewables']>,
): Solved['renewables'] {
  const mostOf = new Map(renewables.map(({ name, maxOutput }) => [name, maxOutput]));
  return entries.map((entry) => ({
    ...entry,
    curtailed: entry.output.map((output, period) => {
      const most = valueAt(mostOf.get(entry.name) ?? 0, period);
      return exceeds(most, output) ? most - output : 0;
    }),
  }));
}

/** Where a surplus is dear to be rid of, the cheapest schedule wastes it in a store's or a link's losses. */
function burntEnergy(problem: Problem, { storage = [], links = [] }: Solved): string[] {
  const whenBoth = (one: readonly number[], other: readonly number[]): string[] => {
    const periods = [...one.keys()].filter((period) =>
      exceeds(Math.min(one[period], other[period]), 0),
    );
    const more = periods.length > 1 ? ` and in ${count(periods.length - 1, 'later period')}` : '';
    return periods.slice(0, 1).map((first) => periodLabels(problem).during(first) + more);
  };
  const wastes = 'which wastes any energy that it loses';
  return [
    ...storage.flatMap(({ name, charge, discharge }) =>
      whenBoth(charge, discharge).map(
        (when) =>
          `storage "${name}" charges and discharges at once ${when}, ${wastes}. To forbid that, set its "exclusive".`,
      ),
    ),
    ...links.flatMap(({ name, flow, reverseFlow = [] }) =>
      whenBoth(reverseFlow, flow).map(
        (when) => `link "${name}" runs both ways at once ${when}, ${wastes}.`,
      ),
    ),
  ];
}
