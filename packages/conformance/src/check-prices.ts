import {
  type Commitment,
  featuresOf,
  type Prices,
  type Problem,
  valueAt,
} from '@switchcurve/model';
import { fail } from './conformance-error';
import type { Exceeds } from './trials';
import { decisionsText, short, witnesses } from './witness';

const STEP_MEGAWATTS = 1;
/** A price from an iterative method is rougher than its cost. This share of it is forgiven. */
const PRICE_TOLERANCE = 1e-2;

/**
 * Where the cost is convex in the load, a price is a slope that the cost never falls under:
 * `cost(load + step) ≥ cost(load) + price·step`, for a step either way at any place.
 */
export function checkMarginalPrices(
  problem: Problem,
  commitment: Commitment,
  prices: Prices,
  cost: number,
  exceeds: Exceeds,
): void {
  const features = featuresOf(problem);
  const nonConvex = ['non-convex-costs', 'storage-modes', 'curved-fuel-limits'] as const;
  if (nonConvex.some((feature) => features.includes(feature))) return;
  const hours = (problem.periodMinutes ?? 60) / 60;
  const local = prices.buses ?? prices.areas ?? [{ name: 'system', energy: prices.energy }];

  for (const period of problem.demand.keys()) {
    const place = (problem.network?.buses ?? problem.areas ?? [])[period % local.length]?.name;
    const price = local[period % local.length].energy[period];
    // Where load is shed, less of it saves the shed price, whatever else the power could serve.
    const sheds = price >= (1 - PRICE_TOLERANCE) * valueAt(problem.shedPrice ?? Infinity, period);
    for (const step of sheds ? [STEP_MEGAWATTS] : [STEP_MEGAWATTS, -STEP_MEGAWATTS]) {
      const moved = witnesses(withExtraLoad(problem, place, period, step))(commitment);
      const promised = cost + hours * (price * step - PRICE_TOLERANCE * Math.abs(price * step));
      if (!moved || !exceeds(promised, moved.cost)) continue;
      const where = `${place ? `at ${place} ` : ''}in period ${period + 1}`;
      const slope = short((moved.cost - cost) / (hours * step));
      fail(
        `priced energy at ${short(price)} ${where} for the commitment ` +
          `${decisionsText(problem, commitment)}, but a step of ${step} MW there is worth ${slope} per MWh`,
      );
    }
  }
}

/** As a fixed injection, which leaves the losses and the reserve requirement as they are. */
function withExtraLoad(
  problem: Problem,
  place: string | undefined,
  when: number,
  megawatts: number,
): Problem {
  const output = problem.demand.map((_, period) => (period === when ? -megawatts : 0));
  const where = problem.network ? { bus: place } : { area: place };
  const extra = { name: 'extra load', minOutput: output, maxOutput: output, ...where };
  return { ...problem, renewables: [...(problem.renewables ?? []), extra] };
}
