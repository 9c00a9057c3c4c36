import type { Bus, Line, Link } from '@switchcurve/model';
import { defined, type Findings, quote } from '../foreign/findings';
import type { Entry } from './records';
import type { Profiles } from './series';

/** An area's load is shared among its buses in proportion to their `MW Load`. */
export function readBuses(buses: readonly Entry[], profiles: Profiles, findings: Findings): Bus[] {
  const totals = new Map<string, number>();
  for (const { text, number } of buses)
    totals.set(text('Area'), (totals.get(text('Area')) ?? 0) + number('MW Load'));
  const loads = new Map([...totals.keys()].map((area) => [area, profiles.take(area, 'MW Load')]));
  for (const [area, total] of totals) {
    if (!loads.get(area))
      findings.warn(`area ${quote(area)}`, 'has no series, so its buses keep their MW Load');
    else if (total === 0)
      findings.fault(
        `area ${quote(area)}`,
        'has a series of load, but no bus with a MW Load to take it',
      );
  }

  return buses.map(({ place, text, number }) => {
    const [area, load] = [text('Area'), number('MW Load')];
    const series = load === 0 ? undefined : loads.get(area);
    const share = load / (totals.get(area) ?? 1);
    profiles.spend(series?.length ?? 0, place);
    const [x, y] = [number('lng', NaN), number('lat', NaN)];
    return defined({
      name: text('Bus ID'),
      area: area || undefined,
      demand: series?.map((megawatts) => share * megawatts) ?? (load || undefined),
      ...(!Number.isNaN(x + y) && { x, y }),
    });
  });
}

export function toLine(branch: Entry): Line {
  const { number } = branch;
  return defined({
    ...endsOf(branch),
    reactance: number('X'),
    tapRatio: number('Tr Ratio', 0) || undefined,
    limit: number('Cont Rating') || undefined,
    emergencyLimit: number('LTE Rating', 0) || undefined,
  });
}

/** The line's set point is the only rating that it has. */
export function toLink(branch: Entry): Link {
  return { ...endsOf(branch), limit: Math.abs(branch.number('MW Load')) };
}

function endsOf({ text }: Entry): { name: string; from: string; to: string } {
  return { name: text('UID'), from: text('From Bus'), to: text('To Bus') };
}
