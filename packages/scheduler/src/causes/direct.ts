import { type Cause, periodLabels, type System } from '@switchcurve/model';
import { exceeds } from '../tolerances';
import { capitalised, joined, listed, megawatts } from '../words';
import { type Balance, balanceOf, sumOf } from '../balance';
import { type Hold, type Reach, reachOf, type Totals, totalsOf } from './reach';

/** A long horizon may fail in every period, and the first of them tell the story. */
const MOST_CAUSES = 24;

const HOLD_WORDS: Record<Hold, string> = {
  'must-run': 'must-run status',
  'fixed-status': 'a fixed status or output',
  outage: 'an outage or derating',
  'minimum-up': 'a minimum up time',
  'minimum-down': 'a minimum down time',
  ramp: 'ramp, start or stop limits',
  trajectory: 'a start trajectory',
};

interface Moment extends Balance {
  readonly system: System;
  readonly reaches: readonly Reach[];
  readonly totals: Totals;
  readonly period: number;
}

/** The causes that simple sums prove, earliest first. A problem with none may still be infeasible. */
export function directCauses(system: System): Cause[] {
  const reaches = system.units.map(reachOf);
  const totals = totalsOf(reaches, system.periods);
  const causes: Cause[] = [];
  for (let period = 0; period < system.periods && causes.length < MOST_CAUSES; period++) {
    const moment = { system, reaches, totals, period, ...balanceOf(system, period) };
    const clashing = period === totals.firstClash ? clashes(moment) : [];
    // Nothing can be said of a unit after its own rules have clashed.
    if (clashing.length > 0) return [...causes, ...clashing].slice(0, MOST_CAUSES);
    const cause = tooLittle(moment) ?? tooMuch(moment) ?? tooLarge(moment) ?? noReserve(moment);
    if (cause) causes.push(cause);
  }
  return causes;
}

function clashes(moment: Moment): Cause[] {
  const causes: Cause[] = [];
  for (const { unit, heldOn, heldOff } of moment.reaches) {
    const [on, off] = [heldOn[moment.period], heldOff[moment.period]];
    if (!on || !off) continue;
    const { name } = unit.source;
    const text = `${name} is held on by ${HOLD_WORDS[on]}, and off by ${HOLD_WORDS[off]}`;
    const constraint = on === 'must-run' || on === 'fixed-status' ? off : on;
    causes.push(causeAt(moment, constraint, [name], null, text));
  }
  return causes;
}

function tooLittle(moment: Moment): Cause | undefined {
  const { totals, period, load, leastFromUnits } = moment;
  const most = totals.most[period];
  if (!exceeds(load, load - leastFromUnits + most)) return undefined;
  const short = leastFromUnits - most;
  const { units, words } = heldBack(moment);
  const text = `demand cannot be met: the load is ${megawatts(load)} and at most ${megawatts(load - short)} can be supplied, ${megawatts(short)} short${words}`;
  return causeAt(moment, 'demand', units, short, text);
}

function tooMuch(moment: Moment): Cause | undefined {
  const { reaches, period, load, mostFromUnits } = moment;
  const surplus = moment.totals.least[period] - mostFromUnits;
  if (!exceeds(load + surplus, load)) return undefined;
  const holdOf = ({ unit, heldOn, floor }: Reach): Hold | undefined => {
    if (floor[period] === 0) return undefined;
    return floor[period] > unit.minOutput[period] ? 'ramp' : heldOn[period];
  };
  const { units, holds, words } = heldBy(reaches, holdOf, 'held up');
  const text = `the output that cannot be turned down is ${megawatts(surplus)} more than the load of ${megawatts(load)} leaves room for${words}`;
  // A hold that comes from another period is the less obvious, and so the one to name.
  const carried = holds.find((hold) => hold === 'minimum-up' || hold === 'ramp');
  return causeAt(moment, carried ?? holds[0] ?? 'minimum-output', units, surplus, text);
}

