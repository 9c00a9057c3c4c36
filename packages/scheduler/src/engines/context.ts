import {
  type Bounder,
  compile,
  compiledOnce,
  type Control,
  couplesPeriods,
  createControl,
  type Feature,
  featuresOf,
  InputError,
  type Module,
  type Modules,
  type Outcome,
  type Problem,
  type System,
  type WarmStart,
} from '@switchcurve/model';
import type { SolveOptions } from '../options';
import type { Platform } from '../platform';
import { perLoad } from '../prices/losses';
import { startFrom } from '../start';
import { joined } from '../words';

export const DEFAULT_GAP = 0.001;
export const DEFAULT_TIME_LIMIT_SECONDS = 60;

/** One valid problem to solve, with everything that the choice of engines depends on. */
export interface SolveContext {
  readonly platform: Platform;
  readonly problem: Problem;
  readonly system: System;
  readonly features: readonly Feature[];
  readonly coupled: boolean;
  /** As the user gave them. Without `gap`, a little work goes on past `control.gap`. */
  readonly options: SolveOptions;
  readonly control: Control;
  /** Every engine that runs must be given its `fixings`. */
  readonly start: WarmStart;
  /** Asked at each node of decomposition's search, beside its own bound. */
  readonly nodeBounder?: Bounder;
}

/** An outcome, and the modules that it came from. */
export interface Answer extends Outcome {
  readonly modules: Modules;
  /** It is the first schedule's, whose outputs are not the cheapest and whose prices are rough. */
  readonly provisional?: boolean;
}

/** Starts the clock. */
export function createContext(
  platform: Platform,
  given: Problem,
  options: SolveOptions,
): SolveContext {
  const {
    timeLimitSeconds = DEFAULT_TIME_LIMIT_SECONDS,
    signal,
    onProgress,
    startPrices,
  } = options;
  const problem = compiledOnce(given);
  const features = featuresOf(problem);
  const coupled = couplesPeriods(problem, features);
  const gap = options.gap ?? (coupled ? DEFAULT_GAP : 0);
  return {
    platform,
    problem,
    control: createControl({ gap, timeLimitSeconds, signal, onProgress }),
    system: compile(problem),
    features,
    coupled,
    options,
    start: {
      ...(startPrices && { prices: perLoad(problem, startPrices) }),
      ...(options.start && startFrom(problem, options.start)),
    },
  };
}

/** Work on the side of a solve, with built-in modules: it shares the clock, and reports no progress. */
export function sideContext(
  context: SolveContext,
  problem: Problem,
  options: SolveOptions = {},
  shareOfTime = 1,
): SolveContext {
  const timeLimitSeconds = shareOfTime * context.control.secondsLeft();
  return createContext(context.platform, problem, {
    ...options,
    timeLimitSeconds,
    signal: context.control.signal,
  });
}

/** The same control, stopping once a share of the time left has gone. */
export function withShareOfTime(control: Control, share: number): Control {
  const clock = createControl({ timeLimitSeconds: share * control.secondsLeft() });
  return {
    ...control,
    secondsLeft: clock.secondsLeft,
    shouldStop: () => clock.shouldStop() || control.shouldStop(),
  };
}

export function handles(module: Module, { features }: SolveContext): boolean {
  return features.every((feature) => module.features.includes(feature));
}

/** Refuses a module that the user named, where the problem has a feature that it does not list. */
export function requireFeatures(role: string, module: Module, { features }: SolveContext): void {
  const missing = features.filter((feature) => !module.features.includes(feature));
  if (missing.length === 0) return;
  throw new InputError(
    `the ${role} "${module.name}" does not handle ${joined(missing)}, which this problem has`,
  );
}
