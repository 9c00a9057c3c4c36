import {
  type Bound,
  type Bounder,
  type BoundFunction,
  compile,
  type Control,
  FEATURES,
  type Fixings,
  FREE,
  type System,
} from '@switchcurve/model';
import { relaxPeriod } from './relax-period';
import { RELAXABLE_RULES, withoutRules } from './without-rules';

/**
 * Lifts a bounder to any problem, by relaxing what it lacks. Where leaving out some rules is enough,
 * it still sees the whole horizon. Otherwise it bounds each period apart, on one bus, with every
 * other resource offered as a unit that is on. The bound stays true, and may be much weaker.
 */
export function adaptBounder(bounder: Bounder): Bounder {
  return {
    name: bounder.name,
    features: FEATURES,
    prepare(problem, control) {
      const whole = withoutRules(problem, bounder, RELAXABLE_RULES);
      if (whole) return bounder.prepare(whole, control);
      return boundByPeriod(bounder, compile(problem), control);
    },
  };
}

async function boundByPeriod(
  bounder: Bounder,
  system: System,
  control: Control,
): Promise<BoundFunction> {
  const { units, periods, periodHours } = system;
  const bounds: PeriodBound[] = [];
  for (let period = 0; period < periods; period++)
    bounds.push(await preparePeriod(bounder, system, period, control));

  return async (fixings) => {
    const share = new Float64Array(fixings.length);
    const flipCost = new Float64Array(fixings.length);
    let lowerBound = 0;
    for (const [period, boundOf] of bounds.entries()) {
      const bound = await boundOf(fixings);
      if (bound === 'infeasible') return bound;
      lowerBound += periodHours * bound.lowerBound;
      for (let unit = 0; unit < units.length; unit++) {
        share[unit * periods + period] = bound.share[unit];
        flipCost[unit * periods + period] = periodHours * (bound.flipCost?.[unit] ?? 0);
      }
    }
    return { lowerBound, share, flipCost };
  };
}

/** Takes the fixings of the whole horizon, and answers for an hour of one period, by unit. */
type PeriodBound = (fixings: Fixings) => Promise<Bound | 'infeasible'>;

/** The last answer is kept, since one node of a search differs from the next in few periods. */
async function preparePeriod(
  bounder: Bounder,
  system: System,
  period: number,
  control: Control,
): Promise<PeriodBound> {
  const { problem, constant } = relaxPeriod(system, bounder, period);
  const boundOf = await bounder.prepare(problem, control);
  let last: { column: Fixings; bound: Bound | 'infeasible' } | undefined;

  return async (fixings) => {
    const column = new Int8Array(problem.units.length).fill(1);
    for (const [unit, { mustBeOn, mustBeOff }] of system.units.entries()) {
      const fixed = fixings[unit * system.periods + period];
      const [on, off] = [fixed === 1 || mustBeOn[period], fixed === 0 || mustBeOff[period]];
      if (on && off) return 'infeasible';
      column[unit] = on ? 1 : off ? 0 : FREE;
    }
    if (last?.column.every((state, unit) => state === column[unit])) return last.bound;
    const found = await boundOf(column.slice());
    const bound =
      found === 'infeasible' ? found : { ...found, lowerBound: found.lowerBound + constant };
    last = { column, bound };
    return bound;
  };
}
