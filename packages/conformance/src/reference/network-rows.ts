import type { Contingency, Line, Network, Recovery } from '@switchcurve/model';
import type { Draft, Node } from './draft';
import { addColumn, at, atMost, between, FAR, type Term } from './program';

/** Balances each node, with angles of its own for each contingency. Returns the pickup columns. */
export function addBalances(draft: Draft): Recovery[] {
  const { network = { buses: [], lines: [] } } = draft.problem;
  const overflow = new Map<Line, number[]>();
  for (const line of network.lines) {
    if (line.overflowPrice !== undefined)
      overflow.set(line, draft.addSeries(0, FAR, line.overflowPrice));
  }
  const limitFlows = (flows: Map<Line, number>, period: number, emergency: boolean): void =>
    flows.forEach((flow, line) => {
      const { limit, emergencyLimit = limit } = line;
      const most = at((emergency ? emergencyLimit : limit) ?? Infinity, period);
      const excess = overflow.get(line)?.[period];
      const relief: Term[] = excess === undefined ? [] : [[-1, excess]];
      for (const sign of [1, -1]) atMost(draft.program, most, [sign, flow], ...relief);
    });

  for (const period of draft.periods) {
    const flows = addFlows(draft, network, network.lines, period, []);
    limitFlows(flows, period, false);
    if (draft.problem.network) limitTies(draft, flows, period);
    limitInterfaces(draft, flows, period);
  }
  return (network.contingencies ?? []).flatMap((contingency) => {
    const left = network.lines.filter(({ name }) => !contingency.lines?.includes(name));
    if (references(network, left).length > references(network, network.lines).length) return [];
    const { recovery, changes } = addPickups(draft, contingency);
    for (const period of draft.periods)
      limitFlows(addFlows(draft, network, left, period, changes[period]), period, true);
    return contingency.units?.length ? [recovery] : [];
  });
}

type Change = readonly [Node, Term];

function addFlows(
  draft: Draft,
  network: Network,
  lines: readonly Line[],
  period: number,
  changes: readonly Change[],
): Map<Line, number> {
  const { program, nodes } = draft;
  const fixed = references(network, lines);
  // An angle is held in radians times the base, so that it is on the scale of a flow.
  const angles = new Map(
    network.buses.map(({ name }) => {
      const most = fixed.includes(name) ? 0 : FAR;
      return [name, addColumn(program, -most, most)];
    }),
  );
  const angle = (sign: number, bus: string): Term => [sign, angles.get(bus) ?? -1];
  const moves = [...changes];
  const flows = new Map<Line, number>();
  for (const line of lines) {
    const flow = addColumn(program, -FAR, FAR);
    const shift = ((network.baseMva ?? 100) * (line.phaseShiftDegrees ?? 0) * Math.PI) / 180;
    const drop: Term = [-line.reactance * (line.tapRatio ?? 1), flow];
    between(program, shift, shift, angle(1, line.from), angle(-1, line.to), drop);
    moves.push(
      [draft.nodeOf({ bus: line.from }), [-1, flow]],
      [draft.nodeOf({ bus: line.to }), [1, flow]],
    );
    flows.set(line, flow);
  }
  for (const node of nodes) {
    const moved = moves.filter(([where]) => where === node).map(([, term]) => term);
    const load = draft.load(node, period);
    between(program, load, load, ...node.supply[period], ...moved);
  }
  return flows;
}

/** One bus of each island. */
function references({ buses }: Network, lines: readonly Line[]): string[] {
  const reached = new Set<string>();
  const flood = (bus: string): boolean => {
    if (reached.has(bus)) return false;
    reached.add(bus);
    for (const { from, to } of lines) if (from === bus || to === bus) [from, to].forEach(flood);
    return true;
  };
  return buses.map(({ name }) => name).filter(flood);
}

function limitTies(draft: Draft, flows: Map<Line, number>, period: number): void {
  for (const { from, to, limit, reverseLimit = limit } of draft.problem.ties ?? []) {
    const terms = Array.from(flows, ([line, flow]): Term => {
      const [start, end] = [line.from, line.to].map((bus) => draft.nodeOf({ bus }).area);
      return [start === from && end === to ? 1 : start === to && end === from ? -1 : 0, flow];
    });
    between(draft.program, -at(reverseLimit, period), at(limit, period), ...terms);
  }
}

function limitInterfaces(draft: Draft, flows: Map<Line, number>, period: number): void {
  const { program, problem } = draft;
  for (const entry of problem.network?.interfaces ?? []) {
    const { lines, min = -Infinity, max = Infinity, overflowPrice } = entry;
    const terms = Array.from(flows, ([line, flow]): Term => {
      const member = lines.find(({ name }) => name === line.name);
      return [member ? (member.weight ?? 1) : 0, flow];
    });
    for (const sign of overflowPrice === undefined ? [] : [1, -1]) {
      const price = ((problem.periodMinutes ?? 60) / 60) * at(overflowPrice ?? 0, period);
      terms.push([sign, addColumn(program, 0, FAR, price)]);
    }
    between(program, at(min, period), at(max, period), ...terms);
  }
}

function addPickups(
  draft: Draft,
  { name: contingency, units: lost = [] }: Contingency,
): { recovery: Recovery; changes: Change[][] } {
  const changes = draft.periods.map((): Change[] => []);
  const units = (lost.length > 0 ? draft.problem.units : []).flatMap((unit, index) => {
    const [node, delivery] = [draft.nodeOf(unit), 1 / (unit.penaltyFactor ?? 1)];
    const isLost = lost.includes(unit.name);
    const pickup = draft.units[index].map(({ headroom, capacity }, period) => {
      const output = draft.outputs[index][period];
      const extra = addColumn(draft.program, 0, isLost ? 0 : capacity);
      atMost(draft.program, 0, [1, extra], [-1, headroom]);
      changes[period].push([node, isLost ? [-delivery, output] : [delivery, extra]]);
      return extra;
    });
    return isLost ? [] : [{ name: unit.name, pickup }];
  });
  return { recovery: { contingency, units }, changes };
}
