import type { Problem, Progress, Result, Solved } from '@switchcurve/model';
import {
  explain,
  type Explanation,
  reasonsFor,
  solve,
  withShortfallPrices,
} from '@switchcurve/scheduler';
import { expose } from 'comlink';
import type { Settings } from './state/settings';
import { readExample, readFiles, writeDownload } from './worker/files';
import { moduleNames, solveOptions } from './worker/modules';
import { sceneOf } from './worker/scene';
import { type StopFlag, watch } from './worker/stop-flag';

let solving: AbortController | undefined;

/** Everything that takes time, kept off the page's thread. */
const service = {
  moduleNames,
  readExample,
  readFiles,
  writeDownload,
  reasonsFor,
  sceneOf,
  withShortfallPrices,

  async solve(
    problem: Problem,
    settings: Settings,
    flag: StopFlag,
    onProgress: (progress: Progress) => void,
  ): Promise<Result> {
    solving = watch(flag);
    return solve(problem, {
      signal: solving.signal,
      onProgress,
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
