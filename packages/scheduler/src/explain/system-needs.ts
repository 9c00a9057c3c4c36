import type { CompiledReserve } from '@switchcurve/model';
import { balanceOf, sumOf } from '../balance';
import { headroom } from '../prices/ledger';
import { exceeds } from '../tolerances';
import { listed, megawatts } from '../words';
import type { Reasoner, Situation } from './situation';

/** The most output and reserve of each other unit, given what it does before and after. */
function otherCeilings({ system, runs, index, period }: Situation): number[] {
  return runs.map((run, other) =>
    other === index ? 0 : run.output[period] + headroom(system.units[other], run, period),
  );
}

/** What the units must deliver, once other resources have done their most and no load is shed. */
function leastFromUnits({ system, period }: Situation): number {
  return balanceOf({ ...system, shedPrice: undefined }, period).leastFromUnits;
}

const capacity: Reasoner = (situation) => {
  const { system, period, on } = situation;
  if (!on) return undefined;
  const load = system.load[period];
  const others = sumOf(
    otherCeilings(situation),
    (most, other) => system.units[other].delivery * most,
  );
  const supply = load - leastFromUnits(situation) + others;
  if (!exceeds(load, supply)) return undefined;
  const text = `It is needed for capacity: without it, what else is running can supply ${megawatts(supply)}, ${megawatts(load - supply)} short of the load of ${megawatts(load)}.`;
  return { kind: 'capacity', text };
};

const reserve: Reasoner = (situation) => {
  const { system, runs, index, period, on } = situation;
  if (!on) return undefined;
  const { units, reserves } = system;
  const ceilings = otherCeilings(situation);
  const isRunning = (other: number): boolean => other !== index && runs[other].on[period] === 1;
  const bestDelivery = units.reduce((best, unit) => Math.max(best, unit.delivery), 1);
  const spare =
    sumOf(ceilings, (most) => most) - Math.max(0, leastFromUnits(situation)) / bestDelivery;
  const requirementOf = ({ requirement, largestOf }: CompiledReserve): number =>
    requirement[period] +
    Math.max(0, ...largestOf.filter(isRunning).map((other) => units[other].capacity[period]));

  for (const products of [...reserves.map((each) => [each]), reserves]) {
    const range = sumOf(ceilings, (most, other) =>
      isRunning(other) && products.some(({ eligible }) => eligible[other])
        ? most - units[other].minOutput[period]
        : 0,
    );
    const [needed, most] = [sumOf(products, requirementOf), Math.max(0, Math.min(spare, range))];
    if (!exceeds(needed, most)) continue;
    const names = reserves.length > 1 ? ` for ${listed(products.map(({ name }) => name))}` : '';
    const text = `It is needed for reserve: without it, the other running units can hold at most ${megawatts(most)} of the ${megawatts(needed)} required${names}.`;
    return { kind: 'reserve', text };
  }
  return undefined;
};

export const noRoom: Reasoner = ({ system, runs, unit, period, on }) => {
  if (on) return undefined;
  const { load, mostFromUnits } = balanceOf(system, period);
  const least = ({ delivery, minOutput }: typeof unit): number => delivery * minOutput[period];
  const room =
    mostFromUnits - sumOf(system.units, (other, each) => runs[each].on[period] * least(other));
  if (!exceeds(least(unit), room)) return undefined;
  const text = `There is no room for its minimum of ${megawatts(unit.minOutput[period])}: with everything else turned down, the load of ${megawatts(load)} leaves ${megawatts(Math.max(0, room / unit.delivery))}.`;
  return { kind: 'minimum-output', text };
};

const pickup: Reasoner = (situation) => {
  const { system, runs, index, period, on } = situation;
  if (!on) return undefined;
  const ceilings = otherCeilings(situation);
  for (const { contingency, units: responders } of situation.result.recoveries ?? []) {
    const share = responders.find(({ name }) => name === runs[index].name)?.pickup[period] ?? 0;
    const lost = system.problem.network?.contingencies?.find(
      ({ name }) => name === contingency,
    )?.units;
    const left = sumOf(ceilings, (most, other) =>
      lost?.includes(runs[other].name) ? 0 : system.units[other].delivery * most,
    );
    if (!exceeds(share, 0) || !exceeds(leastFromUnits(situation), left)) continue;
    const text = `It picks up ${megawatts(share)} in contingency ${contingency}, after which the other running units would be ${megawatts(leastFromUnits(situation) - left)} short without it.`;
    return { kind: 'contingency', text };
  }
  return undefined;
};

/** Whether the system could not do without a unit that is on. */
export const need: Reasoner = (situation) =>
  capacity(situation) ?? reserve(situation) ?? pickup(situation);