/** Some unit has to run, and even the smallest does not fit under the load. */
function tooLarge(moment: Moment): Cause | undefined {
  const { reaches, period, load, leastFromUnits, mostFromUnits } = moment;
  const least = ({ unit, heldOff }: Reach): number =>
    heldOff[period] ? Infinity : unit.delivery * unit.minOutput[period];
  if (reaches.some((reach) => least(reach) <= mostFromUnits)) return undefined;
  const whileOff = sumOf(
    reaches,
    ({ unit }) => unit.delivery * (unit.trajectory?.most[period] ?? 0),
  );
  if (!exceeds(load, load - leastFromUnits + whileOff)) return undefined;
  const smallest = reaches.reduce((best, reach) => (least(reach) < least(best) ? reach : best));
  const surplus = least(smallest) - mostFromUnits;
  if (!exceeds(load + surplus, load)) return undefined;
  const { name } = smallest.unit.source;
  const text = `the load of ${megawatts(load)} is too low for any unit that can run: the lowest minimum output, ${megawatts(smallest.unit.minOutput[period])} at ${name}, is ${megawatts(surplus)} too much`;
  return causeAt(moment, 'minimum-output', [name], surplus, text);
}

function noReserve(moment: Moment): Cause | undefined {
  const { system, reaches, period, leastFromUnits } = moment;
  const firm = system.reserves.filter(
    ({ spinning, shortfallPrice }) => spinning && !shortfallPrice,
  );
  if (firm.length === 0) return undefined;
  const { ceiling, bestDelivery } = moment.totals;
  const spare = ceiling[period] - Math.max(0, leastFromUnits) / bestDelivery;

  for (const products of [...(firm.length > 1 ? [firm] : []), ...firm.map((each) => [each])]) {
    const needed = sumOf(products, ({ requirement, largestOf }) => {
      const running = largestOf.filter((index) => reaches[index].heldOn[period]);
      return (
        requirement[period] +
        Math.max(0, ...running.map((index) => system.units[index].capacity[period]))
      );
    });
    // Once it is enough, the rest of the fleet need not be counted.
    let range = 0;
    for (let index = 0; index < reaches.length && range < needed; index++) {
      const { unit, ceiling } = reaches[index];
      if (products.some(({ eligible }) => eligible[index]))
        range += Math.max(0, ceiling[period] - unit.minOutput[period]);
    }
    const most = Math.max(0, Math.min(spare, range));
    if (!exceeds(Math.abs(moment.load) + needed, Math.abs(moment.load) + most)) continue;
    const { units, words } = heldBack(moment);
    const names = listed(products.map(({ name }) => `"${name}"`));
    const text = `the reserve ${names} cannot be held: it needs ${megawatts(needed)} and the units can hold at most ${megawatts(most)}, ${megawatts(needed - most)} short${words}`;
    return causeAt(moment, 'reserve', units, needed - most, text);
  }
  return undefined;
}

/** The units that cannot reach their full size. */
function heldBack({ reaches, period }: Moment): ReturnType<typeof heldBy> {
  const holdOf = ({ unit, heldOff, ceiling }: Reach): Hold | undefined =>
    heldOff[period] ?? (ceiling[period] < unit.maxOutput[period] ? 'ramp' : undefined);
  return heldBy(reaches, holdOf, 'held back');
}

function heldBy(
  reaches: readonly Reach[],
  holdOf: (reach: Reach) => Hold | undefined,
  verb: string,
): { units: string[]; holds: Hold[]; words: string } {
  const held = new Map<Hold, string[]>();
  for (const reach of reaches) {
    const hold = holdOf(reach);
    if (hold) held.set(hold, [...(held.get(hold) ?? []), reach.unit.source.name]);
  }
  const clauses = [...held].map(
    ([hold, names]) =>
      `${listed(names)} ${names.length === 1 ? 'is' : 'are'} ${verb} by ${HOLD_WORDS[hold]}`,
  );
  const words = clauses.length > 0 ? `. ${joined(clauses)}` : '';
  return { units: [...held.values()].flat(), holds: [...held.keys()], words };
}

function causeAt(
  { system, period }: Moment,
  constraint: string,
  units: readonly string[],
  shortfall: number | null,
  text: string,
): Cause {
  const message = `${capitalised(periodLabels(system.problem).during(period))}, ${text}.`;
  return { period: period + 1, message, constraint, units, shortfall };
}
