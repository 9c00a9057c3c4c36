import { curveValue, runningCurve } from '@switchcurve/cost-models';
import { type Problem, type Schedule, type Unit, valueAt } from '@switchcurve/model';
import { COLOURS, meritColour } from '../frame/colours';
import { counted, formatNumber } from '../frame/text';
import { sum, sumByPeriod } from './time';

/** One layer of the dispatch stack, in MW by period. */
export interface Band {
  readonly label: string;
  readonly colour: string;
  readonly megawatts: readonly number[];
}

interface RankedUnit {
  readonly name: string;
  /** Per MWh at full output. */
  readonly averageCost: number;
  /** MW delivered, by period. */
  readonly megawatts: readonly number[];
}

const MOST_NAMED_UNITS = 12;
const GROUPS = 6;

/** What meets the load, from the bottom up: renewables, units from cheap to dear, storage, shed. */
export function supplyBands(problem: Problem, schedule: Schedule): Band[] {
  const total = totalOf(problem);
  return [
    ...total('Renewables', COLOURS.teal, schedule.renewables, (each) => each.output),
    ...unitBands(problem, schedule),
    ...total('Storage out', COLOURS.violet, schedule.storage, (each) => each.discharge),
    ...total('Load not served', COLOURS.magenta, schedule.shed, (each) => each.load),
  ];
}

/** What is drawn besides the load. */
export function extraLoadBands(problem: Problem, schedule: Schedule): Band[] {
  const total = totalOf(problem);
  return [
    ...total('Storage in (below 0)', COLOURS.violet, schedule.storage, (each) => each.charge),
    ...total(
      'Flexible load (below 0)',
      COLOURS.grey,
      schedule.flexibleLoads,
      (each) => each.served,
    ),
  ];
}

function totalOf({ demand }: Problem) {
  return <Member>(
    label: string,
    colour: string,
    members: readonly Member[] | undefined,
    seriesOf: (member: Member) => readonly number[],
  ): Band[] => {
    const megawatts = sumByPeriod(members?.map(seriesOf) ?? [], demand.length);
    return megawatts.some((value) => value !== 0) ? [{ label, colour, megawatts }] : [];
  };
}

function unitBands(problem: Problem, schedule: Schedule): Band[] {
  const outputs = new Map(schedule.units.map(({ name, output }) => [name, output]));
  const ranked = problem.units
    .map((unit) => ({
      name: unit.name,
      averageCost: fullLoadCost(unit),
      megawatts: (outputs.get(unit.name) ?? []).map((value) => value / (unit.penaltyFactor ?? 1)),
    }))
    .sort((a, b) => a.averageCost - b.averageCost);
  const groups =
    ranked.length <= MOST_NAMED_UNITS ? ranked.map((unit) => [unit]) : groupByEnergy(ranked);

  return groups.map((group, rank) => ({
    label: groupLabel(group),
    colour: meritColour(rank / Math.max(1, groups.length - 1)),
    megawatts: sumByPeriod(
      group.map((unit) => unit.megawatts),
      problem.demand.length,
    ),
  }));
}

function fullLoadCost({ cost, maxOutput }: Unit): number {
  const capacity = valueAt(maxOutput, 0);
  return capacity > 0 ? curveValue(runningCurve(cost, 0), capacity) / capacity : 0;
}

/** Cuts the units that run into groups, each with 40% of the energy left: the dear ones move most. */
function groupByEnergy(ranked: readonly RankedUnit[]): RankedUnit[][] {
  const running = ranked.filter((unit) => sum(unit.megawatts) > 0);
  let left = sum(running.map((unit) => sum(unit.megawatts)));
  let cutAt = Infinity;
  const groups: RankedUnit[][] = [];
  for (const unit of running) {
    if (left <= cutAt && groups.length < GROUPS) {
      groups.push([]);
      cutAt = 0.6 * left;
    }
    groups[groups.length - 1].push(unit);
    left -= sum(unit.megawatts);
  }
  return groups;
}

function groupLabel(group: readonly RankedUnit[]): string {
  if (group.length === 1) return group[0].name;
  const ends = [group[0], group[group.length - 1]].map(({ averageCost }) =>
    formatNumber(Number(averageCost.toPrecision(3))),
  );
  return `${counted(group.length, 'unit')}, ${[...new Set(ends)].join('–')}/MWh`;
}
