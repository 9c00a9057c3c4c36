import { convexCost, runningCurve } from '@switchcurve/cost-models';
import {
  netInjection,
  type Schedule,
  scheduleOfBlocks,
  trajectoryOutput,
  type UnitSchedule,
} from '@switchcurve/model';
import { sumOf } from '../balance';
import { energyPrices } from '../prices/ledger';
import { exceeds } from '../tolerances';
import { inMeritOrder, type Mover } from './merit-order';
import { mostAfter, mostBefore, rangeOf } from './ramp-range';
import { blockName, isPath } from './reach';
import { recoveriesOf } from './recoveries';
import { reversed } from './reversals';
import { periodsOf, type Situation, type Spell } from './situation';

/**
 * The schedule with a stretch of one unit's periods reversed, and the difference made up in merit
 * order by what else is running in its area or island. Stores and paths stay as they are.
 */
export interface Alternative {
  readonly schedule: Schedule;
  /** The MWh that each of the others gives more, by its name. Less is negative. */
  readonly moved: ReadonlyMap<string, number>;
  /** The first period that they cannot balance, with the MW that are missing. A surplus is negative. */
  readonly miss?: { readonly period: number; readonly megawatts: number };
}

/** A series of outputs, and how it can move in one period. */
interface Lever extends Mover {
  readonly name: string;
  readonly series: number[];
}

type Run = UnitSchedule & { readonly output: number[] };

export function alternativeTo(situation: Situation, stretch: Spell): Alternative {
  const { system, operations, result, index, unit, run } = situation;
  const own = ownRun(situation, stretch);
  const runs = situation.runs.map(
    ({ name, on, output }, each): Run => (each === index ? own : { name, on, output: [...output] }),
  );
  const values = operations.map((each) =>
    each.values.map((series) => [...(series ?? system.load.map(() => 0))]),
  );
  const changed = [...own.on.keys()].filter(
    (period) => own.on[period] !== run.on[period] || own.output[period] !== run.output[period],
  );
  const moved = new Map<string, number>();
  let miss: Alternative['miss'];

  for (const period of changed) {
    const levers = leversAt(situation, runs, values, period);
    const supply = (): number => sumOf(levers, ({ delivery, series }) => delivery * series[period]);
    const wanted = supply() + unit.delivery * (run.output[period] - own.output[period]);
    inMeritOrder(levers, wanted).forEach((output, each) => {
      const { name, delivery, series } = levers[each];
      const energy = delivery * (output - series[period]) * system.periodHours;
      if (name !== run.name) moved.set(name, (moved.get(name) ?? 0) + energy);
      series[period] = output;
    });
    const megawatts = wanted - supply();
    if (exceeds(Math.abs(megawatts), 0)) miss ??= { period, megawatts };
  }
  const schedule = {
    units: runs,
    ...scheduleOfBlocks(system.blocks, (block, quantity) => values[block][quantity]),
    ...(result.recoveries && { recoveries: recoveriesOf(situation, runs, changed) }),
  };
  return { schedule, moved, miss };
}

/** The unit's new states. It runs at its minimum where it was off, and ramps to and from each new stop and start. */
export function ownRun(situation: Situation, stretch: Spell): Run {
  const { unit, run } = situation;
  const on = reversed(situation, stretch);
  const output = [...run.output];
  for (const period of periodsOf(stretch)) output[period] = on[period] * unit.minOutput[period];
  on.forEach((isOn, period) => isOn || (output[period] = trajectoryOutput(unit, on, period)));
  const cap = (period: number, most: number): void => {
    if (on[period] && exceeds(output[period], most))
      output[period] = Math.max(unit.minOutput[period], most);
  };
  for (let period = 0; period < on.length; period++)
    cap(period, mostAfter(unit, { on, output }, period));
  for (let period = on.length - 1; period >= 0; period--)
    cap(period, mostBefore(unit, { on, output }, period));
  return { name: run.name, on, output };
}

function leversAt(
  situation: Situation,
  runs: readonly Run[],
  values: readonly number[][][],
  period: number,
): Lever[] {
  const { system, prices, zoneOf, unit: asked } = situation;
  const isNear = (node: number): boolean => zoneOf[node] === zoneOf[asked.node];
  const premiumAt = (node: number): number =>
    energyPrices(prices, node)[period] - energyPrices(prices, asked.node)[period];

  const units = system.units.flatMap((unit, each): Lever | [] => {
    const { node, delivery, source } = unit;
    const { name, on, output } = runs[each];
    if (!on[period] || !isNear(node)) return [];
    // More from a unit with a budget would be taken from another of its periods.
    const isRationed =
      unit !== asked &&
      system.groupLimits.some(
        ({ measure, units: members }) =>
          (measure === 'energy' || measure === 'fuel') && members.includes(each),
      );
    const [least, most] = isRationed
      ? [output[period], output[period]]
      : rangeOf(unit, runs[each], period);
    const cost = convexCost(runningCurve(source.cost, period), least, most);
    return { name, series: output, cost, delivery, premium: premiumAt(node) };
  });
  const blocks = system.blocks.flatMap((block, each) =>
    block.quantities.flatMap((quantity, at): Lever | [] => {
      const [place] = quantity.injections;
      const delivery = netInjection(quantity, period);
      if (block.rows.length > 0 || isPath(block) || !delivery || !isNear(place.node)) return [];
      const curve = {
        kind: 'quadratic',
        noLoad: 0,
        linear: quantity.cost[period],
        quadratic: 0,
      } as const;
      const cost = convexCost(curve, quantity.min[period], quantity.max[period]);
      return {
        name: blockName(block),
        series: values[each][at],
        cost,
        delivery,
        premium: premiumAt(place.node),
      };
    }),
  );
  return [...units, ...blocks];
}
