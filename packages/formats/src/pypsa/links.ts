import type { Link, Series } from '@switchcurve/model';
import { defined, unlessEmpty } from '../foreign/findings';
import { constantOf, highest, lowest, mapSeries, zipSeries } from '../foreign/series';
import { PORTS } from './attributes';
import type { Component } from './components';
import type { Context } from './context';
import { limitsOf } from './limits';
import { weighted } from './snapshots';

type Outputs = NonNullable<Link['outputs']>;

const negated = (series: Series): Series => mapSeries(series, (value) => 0 - value);
const positivePart = (series: Series): Series => mapSeries(series, (value) => Math.max(0, value));

/**
 * PyPSA's link has one signed flow, measured at `bus0`, and its losses and cost change sign with
 * it. Ours lose and pay either way, so the backward part of any but a plain link is a link of its own.
 */
export function toLinks(link: Component<'links'>, context: Context): Link[] {
  const { name, place, bus0, bus1, efficiency } = link;
  const { minOutput: least, maxOutput: most } = limitsOf(
    link.p_nom,
    link.p_min_pu,
    link.p_max_pu,
    link.p_set,
  );
  if (lowest(zipSeries(most, least, (max, min) => max - min)) < 0)
    context.findings.fault(place, 'p_min_pu, p_max_pu and p_set leave no flow to choose');
  if (link.p_nom === 0 && !link.p_nom_extendable)
    context.findings.warn(place, 'p_nom is 0 or left out, so it can carry nothing');
  const cost = weighted(link.marginal_cost, place, context);
  const others: Outputs = PORTS.filter((port) => link[`bus${port}`] !== '').map((port) => ({
    to: link[`bus${port}`],
    efficiency: link[`efficiency${port}`],
  }));

  const isPlain = constantOf(efficiency) === 1 && constantOf(cost) === 0 && others.length === 0;
  if (isPlain && highest(least) <= 0 && lowest(most) >= 0)
    return [{ name, from: bus0, to: bus1, limit: most, reverseLimit: negated(least) }];

  // A negative efficiency is an input, which only a further output can be.
  const isInput = lowest(efficiency) < 0;
  const forward = oneWay(least, most, cost, {
    name,
    from: bus0,
    to: bus1,
    efficiency: isInput ? 0 : efficiency,
    outputs: isInput ? [{ to: bus1, efficiency }, ...others] : others,
  });
  if (lowest(least) >= 0) return [forward];

  // Each MW that arrives at bus0 takes `efficiency` from bus1: the one that is sent, less the rest.
  const rest = mapSeries(efficiency, (share) => 1 - share);
  const backward = oneWay(negated(most), negated(least), negated(cost), {
    name: `${name} (reverse)`,
    from: bus1,
    to: bus0,
    outputs: [
      ...(constantOf(rest) === 0 ? [] : [{ to: bus1, efficiency: rest }]),
      ...others.map((output) => ({ ...output, efficiency: negated(output.efficiency) })),
    ],
  });
  return [forward, backward];
}

function oneWay(
  least: Series,
  most: Series,
  cost: Series,
  { outputs = [], ...link }: Omit<Link, 'limit'>,
): Link {
  return defined({
    ...link,
    limit: positivePart(most),
    reverseLimit: 0,
    minFlow: highest(least) > 0 ? positivePart(least) : undefined,
    cost: cost || undefined,
    outputs: unlessEmpty([...outputs]),
  });
}
