import type { Network } from '../network';
import { type Findings, within } from './findings';
import { checkMembers, type Known } from './list-checks';
import { checkOrder } from './series-checks';

export function checkInterfaces({ interfaces }: Network, lines: Known, findings: Findings): void {
  interfaces?.forEach((entry, index) => {
    const here = within(findings, index);
    const members = entry.lines.map(({ name }) => name);
    checkMembers(members, 'lines', lines, here);
    checkOrder(entry, ['min', 'max'], here.fault);
    if (lines.names.has(entry.name)) here.fault(['name'], 'is also the name of a line');
    if ((entry.min ?? entry.max) === undefined) here.warn([], 'has no min or max, so no effect');
  });
}

/** Any flow at all could circle in a loop that has no reactance. */
export function checkZeroReactances({ lines }: Network, { fault }: Findings): void {
  const joinedTo = new Map<string, string>();
  const groupOf = (bus: string): string => {
    let group = bus;
    for (let next = joinedTo.get(bus); next !== undefined; next = joinedTo.get(next)) group = next;
    if (group !== bus) joinedTo.set(bus, group);
    return group;
  };
  lines.forEach(({ from, to, reactance }, index) => {
    if (reactance !== 0 || from === to) return;
    const [one, other] = [groupOf(from), groupOf(to)];
    if (one !== other) joinedTo.set(one, other);
    else
      fault(
        [index, 'reactance'],
        'is 0 and closes a loop of such lines, whose flows are then not determined; give it a small reactance',
      );
  });
}
