import {
  compile,
  type CompiledUnit,
  type Control,
  couplesPeriods,
  FREE,
  type Incumbent,
  Interrupted,
  joinIncumbents,
  joinPeriods,
  type Outcome,
  type Problem,
  splitPeriods,
  type Stage,
  type System,
  type WarmStart,
} from '@switchcurve/model';
import { isSettled } from '../answers';
import { withShareOfTime } from '../job';
import { heuristicDay, searchForAnyDay } from './across-periods';
import { type Parts, prepareHour } from './hour';
import { type HourlyResult, relaxAndRound, searchHours, totals } from './hourly';
import { columnOf } from './join';

/** Where periods are coupled, their own searches leave the rest of the time to the heuristic. */
const SHARE_FOR_HOURS = 0.3;
/** They need no proof either, and end with the round in which nodes times units passes this. */
const WORK_FOR_HOURS = 10_000;

/** A solve in progress. What it holds is true at any moment, so it can be cut short. */
interface Run {
  readonly system: System;
  readonly parts: Parts;
  readonly control: Control;
  readonly start: WarmStart;
  readonly coupled: boolean;
  readonly results: HourlyResult[];
  readonly stages: Stage[];
  incumbent: Incumbent | undefined;
  lowerBound: number;
}

export async function solveByPeriod(
  problem: Problem,
  parts: Parts,
  control: Control,
  start: WarmStart,
): Promise<Outcome> {
  const system = compile(problem);
  const coupled = system.units.some(looksBack) && couplesPeriods(problem);
  const run: Run = {
    system,
    parts,
    control,
    start,
    coupled,
    results: [],
    stages: [],
    incumbent: undefined,
    lowerBound: -Infinity,
  };
  if (start.incumbent?.commitment.every((state, index) => start.fixings?.[index] !== 1 - state)) {
    run.incumbent = start.incumbent;
  }

  try {
    const phases = [relax, ...(parts.branching ? [search] : []), ...(coupled ? [joinHours] : [])];
    for (const phase of phases) if (run.lowerBound < Infinity) await phase(run);
  } catch (error) {
    if (!(error instanceof Interrupted)) throw error;
  }
  keepHourlySchedule(run);
  return outcomeOf(run);
}

/** A quick test that spares most uncoupled problems the full one. */
function looksBack({ source }: CompiledUnit): boolean {
  return Boolean(source.minUpHours || source.minDownHours || source.startCost || source.stopCost);
}

async function relax(run: Run): Promise<void> {
  const { system, parts, control, start, results } = run;
  const free = new Int8Array(system.units.length).fill(FREE);
  for (const [period, problem] of splitPeriods(system).entries()) {
    await control.pause();
    if (control.shouldStop()) throw new Interrupted();
    const fixings = start.fixings ? new Int8Array(columnOf(start.fixings, system, period)) : free;
    results.push(await relaxAndRound(await prepareHour(problem, parts, control), fixings, control));
    if (results[period].lowerBound === Infinity) break;
  }
  const { cost, lowerBound } = takeStock(run);
  run.stages.push(stage('relaxation', { lowerBound }), stage('rounding', { cost }));
}

async function search(run: Run): Promise<void> {
  const { control, coupled, results } = run;
  const clock = coupled ? { ...withShareOfTime(control, SHARE_FOR_HOURS), gap: 0 } : control;
  const enough = (nodes: number): boolean => {
    keepHourlySchedule(run);
    return coupled ? nodes * run.system.units.length > WORK_FOR_HOURS : isSettled(run, control.gap);
  };
  await searchHours(results, clock, enough, () => takeStock(run));
  run.stages.push(stage('search', takeStock(run)));
}

async function joinHours(run: Run): Promise<void> {
  const { system, results, parts, control, start } = run;
  keep(run, await heuristicDay(system, results, parts, control, start.fixings));
  if (!run.incumbent && parts.branching && !control.shouldStop()) {
    const outcome = await searchForAnyDay(system, results, parts, control, start.fixings);
    run.lowerBound = Math.max(run.lowerBound, outcome.lowerBound);
    keep(run, outcome.incumbent);
  }
  const cost = run.incumbent?.cost;
  run.stages.push(stage('minimum-times', { cost, lowerBound: run.lowerBound }));
}

/** The periods' bounds add up to a bound. Their schedules make one only if nothing joins them. */
function takeStock(run: Run): { cost: number; lowerBound: number } {
  const { cost, lowerBound } = totals(run.results);
  run.lowerBound = lowerBound;
  if (lowerBound < Infinity)
    run.control.report({ lowerBound, cost: run.coupled ? Infinity : cost });
  return { cost, lowerBound };
}

function keepHourlySchedule(run: Run): void {
  const hours = run.results.flatMap(({ incumbent }) => incumbent ?? []);
  if (!run.coupled && hours.length === run.system.periods) keep(run, joinIncumbents(hours));
}

function keep(run: Run, found: Incumbent | undefined): void {
  if (!found || (run.incumbent && run.incumbent.cost <= found.cost)) return;
  run.incumbent = found;
  run.control.report({ cost: found.cost });
}

function stage(name: string, figures: { cost?: number; lowerBound?: number }): Stage {
  const finite = Object.entries(figures).filter(([, figure]) => Number.isFinite(figure));
  return { name, ...Object.fromEntries(finite) };
}

function outcomeOf({ system, results, incumbent, lowerBound, stages }: Run): Outcome {
  const prices = results.flatMap(({ boundPrices }) => boundPrices ?? []);
  return {
    incumbent,
    lowerBound: Math.min(lowerBound, incumbent?.cost ?? Infinity),
    boundPrices: prices.length === system.periods ? joinPeriods(prices) : undefined,
    stages,
  };
}
