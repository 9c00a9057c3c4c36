import type { FlowLimit, Network, System } from '@switchcurve/model';
import type { Formulation } from '../formulation/formulate';
import {
  addRow,
  addVariable,
  between,
  heading,
  merged,
  type Term,
  type Variable,
  ZERO,
} from '../program/program';

/** A smaller share of a flow is the rounding of a zero. */
const LEAST_SHARE = 1e-9;

export interface KeptLimit {
  readonly limit: FlowLimit;
  /** Its flow, as a sum of the lines' flows before any contingency. */
  readonly lines: readonly (readonly [line: number, share: number])[];
}

/**
 * The engine adds a limit only once it is broken, as a dense row of shift factors. A file holds
 * them all, so it has a column for each flow and angle, and a limit is a row of two or three.
 */
export function addNetwork(
  system: System,
  network: Network,
  formulation: Formulation,
  limits: readonly KeptLimit[],
): void {
  const { program, recoveries } = formulation;
  const flows = formulation.supplies.map((_, period) =>
    addFlows(system, network, formulation, period),
  );
  const overflows = new Map<number, Variable>();
  const overflowOf = ({ name, line, overflowPrice }: FlowLimit, period: number): Variable => {
    if (!overflowPrice) return ZERO;
    heading(program, 'overflow', network.lines[line]?.name ?? name, period);
    const key = line * system.periods + period;
    const overflow =
      overflows.get(key) ??
      addVariable(program, 0, Infinity, system.periodHours * overflowPrice[period]);
    overflows.set(key, overflow);
    return overflow;
  };

  for (const { limit, lines } of limits) {
    const recovery = recoveries.find(({ contingency }) => contingency === limit.contingency);
    for (const period of flows.keys()) {
      const flow = merged([
        ...lines.map(([line, share]): Term => [share, flows[period][line]]),
        ...(recovery?.changes[period] ?? []).map(
          ([bus, [weight, variable]]): Term => [weight * limit.shiftFactors[bus], variable],
        ),
      ]).filter(([share]) => Math.abs(share) > LEAST_SHARE);
      const [min, max, overflow] = [
        limit.min[period],
        limit.max[period],
        overflowOf(limit, period),
      ];
      heading(program, 'limit', limit.name, period);
      if (overflow === ZERO) between(program, min, flow, max);
      else {
        between(program, -Infinity, [...flow, [-1, overflow]], max);
        between(program, min, [...flow, [1, overflow]], Infinity);
      }
    }
  }
}

/** Each line's flow in one period. An island's first bus has no angle, and the island's row balances it. */
function addFlows(
  { nodes }: System,
  network: Network,
  formulation: Formulation,
  period: number,
): Variable[] {
  const { program, supplies, balance } = formulation;
  const { baseMva = 100 } = network;
  const busOf = new Map(nodes.map(({ name }, bus) => [name, bus]));
  const islands = new Set<number>();
  const angles = nodes.map(({ name }, bus) => {
    const isFirst = islands.size < islands.add(balance.islandOfBus[bus]).size;
    heading(program, 'angle', name, period);
    return isFirst ? ZERO : addVariable(program, -Infinity, Infinity);
  });
  const arriving = nodes.map((): Term[] => []);
  for (const [bus, term] of supplies[period]) arriving[bus].push(term);

  // reactance·tapRatio·flow = baseMva·(θ_from − θ_to − phaseShift), and a column holds baseMva·θ.
  const flows = network.lines.map(
    ({ name, reactance, tapRatio = 1, phaseShiftDegrees = 0, ...ends }) => {
      const [from, to] = [ends.from, ends.to].map((end) => busOf.get(end) ?? 0);
      heading(program, 'flow', name, period);
      const flow = addVariable(program, -Infinity, Infinity);
      const shift = (-baseMva * phaseShiftDegrees * Math.PI) / 180;
      const terms: Term[] = [
        [reactance * tapRatio, flow],
        [-1, angles[from]],
        [1, angles[to]],
      ];
      addRow(program, shift, terms, shift);
      arriving[from].push([-1, flow]);
      arriving[to].push([1, flow]);
      return flow;
    },
  );
  nodes.forEach(({ name, load }, bus) => {
    heading(program, 'balance', name, period);
    if (angles[bus] !== ZERO) addRow(program, load[period], merged(arriving[bus]), load[period]);
  });
  return flows;
}
