import { timetableAt } from '@switchcurve/min-up-down';
import { type Commitment, type Fixings, FREE, type Prices, type System } from '@switchcurve/model';
import { bestOf, isSettled } from './answers';
import { withShareOfTime } from './context';
import type { SolveStage } from './in-turn';
import { milp, run } from './runs';
import { STEERING } from './steering';

/**
 * The MILP with every decision fixed but those in doubt at the best prices so far. It looks for a
 * better schedule only: what it proves holds under its fixings alone.
 */
export const core: SolveStage = async (soFar, context) => {
  const { system, control, start } = context;
  const { incumbent, boundPrices, provisional } = soFar;
  const leastSeconds = STEERING.secondsPerDecision * system.units.length * system.periods;
  const isLate = control.shouldStop() || control.secondsLeft() < leastSeconds;
  if (!boundPrices || isLate || isSettled(soFar, control.gap)) return soFar;

  const fixings = fixedButInDoubt(system, boundPrices, incumbent?.commitment, start.fixings);
  if (!fixings) return soFar;
  const found = await run(milp(context, STEERING.coreNodes), {
    ...context,
    control: {
      ...withShareOfTime(control, STEERING.coreShareOfTime),
      gap: STEERING.coreShareOfGap * control.gap,
    },
    start: { fixings, incumbent: provisional ? undefined : incumbent },
  });
  const stages = found.incumbent
    ? [{ name: 'core', engine: 'milp', cost: found.incumbent.cost }]
    : [];
  return bestOf(soFar, { ...found, lowerBound: -Infinity, stages });
};

/**
 * A decision is in doubt where a unit's best path a little above or below the prices differs from
 * the schedule, and in the periods next to that. The margin narrows until few enough are.
 */
export function fixedButInDoubt(
  system: System,
  prices: Prices,
  schedule: Commitment | undefined,
  given: Fixings | undefined,
): Fixings | undefined {
  const { periods } = system;
  let fixings: Fixings | undefined;
  for (const margin of STEERING.coreMargins) {
    const [low, high] = [1 - margin, 1 + margin].map(
      (factor) => timetableAt(system, scaled(prices, factor), given)?.commitment,
    );
    if (!low || !high) return undefined;
    const agreed = schedule ?? high;
    const differs = (at: number): boolean => low[at] !== agreed[at] || high[at] !== agreed[at];
    let open = 0;
    fixings = Int8Array.from(agreed, (state, at) => {
      const [opens, closes] = [at % periods === 0, (at + 1) % periods === 0];
      const inDoubt = differs(at) || (!opens && differs(at - 1)) || (!closes && differs(at + 1));
      open += Number(inDoubt);
      return inDoubt ? (given?.[at] ?? FREE) : state;
    });
    if (open <= STEERING.mostInCore) break;
  }
  return fixings;
}

function scaled({ energy, reserves, buses, areas }: Prices, factor: number): Prices {
  const times = (series: readonly number[]): number[] => series.map((price) => factor * price);
  const local = (places: Prices['buses']): Prices['buses'] =>
    places?.map(({ name, energy: series }) => ({ name, energy: times(series) }));
  return { energy: times(energy), reserves, buses: local(buses), areas: local(areas) };
}
