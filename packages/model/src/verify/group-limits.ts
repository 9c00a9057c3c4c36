import { type Audit, figure, type Flag, flagger } from './audit';
import { fuelBurnt } from './costs';
import type { Decisions } from './decisions';
import { SOLVER_NOISE } from './tolerances';

/** `starts` has the periods in which each unit starts. */
export function checkCrews(audit: Audit, starts: readonly (readonly number[])[]): void {
  const { plants = [], units } = audit.problem;
  const counts = new Map<string | undefined, Uint32Array>(
    plants.map(({ name }) => [name, new Uint32Array(audit.periods)]),
  );
  units.forEach(({ plant }, index) => {
    const count = counts.get(plant);
    if (count) for (const period of starts[index]) count[period]++;
  });
  for (const { name, maxSimultaneousStarts: most = Infinity } of plants) {
    const flag = flagger(audit, { noun: 'plant', name });
    counts.get(name)?.forEach((count, period) => {
      if (count > most) flag('crew', period, `starts ${count} units, over its limit of ${most}`);
    });
  }
}

export function checkEnergyLimits(audit: Audit, decisions: Decisions): void {
  const { units, energyLimits = [] } = audit.problem;
  const used = (index: number, measure: 'energy' | 'fuel'): number => {
    const { on, output } = decisions.units[index];
    const rate = (megawatts: number): number =>
      measure === 'fuel' ? fuelBurnt(units[index], megawatts) : megawatts;
    const total = output.reduce((sum, each, period) => sum + on[period] * rate(each), 0);
    return audit.periodHours * total;
  };
  const check = (
    flag: Flag,
    measure: string,
    total: number,
    min = -Infinity,
    max = Infinity,
  ): void => {
    const tolerance = audit.tolerances.system + SOLVER_NOISE * Math.abs(total);
    const does =
      measure === 'fuel' ? `burns ${figure(total)} of fuel` : `makes ${figure(total)} MWh`;
    if (total > max + tolerance) flag(measure, undefined, `${does}, over its limit of ${max}`);
    if (total < min - tolerance) flag(measure, undefined, `${does}, under its minimum of ${min}`);
  };

  units.forEach(({ name, maxEnergy }, index) => {
    if (maxEnergy === undefined) return;
    const flag = flagger(audit, { noun: 'unit', name });
    check(flag, 'energy', used(index, 'energy'), -Infinity, maxEnergy);
  });
  const indices = new Map(units.map(({ name }, index) => [name, index]));
  for (const { name, units: members, measure = 'energy', min, max } of energyLimits) {
    const total = members.reduce((sum, unit) => sum + used(indices.get(unit) ?? -1, measure), 0);
    check(flagger(audit, { noun: 'group', name }), measure, total, min, max);
  }
}
