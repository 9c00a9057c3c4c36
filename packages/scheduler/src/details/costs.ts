import { curveValue, runningCurve, switchingCost } from '@switchcurve/cost-models';
import type { Costs, Solved, System, Unit, UnitSchedule } from '@switchcurve/model';
import { sumOf } from '../balance';
import { hourlyCost, type Operation } from './operations';

/** The parts of a result's cost. `runs` are in the problem's order. */
export function costsOf(
  system: System,
  { cost, shortfalls }: Pick<Solved, 'cost' | 'shortfalls'>,
  runs: readonly UnitSchedule[],
  operations: readonly Operation[],
): Costs {
  const { problem, units, periodHours } = system;
  const runningCost = ({ cost: curves }: Unit, { on, output }: UnitSchedule): number =>
    periodHours *
    sumOf(on, (isOn, period) => isOn && curveValue(runningCurve(curves, period), output[period]));

  const parts: Record<string, number> = { running: 0, start: 0, stop: 0, emissions: 0 };
  units.forEach((unit, index) => {
    const [given, run] = [problem.units[index], runs[index]];
    const running = runningCost(given, run);
    const stops = sumOf(run.on, (isOn, period) =>
      Number(!isOn && Boolean(period > 0 ? run.on[period - 1] : unit.initiallyOn)),
    );
    parts.running += running;
    parts.stop += stops * (given.stopCost ?? 0);
    parts.start += switchingCost(unit, run.on, periodHours) - stops * (given.stopCost ?? 0);
    // A compiled unit's curve includes the price of what it emits.
    if (unit.source.cost !== given.cost) parts.emissions += runningCost(unit.source, run) - running;
  });
  for (const operation of operations) {
    const { list, shortfall } = operation.block;
    if (shortfall) continue;
    const hourly = sumOf(problem.demand, (_, period) => hourlyCost(operation, period));
    parts[list] = (parts[list] ?? 0) + periodHours * hourly;
  }
  if (shortfalls) parts.shortfalls = cost - sumOf(Object.values(parts), (part) => part);

  const { running, start, ...others } = parts;
  const used = Object.entries(others).filter(([, part]) => part !== 0);
  return { running, start, ...Object.fromEntries(used) };
}
