import type { StartCost } from '@switchcurve/model';

/** Forgives the rounding in a time off that is a sum of short periods. */
const HOUR_ROUNDING = 1e-9;

/**
 * The cost of a start after so many hours off, which may be infinite. It never falls with time.
 * Without a period, a cost that is given by period counts as 0.
 */
export function startCostAfter(
  startCost: StartCost | undefined,
  hoursOff: number,
  period?: number,
): number {
  if (typeof startCost !== 'object') return startCost ?? 0;
  switch (startCost.kind) {
    case undefined:
      return period === undefined ? 0 : startCost[period];
    case 'stepped': {
      const { steps } = startCost;
      return (steps.findLast((step) => step.afterHours <= hoursOff + HOUR_ROUNDING) ?? steps[0])
        .cost;
    }
    case 'banking':
      return startCost.fixed + banked(startCost.perHour, hoursOff);
    case 'cooling': {
      const { fixed, cold, timeConstantHours, bankingPerHour } = startCost;
      const cooled = cold * -Math.expm1(-hoursOff / timeConstantHours);
      return (
        fixed +
        Math.min(cooled, bankingPerHour === undefined ? cooled : banked(bankingPerHour, hoursOff))
      );
    }
  }
}

function banked(perHour: number, hoursOff: number): number {
  return perHour === 0 ? 0 : perHour * hoursOff;
}
