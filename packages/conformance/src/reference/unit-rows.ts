import type { Curve, Unit } from '@switchcurve/model';
import { addBinary, addColumn, at, atMost, between, type Program, scaled } from './program';
import type { Term } from './program';
import { initialState, isOut } from './unit-days';

/** The columns of one unit in one period. */
export interface UnitPeriod {
  readonly on: number;
  readonly output: number;
  readonly headroom: number;
  readonly capacity: number;
  /** Burnt in an hour. */
  readonly fuel: readonly Term[];
}

/** A unit's rows, which are exact wherever its `on` columns are 0 or 1. */
export function addUnit(
  program: Program,
  unit: Unit,
  periods: number,
  hours: number,
): UnitPeriod[] {
  const day = Array.from({ length: periods }, (_, period) =>
    addPeriod(program, unit, period, hours),
  );
  const state = initialState(unit);
  const constant = (value: number): number => addColumn(program, value, value);
  if (state === 0 || (state === 1 && unit.initialOutput !== undefined)) {
    const capacity = unit.initialOutput ?? 0;
    const past = { on: constant(state), output: constant(capacity), headroom: constant(0) };
    addTransition(program, unit, 0, hours, { ...past, capacity, fuel: [] }, day[0]);
  }
  for (let period = 1; period < periods; period++)
    addTransition(program, unit, period, hours, day[period - 1], day[period]);
  return day;
}

function addPeriod(program: Program, unit: Unit, period: number, hours: number): UnitPeriod {
  const capacity = Math.min(at(unit.maxOutput, period), at(unit.available ?? Infinity, period));
  const fixed = unit.fixedOutput?.[period];
  const on = addColumn(program, 0, 1);
  const output = addColumn(program, 0, capacity);
  const headroom = addColumn(program, 0, capacity);
  atMost(program, 0, [fixed || at(unit.minOutput, period), on], [-1, output]);
  atMost(program, 0, [1, output], [1, headroom], [-Math.min(fixed || Infinity, capacity), on]);

  const cost = 'kind' in unit.cost ? unit.cost : unit.cost[period];
  const { fuel: curve, fuelPrice = 1, variableCost = 0 } = 'fuel' in cost ? cost : { fuel: cost };
  const value = addCurve(program, curve, on, output);
  const money: Term[] = [...scaled(at(fuelPrice, period), value), [variableCost, output]];
  for (const [factor, column] of money) program.columns[column].cost += hours * factor;
  return { on, output, headroom, capacity, fuel: value };
}

/** Terms that add up to a curve's value while the unit is on, and to 0 while it is off. */
function addCurve(program: Program, curve: Curve, on: number, output: number): Term[] {
  if (curve.kind === 'quadratic') {
    const line: Term[] = [
      [curve.noLoad, on],
      [curve.linear, output],
    ];
    if (curve.quadratic === 0) return line;
    const square = addColumn(program, 0, program.columns[output].max ** 2);
    program.squares.push({ square, output, on });
    return [...line, [curve.quadratic, square]];
  }
  const points = curve.points.filter(
    ([megawatts], index, all) => megawatts !== all[index - 1]?.[0],
  );
  if (points.length === 1) return [[points[0][1], on]];

  // One piece is chosen, and the output lies some way along it.
  const pieces = points.slice(1).map(([to, toValue], index) => {
    const [[from, fromValue], chosen] = [points[index], addBinary(program)];
    const along = addColumn(program, 0, 1);
    atMost(program, 0, [1, along], [-1, chosen]);
    const mix = (first: number, last: number): Term[] => [
      [first, chosen],
      [last - first, along],
    ];
    return { chosen: mix(1, 1), output: mix(from, to), value: mix(fromValue, toValue) };
  });
  between(program, 0, 0, [-1, on], ...pieces.flatMap((piece) => piece.chosen));
  between(program, 0, 0, [-1, output], ...pieces.flatMap((piece) => piece.output));
  return pieces.flatMap((piece) => piece.value);
}

/** Each rule is lifted, by a unit's whole capacity, in the states to which it does not apply. */
function addTransition(
  program: Program,
  unit: Unit,
  period: number,
  hours: number,
  before: UnitPeriod,
  now: UnitPeriod,
): void {
  const lift = Math.max(before.capacity, now.capacity);
  const ceiling = ({ output, headroom }: UnitPeriod): Term[] => [
    [1, output],
    [1, headroom],
  ];
  const minBefore = period > 0 ? at(unit.minOutput, period - 1) : before.capacity;
  const up = Math.max(hours * (unit.rampUp ?? Infinity), at(unit.minOutput, period) - minBefore);
  const down = Math.max(hours * (unit.rampDown ?? Infinity), before.capacity - now.capacity);
  atMost(program, up + lift, ...ceiling(now), [-1, before.output], [lift, before.on]);
  atMost(program, down + lift, [1, before.output], [-1, now.output], [lift, now.on]);
  atMost(program, unit.startLimit ?? Infinity, ...ceiling(now), [-lift, before.on]);
  if (isOut(unit, period)) return;
  atMost(program, unit.stopLimit ?? Infinity, [1, before.output], [-lift, now.on]);
  atMost(program, unit.stopCeiling ?? unit.stopLimit ?? Infinity, ...ceiling(before), [
    -lift,
    now.on,
  ]);
}
