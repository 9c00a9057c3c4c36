import type { Recovery, UnitSchedule } from '@switchcurve/model';
import { headroom } from '../prices/rooms';
import type { Situation } from './situation';

/** Where outputs or headroom have changed, the units that are left make up for those lost in proportion to their headroom. */
export function recoveriesOf(
  { system, result, zoneOf }: Situation,
  runs: readonly UnitSchedule[],
  changed: readonly number[],
): Recovery[] {
  const { units, periods, problem } = system;
  const redone = new Set(
    changed
      .flatMap((period) => [period - 1, period, period + 1])
      .filter((period) => period >= 0 && period < periods),
  );
  return (result.recoveries ?? []).map(({ contingency, units: responders }) => {
    const lost = new Set(
      problem.network?.contingencies?.find(({ name }) => name === contingency)?.units,
    );
    const old = new Map(responders.map(({ name, pickup }) => [name, pickup]));
    const pickups = runs.map(({ name }) => ({
      name,
      pickup: [...(old.get(name) ?? system.load.map(() => 0))],
    }));
    for (const period of redone) {
      const room = units.map((unit, each) =>
        lost.has(runs[each].name) ? 0 : headroom(unit, runs[each], period),
      );
      const [gone, spare] = [new Map<number, number>(), new Map<number, number>()];
      units.forEach(({ node, delivery }, each) => {
        const isLost = lost.has(runs[each].name);
        const totals = isLost ? gone : spare;
        totals.set(
          zoneOf[node],
          (totals.get(zoneOf[node]) ?? 0) +
            delivery * (isLost ? runs[each].output[period] : room[each]),
        );
      });
      units.forEach(({ node }, each) => {
        const share = (gone.get(zoneOf[node]) ?? 0) / (spare.get(zoneOf[node]) || Infinity);
        pickups[each].pickup[period] = Math.min(1, share) * room[each];
      });
    }
    return { contingency, units: pickups };
  });
}
