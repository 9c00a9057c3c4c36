import type { Network } from '../../network';
import { at, type Audit, figure, flagger, payShortfall } from '../audit';

/** Each weighted sum of line flows keeps within its limits, or pays for what lies outside them. */
export function checkInterfaces(
  audit: Audit,
  { lines, interfaces }: Network,
  flows: readonly Float64Array[],
): void {
  if (!interfaces) return;
  const indexOf = new Map(lines.map(({ name }, line) => [name, line]));
  for (const {
    name,
    lines: members,
    min = -Infinity,
    max = Infinity,
    overflowPrice,
  } of interfaces) {
    const flag = flagger(audit, { noun: 'interface', name });
    const megawatts = flows.map((ofPeriod, period) => {
      let net = 0;
      for (const { name: line, weight = 1 } of members)
        net += weight * ofPeriod[indexOf.get(line) ?? -1];
      const [least, most] = [at(min, period), at(max, period)];
      const excess = Math.max(net - most, least - net);
      if (excess <= audit.tolerances.system) return 0;
      const outside = net > most ? `over its limit of ${most}` : `under its limit of ${least}`;
      if (overflowPrice === undefined)
        flag('interface', period, `carries ${figure(net)} MW, ${outside} MW`);
      return excess;
    });
    if (overflowPrice !== undefined)
      payShortfall(audit, { kind: 'line', name, megawatts }, overflowPrice);
  }
}
