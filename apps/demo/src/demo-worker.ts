import type { Problem, Progress, Result, Solved } from '@switchcurve/model';
import {
  explain,
  type Explanation,
  lineFlows,
  reasonsFor,
  solve,
  withShortfallPrices,
} from '@switchcurve/scheduler';
import { expose } from 'comlink';
import type { Settings } from './state/settings';
import { moduleNames, refusals, solveOptions } from './worker/modules';
import { sceneOf } from './worker/scene';
import { type StopFlag, watch } from './worker/stop-flag';

let solving: AbortController | undefined;

/** A function whose code loads when it is first called. */
function whenNeeded<Input extends unknown[], Output>(
  load: () => Promise<(...input: Input) => Output | Promise<Output>>,
): (...input: Input) => Promise<Output> {
  return async (...input) => (await load())(...input);
}

/** Everything that takes time, kept off the page's thread. */
const service = {
  lineFlows,
  moduleNames,
  refusals,
  readFiles: whenNeeded(async () => (await import('./worker/files')).readFiles),
  writeDownload: whenNeeded(async () => (await import('./worker/files')).writeDownload),
  layOutNetwork: whenNeeded(async () => (await import('./worker/map')).layOutNetwork),
  reasonsFor,
  sceneOf,
  withShortfallPrices,

  async solve(
    problem: Problem,
    settings: Settings,
    start: Solved | undefined,
    flag: StopFlag,
    onProgress: (progress: Progress) => void,
  ): Promise<Result> {
    solving = watch(flag);
    return solve(problem, {
      signal: solving.signal,
      onProgress,
      start,
      ...(await solveOptions(settings)),
    });
  },

  stop(): void {
    solving?.abort();
  },

  async explain(
    problem: Problem,
    result: Solved,
    at: { unit: string; period: number },
    settings: Settings,
  ): Promise<Explanation> {
    return explain(problem, result, at, await solveOptions(settings));
  },
};

export type Service = typeof service;

expose(service);
