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
import { withShareOfTime } from '../context';
import { heuristicDay, searchForAnyDay } from './across-periods';
import { type Parts, prepareHour } from './hour';
import { type HourlyResult, relaxAndRound, searchHours, totals } from './hourly';
import { columnOf } from './join';

/** Where periods are coupled, their own searches leave the rest of the time to the heuristic. */
const SHARE_FOR_HOURS = 0.3;
/** They need no proof either, and end with the round in which nodes times units passes this. */
const WORK_FOR_HOURS = 10_000;

/** A solve in progress. What it holds is true at any moment, so it can be cut short. */
interface Pipeline {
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
  const pipeline: Pipeline = {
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
    pipeline.incumbent = start.incumbent;
  }

  try {
    const phases = [relax, ...(parts.branching ? [search] : []), ...(coupled ? [joinHours] : [])];
    for (const phase of phases) if (pipeline.lowerBound < Infinity) await phase(pipeline);
  } catch (error) {
    if (!(error instanceof Interrupted)) throw error;
  }
  keepHourlySchedule(pipeline);
  return outcomeOf(pipeline);
}

/** A quick test that spares most uncoupled problems the full one. */
function looksBack({ source }: CompiledUnit): boolean {
  return Boolean(source.minUpHours || source.minDownHours || source.startCost || source.stopCost);
}

async function relax(pipeline: Pipeline): Promise<void> {
  const { system, parts, control, start, results } = pipeline;
  const free = new Int8Array(system.units.length).fill(FREE);
  for (const [period, problem] of splitPeriods(system).entries()) {
    await control.pause();
    if (control.shouldStop()) throw new Interrupted();
    const fixings = start.fixings ? new Int8Array(columnOf(start.fixings, system, period)) : free;
    results.push(await relaxAndRound(await prepareHour(problem, parts, control), fixings, control));
    if (results[period].lowerBound === Infinity) break;
  }
  const { cost, lowerBound } = takeStock(pipeline);
  pipeline.stages.push(stage('relaxation', { lowerBound }), stage('rounding', { cost }));
}

async function search(pipeline: Pipeline): Promise<void> {
  const { control, coupled, results } = pipeline;
  const clock = coupled ? { ...withShareOfTime(control, SHARE_FOR_HOURS), gap: 0 } : control;
  const enough = (nodes: number): boolean => {
    keepHourlySchedule(pipeline);
    return coupled
      ? nodes * pipeline.system.units.length > WORK_FOR_HOURS
      : isSettled(pipeline, control.gap);
  };
  await searchHours(results, clock, enough, () => takeStock(pipeline));
  pipeline.stages.push(stage('search', takeStock(pipeline)));
}

async function joinHours(pipeline: Pipeline): Promise<void> {
  const { system, results, parts, control, start } = pipeline;
  keep(pipeline, await heuristicDay(system, results, parts, control, start.fixings));
  const isRefused = results.some(({ finished, incumbent }) => finished && !incumbent);
  if (!pipeline.incumbent && !isRefused && parts.branching && !control.shouldStop()) {
    const outcome = await searchForAnyDay(system, results, parts, control, start.fixings);
    pipeline.lowerBound = Math.max(pipeline.lowerBound, outcome.lowerBound);
    keep(pipeline, outcome.incumbent);
  }
  const cost = pipeline.incumbent?.cost;
  pipeline.stages.push(stage('minimum-times', { cost, lowerBound: pipeline.lowerBound }));
}

/** The periods' bounds add up to a bound. Their schedules make one only if nothing joins them. */
function takeStock(pipeline: Pipeline): { cost: number; lowerBound: number } {
  const { cost, lowerBound } = totals(pipeline.results);
  pipeline.lowerBound = lowerBound;
  if (lowerBound < Infinity)
    pipeline.control.report({ lowerBound, cost: pipeline.coupled ? Infinity : cost });
  return { cost, lowerBound };
}

function keepHourlySchedule(pipeline: Pipeline): void {
  const hours = pipeline.results.flatMap(({ incumbent }) => incumbent ?? []);
  if (!pipeline.coupled && hours.length === pipeline.system.periods)
    keep(pipeline, joinIncumbents(hours));
}

function keep(pipeline: Pipeline, found: Incumbent | undefined): void {
  if (!found || (pipeline.incumbent && pipeline.incumbent.cost <= found.cost)) return;
  pipeline.incumbent = found;
  pipeline.control.report({ cost: found.cost });
}

function stage(name: string, figures: { cost?: number; lowerBound?: number }): Stage {
  const finite = Object.entries(figures).filter(([, figure]) => Number.isFinite(figure));
  return { name, ...Object.fromEntries(finite) };
}

function outcomeOf({ system, results, incumbent, lowerBound, stages }: Pipeline): Outcome {
  const prices = results.flatMap(({ boundPrices }) => boundPrices ?? []);
  return {
    incumbent,
    lowerBound: Math.min(lowerBound, incumbent?.cost ?? Infinity),
    boundPrices: prices.length === system.periods ? joinPeriods(prices) : undefined,
    stages,
  };
}
