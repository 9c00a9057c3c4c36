import type { Unit } from '../unit';
import { at, type Audit, figure, flagger } from './audit';
import { fuelBurnt } from './costs';
import type { Decisions } from './decisions';
import { SOLVER_NOISE } from './tolerances';

/** Pays for each pollutant, and checks its cap. */
export function checkEmissions(audit: Audit, decisions: Decisions): void {
  const { units, emissions = [] } = audit.problem;
  for (const { name, price = 0, max = Infinity } of emissions) {
    const rateIn = (rates: Unit['emissionRates'] = {}): number =>
      new Map(Object.entries(rates)).get(name) ?? 0;
    let total = 0;
    units.forEach((unit, index) => {
      const [perEnergy, perFuel] = [rateIn(unit.emissionRates), rateIn(unit.fuelEmissionRates)];
      const { on, output } = decisions.units[index];
      output.forEach((megawatts, period) => {
        const hourly = perEnergy * megawatts + perFuel * fuelBurnt(unit, megawatts);
        const tonnes = on[period] * audit.periodHours * hourly;
        total += tonnes;
        audit.cost += at(price, period) * tonnes;
      });
    });
    // A pollutant may come in grams, so the tolerance is in proportion to its highest rate.
    const highest = units.reduce(
      (most, unit) => Math.max(most, rateIn(unit.emissionRates), rateIn(unit.fuelEmissionRates)),
      0,
    );
    if (total > max + highest * audit.tolerances.system + SOLVER_NOISE * Math.abs(total)) {
      const flag = flagger(audit, { noun: 'emission', name });
      flag('emission-cap', undefined, `comes to ${figure(total)} tonnes, over its cap of ${max}`);
    }
  }
}
