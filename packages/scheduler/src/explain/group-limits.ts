import type { GroupLimit } from '@switchcurve/model';
import { sumOf } from '../balance';
import { hourlyUse } from '../details/emissions';
import { exceeds } from '../tolerances';
import { count, figure, listed } from '../words';
import { type Reasoner, type Situation, wasOn } from './situation';

export const crew: Reasoner = ({ system, labels, runs, index, unit, run, period, on }) => {
  // Reversing the decision puts a start here, or in the next period.
  const start = on ? period + 1 : period;
  const wouldStart = on ? run.on[start] === 1 : !wasOn(unit, run.on.with(period, 1), period);
  const limit = system.groupLimits.find(
    ({ measure, units }) => measure === 'crew' && units.includes(index),
  );
  if (!wouldStart || !limit) return undefined;
  const starting = limit.units
    .filter((other) => runs[other].on[start] && !wasOn(system.units[other], runs[other].on, start))
    .map((other) => runs[other].name);
  if (starting.length < limit.max) return undefined;
  const busy = starting.length > 0 ? `, and is starting ${listed(starting)}` : '';
  const text = `It could not start ${labels.during(start)}: the crew of plant ${limit.name} can start ${count(limit.max, 'unit')} at a time${busy}.`;
  return { kind: 'crew', text };
};

const AMOUNTS: Partial<Record<GroupLimit['measure'], string>> = {
  energy: 'MWh',
  fuel: 'units of fuel',
  weighted: 'tonnes',
};

export const energy: Reasoner = (situation) => {
  const { system, runs, index, unit, run, period, on } = situation;
  for (const limit of system.groupLimits) {
    if (!limit.weights || !limit.units.includes(index)) continue;
    const used = sumOf(limit.units, (member, place) =>
      sumOf(
        runs[member].output,
        (output, each) => runs[member].on[each] * useOf(situation, limit, place, output),
      ),
    );
    const own = useOf(
      situation,
      limit,
      limit.units.indexOf(index),
      on ? run.output[period] : unit.minOutput[period],
    );
    const amount = (value: number): string => `${figure(value)} ${AMOUNTS[limit.measure]}`;
    const isCap = limit.measure === 'weighted';
    const name = isCap
      ? `the cap on ${limit.name}`
      : limit.units.length === 1 && limit.name === run.name
        ? 'its energy limit'
        : `the limit ${limit.name}`;
    if (on && exceeds(limit.min, used - own)) {
      const text = `Without its ${amount(own)} in this period, the schedule would use ${amount(used - own)}, under the ${amount(limit.min)} that ${name} requires.`;
      return { kind: 'energy-limit', text };
    }
    if (!on && exceeds(own, limit.max)) {
      const text = `One period at its minimum output would ${isCap ? 'emit' : 'use'} ${amount(own)}, more than all the ${amount(limit.max)} that ${name} allows.`;
      return { kind: isCap ? 'emission-cap' : 'energy-limit', text };
    }
    if (
      !on &&
      used > 0 &&
      own >= 0 &&
      (exceeds(used + own, limit.max) || !exceeds(limit.max, used))
    ) {
      const text = `The schedule already ${isCap ? 'emits' : 'uses'} ${amount(used)} of the ${amount(limit.max)} that ${name} allows${own > 0 ? `, and its minimum output here would add ${amount(own)}` : ''}, so running here would take from another period or unit.`;
      return { kind: isCap ? 'emission-cap' : 'energy-limit', text };
    }
  }
  return undefined;
};

/** What one period at an output counts toward a limit, for the member at this place in it. */
function useOf(
  { system }: Situation,
  { units, weights = [] }: GroupLimit,
  place: number,
  output: number,
): number {
  return system.periodHours * hourlyUse(system.units[units[place]], weights[place], output);
}
