import type { PiecewiseCurve, StartCost, Unit } from '@switchcurve/model';
import { defined, type Findings } from '../foreign/findings';
import { parseCell } from '../foreign/table';
import type { Entry } from './records';
import type { Profiles } from './series';

const TONNES_PER_POUND = 0.00045359237;
/** Heat rates are in Btu/kWh, and a thousand of those are one MMBtu/MWh. */
const PER_THOUSAND = 1e-3;
/** The shares of `PMax` that place the curve's points are rounded, by up to this much. */
const SHARE_ROUNDING = 1e-6;
const POLLUTANTS = ['CO2', 'SO2', 'NOX', 'Part', 'CH4', 'N2O', 'CO', 'VOCs'];

export function toUnit(generator: Entry, profiles: Profiles, findings: Findings): Unit {
  const { text, number } = generator;
  const name = text('GEN UID');
  const fuelPrice = number('Fuel Price $/MMBTU');
  const ramp = 60 * number('Ramp Rate MW/Min', 0) || undefined;
  return defined<Unit>({
    name,
    bus: text('Bus ID'),
    fuelType: text('Fuel') || undefined,
    minOutput: profiles.take(name, 'PMin MW') ?? number('PMin MW'),
    maxOutput: number('PMax MW'),
    available: profiles.take(name, 'PMax MW'),
    cost: defined({
      kind: 'heat-rate',
      fuel: fuelCurve(generator),
      fuelPrice,
      variableCost: number('VOM', 0) || undefined,
    }),
    startCost: startCost(generator, fuelPrice),
    stopCost: number('Non Fuel Shutdown Cost $', 0) || undefined,
    minUpHours: number('Min Up Time Hr', 0) || undefined,
    minDownHours: number('Min Down Time Hr', 0) || undefined,
    rampUp: ramp,
    rampDown: ramp,
    fuelEmissionRates: emissionRates(generator, findings),
  });
}

/** The first point has an average heat rate, and each later one the incremental rate up to it. */
function fuelCurve({ number }: Entry): PiecewiseCurve {
  const [least, most] = [number('PMin MW'), number('PMax MW')];
  const outputAt = (share: number): number =>
    [least, most].find((limit) => Math.abs(share * most - limit) <= SHARE_ROUNDING * most) ??
    share * most;
  const first = outputAt(number('Output_pct_0'));
  const points: [number, number][] = [[first, PER_THOUSAND * number('HR_avg_0') * first]];
  for (let point = 1; number(`Output_pct_${point}`, 0) > 0; point++) {
    const [before, fuel] = points[point - 1];
    const output = outputAt(number(`Output_pct_${point}`));
    points.push([output, fuel + PER_THOUSAND * number(`HR_incr_${point}`) * (output - before)]);
  }
  return { kind: 'piecewise', points };
}

/** A start is warm or cold once the unit has been off for that start's time. */
function startCost({ number }: Entry, fuelPrice: number): StartCost | undefined {
  const all = ['Hot', 'Warm', 'Cold'].map((state) => ({
    afterHours: number(`Start Time ${state} Hr`, 0),
    cost: fuelPrice * number(`Start Heat ${state} MBTU`, 0) + number('Non Fuel Start Cost $', 0),
  }));
  const earliest = number('Min Down Time Hr', 0);
  const steps = all.filter(({ afterHours }, step) =>
    all.slice(step + 1).every((colder) => colder.afterHours > Math.max(afterHours, earliest)),
  );
  return steps.length > 1 ? { kind: 'stepped', steps } : steps[0].cost || undefined;
}

function emissionRates(
  { place, text }: Entry,
  findings: Findings,
): Record<string, number> | undefined {
  const rates = POLLUTANTS.flatMap((pollutant) => {
    const pounds = parseCell(text(`Emissions ${pollutant} Lbs/MMBTU`));
    if (pounds === undefined)
      findings.warn(
        place,
        'an emission rate that is not a number, such as "Unit-specific", counts as 0',
      );
    return pounds ? [[pollutant, TONNES_PER_POUND * pounds] as const] : [];
  });
  return rates.length > 0 ? Object.fromEntries(rates) : undefined;
}
