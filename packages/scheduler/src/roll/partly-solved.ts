import {
  InputError,
  type Prices,
  type Problem,
  type Schedule,
  slicePeriods,
  verify,
} from '@switchcurve/model';
import type { Part } from '@switchcurve/rolling';
import { checkPrices, runsOf } from '../fitting-result';
import { perDemand, perLoad } from '../prices/losses';
import { resourcesOf } from '../schedule';
import { show } from '../words';

/** The schedule of the first `periods` periods. */
export interface PartlySolved extends Schedule {
  readonly periods: number;
  readonly prices: Prices;
  /** The prices with which a roll that resumes from here proves its bound. Default `prices`. */
  readonly boundPrices?: Prices;
}

export function partlySolved(
  problem: Problem,
  { schedule, prices, boundPrices }: Part,
): PartlySolved {
  return {
    periods: prices.energy.length,
    ...schedule,
    prices: perDemand(problem, prices),
    boundPrices: perDemand(problem, boundPrices),
  };
}

/** Checks that what a user gave to resume from has the shape of the problem's first periods. */
export function partToResume(problem: Problem, given: PartlySolved): Part {
  const periods = given?.periods;
  if (!(Number.isInteger(periods) && periods >= 1 && periods <= problem.demand.length)) {
    throw new InputError(
      `option resume: expected the "solved" of an earlier roll, with 1 to ${problem.demand.length} periods, but got ${show(periods ?? given)}`,
    );
  }
  const start = slicePeriods(problem, 0, periods);
  const misfit = verify(start, given).violations.find(({ constraint }) => constraint === 'shape');
  if (misfit)
    throw new InputError(`the periods to resume from are not of this problem: ${misfit.message}`);
  const { prices, boundPrices = prices } = given;
  for (const each of [prices, boundPrices]) checkPrices(start, each);
  const units = runsOf(start, given).map(({ name, on, output }) => ({ name, on, output }));
  return {
    schedule: { units, ...resourcesOf(given) },
    prices: perLoad(start, prices),
    boundPrices: perLoad(start, boundPrices),
  };
}
