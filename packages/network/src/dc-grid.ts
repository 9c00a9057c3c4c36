import {
  type Grid,
  InputError,
  type Network,
  type Overload,
  type Problem,
  valueAt,
} from '@switchcurve/model';
import { emergencyLimit, flowOver, lazyLimits, normalLimit, pathOf } from './limits';
import { flowsAfter, type Outage, outageOf } from './outages';
import { type PowerFlow, powerFlow } from './power-flow';
import { outageScreen } from './screening';
import { islandsOf, type Topology, topologyOf } from './topology';

/** MW over a limit that are only rounding. */
const FLOW_ROUNDING = 1e-8;

/** The DC network of a valid problem. */
export function dcGrid(problem: Problem): Grid {
  const { network, ties = [] } = problem;
  if (!network) throw new InputError('network: the problem has none, so it has no grid');
  const { lines, contingencies = [] } = network;
  const topology = topologyOf(network);
  const { islandOfBus, references } = islandsOf(topology);
  const physics = powerFlow(network, topology, references);
  const limits = lazyLimits(problem, network, topology, physics);
  const outages = outagesOf(network, topology, physics, references.length);
  const ofLinesOnly = outages.flatMap((outage, index) =>
    outage && !contingencies[index].units?.length ? [outage] : [],
  );
  const screen = outageScreen(topology, physics, ofLinesOnly);
  const paths = ties.map((tie) => pathOf(network, topology, tie));
  const normal = lines.map(normalLimit);
  const emergency = lines.map(emergencyLimit);

  function lineOverloads(flows: Float64Array, period: number): Overload[] {
    const found: Overload[] = [];
    const worstOutage = screen(flows);
    for (let line = 0; line < lines.length; line++) {
      const excess = Math.abs(flows[line]) - valueAt(normal[line], period);
      const toBeat = valueAt(emergency[line], period) + Math.max(excess, 0) + FLOW_ROUNDING;
      const worst = ofLinesOnly.length > 0 && toBeat < Infinity && worstOutage(line, toBeat);
      if (worst) found.push({ limit: limits.ofLine(line, worst.outage), flow: worst.flow });
      else if (excess > FLOW_ROUNDING)
        found.push({ limit: limits.ofLine(line), flow: flows[line] });
    }
    return found;
  }

  function tieOverloads(flows: Float64Array, period: number): Overload[] {
    return ties.flatMap((tie, index) => {
      const flow = flowOver(paths[index], flows);
      const limit = valueAt(flow > 0 ? tie.limit : (tie.reverseLimit ?? tie.limit), period);
      return Math.abs(flow) > limit + FLOW_ROUNDING
        ? { limit: limits.ofTie(tie, index), flow }
        : [];
    });
  }

  return {
    islands: references.length,
    islandOfBus,
    splitting: outages.flatMap((outage, index) => (outage ? [] : [index])),
    overloads(injection, period) {
      const flows = physics.flows(injection);
      return [...lineOverloads(flows, period), ...tieOverloads(flows, period)];
    },
    overloadsAfter(contingency, injection, period) {
      const outage = outages[contingency];
      if (!outage) return [];
      const found: Overload[] = [];
      flowsAfter(topology, physics, outage, injection).forEach((flow, line) => {
        if (Math.abs(flow) <= valueAt(emergency[line], period) + FLOW_ROUNDING) return;
        found.push({ limit: limits.ofLine(line, outage), flow });
      });
      return found;
    },
  };
}

/** One for each contingency, or `undefined` for one that splits an island. */
function outagesOf(
  network: Network,
  topology: Topology,
  physics: PowerFlow,
  islands: number,
): (Outage | undefined)[] {
  const index = new Map(network.lines.map(({ name }, line) => [name, line]));
  return (network.contingencies ?? []).map(({ name, lines: names }, contingency) => {
    const lines = [...new Set(names)].flatMap((line) => index.get(line) ?? []);
    const splits = islandsOf(topology, lines).references.length > islands;
    return splits ? undefined : outageOf(topology, physics, { contingency, lines }, name);
  });
}
