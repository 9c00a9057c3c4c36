import { curveValue, runningCurve } from '@switchcurve/cost-models';
import { type Schedule, type System, type Unit, valueAt } from '@switchcurve/model';
import { COLOURS, fuelColours, meritColour } from '../frame/colours';
import { capitalised, counted, formatNumber } from '../frame/text';
import { type Exchange, exchangesOf } from './resources';
import { sum, sumByPeriod } from './time';

/** One layer of the dispatch stack, in MW by period. */
export interface Band {
  readonly label: string;
  readonly colour: string;
  readonly megawatts: readonly number[];
}

export interface Bands {
  /** What meets the load, from the bottom up: renewables, units from cheap to dear, the rest. */
  readonly supply: readonly Band[];
  /** What is drawn besides the load. */
  readonly extraLoad: readonly Band[];
  /** The part of the supply that is neither from a unit nor shed. */
  readonly fromResources: readonly number[];
}

interface RankedUnit {
  readonly name: string;
  readonly fuelType?: string;
  /** Per MWh at full output. */
  readonly averageCost: number;
  /** MW delivered, by period. */
  readonly megawatts: readonly number[];
}

const MOST_NAMED_UNITS = 12;
const GROUPS = 6;

type Look = readonly [label: string, colour: string];

/** By list. Any other kind of resource is grey, under its own noun. */
const LOOKS: Partial<Record<string, { readonly supplied: Look; readonly drawn?: Look }>> = {
  renewables: { supplied: ['Renewables', COLOURS.teal] },
  storage: { supplied: ['Discharging', COLOURS.violet], drawn: ['Charging', COLOURS.rose] },
  markets: { supplied: ['Bought', COLOURS.pine], drawn: ['Sold', COLOURS.sand] },
};

export function bandsOf(system: System, schedule: Schedule, isByFuel: boolean): Bands {
  const exchanges = exchangesOf(system, schedule);
  const units = rankedUnits(system, schedule);
  const colourOf = fuelColours([...units, ...exchanges].flatMap(({ fuelType }) => fuelType ?? []));
  const ofFuel = (label: string, megawatts: readonly number[]): Band => ({
    label,
    colour: colourOf.get(label) ?? COLOURS.grey,
    megawatts,
  });
  const ofExchange = (exchange: Exchange, side: 'supplied' | 'drawn'): Band => {
    const { kind, fuelType, [side]: megawatts } = exchange;
    if (isByFuel && fuelType && side === 'supplied') return ofFuel(fuelType, megawatts);
    const plain = capitalised(kind.located ? kind.noun : `${kind.noun} losses`);
    const [label, colour] = LOOKS[kind.list]?.[side] ?? [plain, COLOURS.grey];
    return { label: side === 'drawn' ? `${label} (below 0)` : label, colour, megawatts };
  };
  const isBase = ({ kind }: Exchange): boolean => kind.list === 'renewables';
  const hasFuels = isByFuel && units.some(({ fuelType }) => fuelType);

  return {
    supply: merged([
      ...exchanges.filter(isBase).map((each) => ofExchange(each, 'supplied')),
      ...(hasFuels
        ? units.map(({ fuelType = 'Other units', megawatts }) => ofFuel(fuelType, megawatts))
        : meritBands(units)),
      ...exchanges.filter((each) => !isBase(each)).map((each) => ofExchange(each, 'supplied')),
      ...(schedule.shed ?? []).map(({ load }) => ({
        label: 'Load not served',
        colour: COLOURS.magenta,
        megawatts: load,
      })),
    ]),
    extraLoad: merged(exchanges.map((each) => ofExchange(each, 'drawn'))),
    fromResources: sumByPeriod(
      exchanges.map(({ supplied }) => supplied),
      system.periods,
    ),
  };
}

/** Adds up the bands that look alike, in the place of the first. Empty ones are left out. */
function merged(bands: readonly Band[]): Band[] {
  const byLook = new Map<string, Band>();
  for (const band of bands.filter(({ megawatts }) => megawatts.some((value) => value > 0))) {
    const look = `${band.colour} ${band.label}`;
    const before = byLook.get(look)?.megawatts;
    const megawatts = band.megawatts.map((value, period) => value + (before?.[period] ?? 0));
    byLook.set(look, { ...band, megawatts });
  }
  return [...byLook.values()];
}

function rankedUnits({ problem, units }: System, schedule: Schedule): RankedUnit[] {
  const outputs = new Map(schedule.units.map(({ name, output }) => [name, output]));
  return units
    .map(({ source, delivery }) => ({
      name: source.name,
      fuelType: source.fuelType,
      averageCost: fullLoadCost(source),
      megawatts: problem.demand.map((_, at) => delivery * (outputs.get(source.name)?.[at] ?? 0)),
    }))
    .sort((a, b) => a.averageCost - b.averageCost);
}

/** Per MWh, in the first period. */
function fullLoadCost({ cost, maxOutput }: Unit): number {
  const capacity = valueAt(maxOutput, 0);
  return capacity > 0 ? curveValue(runningCurve(cost, 0), capacity) / capacity : 0;
}

function meritBands(ranked: readonly RankedUnit[]): Band[] {
  const groups =
    ranked.length <= MOST_NAMED_UNITS ? ranked.map((unit) => [unit]) : groupByEnergy(ranked);
  return groups.map((group, rank) => ({
    label: groupLabel(group),
    colour: meritColour(rank / Math.max(1, groups.length - 1)),
    megawatts: sumByPeriod(
      group.map((unit) => unit.megawatts),
      group[0].megawatts.length,
    ),
  }));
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
