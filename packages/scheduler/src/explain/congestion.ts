import { type Line, type Problem, type Series, valueAt } from '@switchcurve/model';
import { dcGrid } from '@switchcurve/network';
import { exceeds } from '../tolerances';
import { figure, listed } from '../words';
import type { Reasoner, Situation } from './situation';

/** A flow within this share of its limit is at it. */
const NEAR_LIMIT = 1e-4;
/** A local price within this share of the average is the same price. */
const SAME_PRICE = 1e-6;

/** A full line or tie moves the price at the unit's place the way that favours its state. */
export const congestion: Reasoner = (situation) => {
  const { system, result, unit, period, on } = situation;
  const place = (result.prices.buses ?? result.prices.areas)?.[unit.node];
  if (!place) return undefined;
  const [local, average] = [place.energy[period], result.prices.energy[period]];
  if ((on ? local - average : average - local) <= SAME_PRICE * Math.abs(average)) return undefined;
  const full = system.problem.network ? fullLines(situation) : fullTies(situation);
  if (full.length === 0) return undefined;
  const where = `${system.problem.network ? 'at its bus' : 'in its area'} ${place.name}`;
  const text = `With ${listed(full)} at the limit, energy ${where} is worth ${figure(local)} per MWh, against ${figure(average)} on average.`;
  return { kind: 'line', text };
};

function fullTies({ system, result, period }: Situation): string[] {
  const full = system.ties.filter(({ name, limit, reverseLimit }) => {
    const flow = result.ties?.find((tie) => tie.name === name)?.flow[period] ?? 0;
    return !exceeds(limit[period], flow) || !exceeds(reverseLimit[period], -flow);
  });
  return full.map(({ name }) => `tie ${name}`);
}

/** The limits that are reached are those that are broken once all are a little tighter. */
function fullLines(situation: Situation): string[] {
  const { system, period } = situation;
  const grid = dcGrid(tightened(system.problem));
  return grid.overloads(injections(situation), period).map(({ limit }) => limit.name);
}

function tightened(problem: Problem): Problem {
  const { network, ties, demand } = problem;
  const tighten = (limit: Series): Series =>
    demand.map((_, period) => valueAt(limit, period) * (1 - NEAR_LIMIT));
  const tightenLine = (line: Line): Line => ({
    ...line,
    limit: line.limit && tighten(line.limit),
    emergencyLimit: line.emergencyLimit && tighten(line.emergencyLimit),
  });
  return {
    ...problem,
    network: network && { ...network, lines: network.lines.map(tightenLine) },
    ties: ties?.map((tie) => ({
      ...tie,
      limit: tighten(tie.limit),
      reverseLimit: tighten(tie.reverseLimit ?? tie.limit),
    })),
  };
}

function injections({ system, result, runs, period }: Situation): Float64Array {
  const injection = Float64Array.from(system.nodes, ({ load }) => -load[period]);
  const add = <Entry extends { name: string }>(
    items: readonly { name: string; node: number }[],
    entries: readonly Entry[] = [],
    power: (entry: Entry) => number,
  ): void => {
    const nodeOf = new Map(items.map(({ name, node }) => [name, node]));
    for (const entry of entries) injection[nodeOf.get(entry.name) ?? 0] += power(entry);
  };
  system.units.forEach(
    ({ node, delivery }, unit) => (injection[node] += delivery * runs[unit].output[period]),
  );
  add(system.renewables, result.renewables, ({ output }) => output[period]);
  add(system.flexibleLoads, result.flexibleLoads, ({ served }) => -served[period]);
  add(
    system.storage,
    result.storage,
    ({ charge, discharge }) => discharge[period] - charge[period],
  );
  add(
    system.nodes.map(({ name }, node) => ({ name, node })),
    result.shed,
    ({ load }) => load[period],
  );
  return injection;
}
