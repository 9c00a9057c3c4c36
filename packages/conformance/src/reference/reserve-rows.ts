import type { Holding, Located, Reserve, ResourceSchedule, Unit } from '@switchcurve/model';
import type { Draft } from './draft';
import { addColumn, at, atMost, between, FAR, type Term } from './program';
import { initialState, isOut, restHours } from './unit-days';
import type { UnitPeriod } from './unit-rows';

const HOUR_ROUNDING = 1e-9;

/** A column of the MW that something holds for a product in a period. */
interface Share {
  readonly reserve: Reserve;
  readonly period: number;
  readonly column: number;
}

/** Adds every product. Returns the resources' schedule, with the columns of what they hold. */
export function addReserves(draft: Draft, resources: ResourceSchedule): ResourceSchedule {
  const { problem, program, periods, hours } = draft;
  const shares = problem.units.flatMap((unit, index) =>
    periods.flatMap((period) => unitShares(draft, unit, draft.units[index], period)),
  );
  const holding = (
    resource: Located & { readonly name: string },
    limit: (period: number, up: Share[], down: Share[]) => void,
  ): Holding => {
    const own = productsOf(draft, resource, false).map((reserve) =>
      periods.map((period) => ({ reserve, period, column: addColumn(program, 0, FAR) })),
    );
    if (own.length === 0) return {};
    shares.push(...own.flat());
    for (const period of periods) {
      const now = own.map((series) => series[period]);
      limit(
        period,
        now.filter(({ reserve }) => !isDown(reserve)),
        now.filter(({ reserve }) => isDown(reserve)),
      );
    }
    const reserves = own.map((series) => ({
      name: series[0].reserve.name,
      held: series.map(({ column }) => column),
    }));
    return { reserves };
  };
  const sustained = (held: Share[], factor: number): Term[] =>
    held.map(({ reserve, column }) => [factor * (reserve.durationHours ?? hours), column]);

  const renewables = resources.renewables?.map((entry, index) => {
    const source = (problem.renewables ?? [])[index];
    const held = holding(source, (t, up, down) => {
      atMost(program, at(source.maxOutput, t), [1, entry.output[t]], ...sum(up));
      atMost(program, -at(source.minOutput ?? 0, t), [-1, entry.output[t]], ...sum(down));
    });
    return { ...entry, ...held };
  });
  const storage = resources.storage?.map((entry, index) => {
    const store = (problem.storage ?? [])[index];
    const { charge, discharge, level } = entry;
    const { minLevel = 0, chargeEfficiency = 1, dischargeEfficiency = 1 } = store;
    const held = holding(store, (t, up, down) => {
      atMost(program, at(store.maxDischarge, t), [1, discharge[t]], [-1, charge[t]], ...sum(up));
      atMost(program, at(store.maxCharge, t), [-1, discharge[t]], [1, charge[t]], ...sum(down));
      atMost(
        program,
        -at(minLevel, t),
        [-1, level[t]],
        ...sustained(up, 1 / at(dischargeEfficiency, t)),
      );
      atMost(
        program,
        at(store.maxLevel, t),
        [1, level[t]],
        ...sustained(down, at(chargeEfficiency, t)),
      );
    });
    return { ...entry, ...held };
  });
  for (const period of periods)
    for (const reserve of problem.reserves ?? []) addRequirement(draft, reserve, period, shares);
  return { ...resources, renewables, storage };
}

function addRequirement(draft: Draft, reserve: Reserve, period: number, shares: Share[]): void {
  const { problem, program, nodes, units } = draft;
  const counts = (other: Reserve | undefined): boolean =>
    other !== undefined &&
    (other === reserve ||
      counts(problem.reserves?.find(({ name }) => name === other.countsToward)));
  const cover = sum(shares.filter((share) => share.period === period && counts(share.reserve)));
  const largest = addColumn(program, 0, reserve.largestUnit ? FAR : 0);
  problem.units.forEach((unit, index) => {
    const { on, capacity } = units[index][period];
    if (reserve.largestUnit && covers(reserve, draft.nodeOf(unit)))
      atMost(program, 0, [capacity, on], [-1, largest]);
  });
  if (reserve.shortfallPrice !== undefined)
    cover.push([1, addColumn(program, 0, FAR, draft.hours * at(reserve.shortfallPrice, period))]);
  const demand = nodes
    .filter((node) => covers(reserve, node))
    .reduce((total, node) => total + at(node.demand ?? 0, period), 0);
  const required =
    at(reserve.megawatts ?? 0, period) + at(reserve.shareOfDemand ?? 0, period) * demand;
  between(program, required, Infinity, [-1, largest], ...cover);
}

