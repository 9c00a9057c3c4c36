import type { Schedule } from '@switchcurve/model';
import { operationsOf, weightedSupply } from '../details/operations';
import { exceeds } from '../tolerances';
import { capitalised, listed } from '../words';
import { blockName, isPath } from './reach';
import type { Situation } from './situation';

/** What takes the unit's place, or gives way to it, in another schedule. Empty where nothing does. */
export function whatChanges(situation: Situation, other: Schedule): string {
  const { system, labels, runs, operations, index, period, on } = situation;
  const sign = on ? 1 : -1;
  const switched = (each: number): boolean =>
    sign * (other.units[each].on[period] - runs[each].on[period]) > 0;
  const others = [...runs.keys()].filter((each) => each !== index);
  const after = operationsOf(system, other);
  const changes = [
    ...others.map((each) => ({
      name: runs[each].name + (switched(each) ? ` (now ${on ? 'on' : 'off'})` : ''),
      change: sign * (other.units[each].output[period] - runs[each].output[period]),
      matters: switched(each),
    })),
    ...operations.map((operation, each) => ({
      name: blockName(operation.block),
      change: isPath(operation.block)
        ? 0
        : sign * (weightedSupply(after[each], period) - weightedSupply(operation, period)),
      matters: false,
    })),
  ];
  const names = changes
    .filter(({ change, matters }) => matters || exceeds(change, 0))
    .sort((a, b) => b.change - a.change)
    .map(({ name }) => name);
  if (names.length === 0) return '';
  const verb = on ? ['takes its place', 'take its place'] : ['gives way to it', 'give way to it'];
  return `${capitalised(labels.during(period))}, ${listed(names)} ${verb[Number(names.length > 1)]}.`;
}