function unitShares(draft: Draft, unit: Unit, day: readonly UnitPeriod[], period: number): Share[] {
  const { program } = draft;
  const { capacity, headroom } = day[period];
  const products = productsOf(draft, unit, true);
  const draw = (
    reserves: Reserve[],
    ramp: number | undefined,
    limit: (held: Term[]) => void,
  ): Share[] => {
    const shares = reserves.map((reserve) => ({
      reserve,
      period,
      column: addColumn(program, 0, capacity),
    }));
    for (const { responseMinutes: minutes } of reserves) {
      if (minutes === undefined || ramp === undefined) continue;
      const inTime = shares.filter(
        ({ reserve }) => (reserve.responseMinutes ?? Infinity) <= minutes,
      );
      atMost(program, (ramp * minutes) / 60, ...sum(inTime));
    }
    if (shares.length > 0) limit(sum(shares));
    return shares;
  };
  return [
    ...draw(
      products.filter((each) => !isDown(each)),
      unit.rampUp,
      (held) => atMost(program, 0, [-1, headroom], ...held),
    ),
    ...draw(products.filter(isDown), unit.rampDown, (held) =>
      limitFall(draft, unit, day, period, held),
    ),
    ...draw(
      products.filter(({ offline }) => offline),
      unit.rampUp,
      (held) => limitStandby(draft, unit, day, period, held),
    ),
  ];
}

/** The output less what is held keeps the minimum, and the ramp down. */
function limitFall(
  { program, hours }: Draft,
  unit: Unit,
  day: readonly UnitPeriod[],
  period: number,
  held: Term[],
): void {
  const { on, output, capacity } = day[period];
  const least = unit.fixedOutput?.[period] || at(unit.minOutput, period);
  atMost(program, 0, [least, on], [-1, output], ...held);

  const initial = initialState(unit) === 1 ? (unit.initialOutput ?? 0) : 0;
  const most = period > 0 ? day[period - 1].capacity : initial;
  const before = period > 0 ? day[period - 1].output : addColumn(program, initial, initial);
  const ramp = Math.max(hours * (unit.rampDown ?? Infinity), most - capacity);
  atMost(program, ramp + most, [1, before], [-1, output], [most, on], ...held);
}

/** It is off now, has been for its minimum down time, and could start. */
function limitStandby(
  { program, hours }: Draft,
  unit: Unit,
  day: readonly UnitPeriod[],
  period: number,
  held: Term[],
): void {
  const { startLimit = Infinity, initialHours = Infinity } = unit;
  const minDownHours = restHours(unit, hours);
  const offBefore = initialState(unit) === 1 ? 0 : Math.abs(initialHours);
  const canStart =
    offBefore + period * hours + HOUR_ROUNDING >= minDownHours &&
    !isOut(unit, period) &&
    unit.status?.[period] !== false &&
    unit.fixedOutput?.[period] !== 0 &&
    unit.maxStarts !== 0 &&
    !unit.startTrajectory?.length &&
    startLimit >= at(unit.minOutput, period);
  const most = canStart ? Math.min(startLimit, day[period].capacity) : 0;
  const rest = Math.ceil(minDownHours / hours - HOUR_ROUNDING);
  for (const { on } of day.slice(Math.max(0, period - rest), period + 1))
    atMost(program, most, [most, on], ...held);
}

function productsOf(
  draft: Draft,
  resource: Located & { readonly name: string },
  unlessNamed: boolean,
): Reserve[] {
  return (draft.problem.reserves ?? []).filter(
    (reserve) =>
      (reserve.units?.includes(resource.name) ?? unlessNamed) &&
      covers(reserve, draft.nodeOf(resource)),
  );
}

function covers(reserve: Reserve, { area }: { readonly area?: string }): boolean {
  return (reserve.area ?? area) === area;
}

function isDown({ direction }: Reserve): boolean {
  return direction === 'down';
}

function sum(shares: readonly Share[]): Term[] {
  return shares.map(({ column }) => [1, column]);
}
