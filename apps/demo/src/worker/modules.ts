import type { Bounder, Dispatcher, Problem } from '@switchcurve/model';
import {
  BOUNDERS,
  DISPATCHERS,
  ENGINES,
  refusalsFor,
  type SolveOptions,
} from '@switchcurve/scheduler';
import type { Settings } from '../state/settings';

/** The names that each picker offers. */
export interface ModuleNames {
  readonly engines: readonly string[];
  readonly dispatchers: readonly string[];
  readonly bounders: readonly string[];
}

type Loaders<T> = Record<string, () => Promise<T>>;

/** By their folders, as `examples/NAME`. */
function byFolder<T>(loaders: Loaders<T>): Map<string, () => Promise<T>> {
  return new Map(
    Object.entries(loaders).map(([path, load]) => [path.split('/').slice(-3, -1).join('/'), load]),
  );
}

const exampleDispatchers = byFolder(
  import.meta.glob<Dispatcher>('../../../../examples/*-dispatcher/index.mjs', {
    import: 'default',
  }),
);
const exampleBounders = byFolder(
  import.meta.glob<Bounder>('../../../../examples/*-bounder/index.mjs', { import: 'default' }),
);

export function moduleNames(): ModuleNames {
  return {
    engines: ENGINES,
    dispatchers: ['auto', ...DISPATCHERS, ...exampleDispatchers.keys()],
    bounders: ['auto', ...BOUNDERS, ...exampleBounders.keys()],
  };
}

export async function solveOptions(settings: Settings): Promise<SolveOptions> {
  const { engine, dispatcher, bounder, branching, gap, timeLimitSeconds } = settings;
  return {
    engine: ENGINES.find((name) => name === engine),
    dispatcher:
      (await exampleDispatchers.get(dispatcher)?.()) ??
      DISPATCHERS.find((name) => name === dispatcher),
    bounder: (await exampleBounders.get(bounder)?.()) ?? BOUNDERS.find((name) => name === bounder),
    branching: branching ? undefined : false,
    gap,
    timeLimitSeconds,
  };
}

/** Why the scheduler would refuse a change of one setting, by `KEY CHOICE`, such as `engine milp`. */
export async function refusals(problem: Problem, settings: Settings): Promise<Map<string, string>> {
  const { engines, dispatchers, bounders } = moduleNames();
  const choices = {
    engine: engines,
    dispatcher: dispatchers,
    bounder: bounders,
    branching: [true, false],
  };
  const refusalOf = refusalsFor(problem);
  const found = new Map<string, string>();
  // Where an edit has made the present settings unfit, one change may not be enough to mend them.
  if (refusalOf(await solveOptions(settings)) !== undefined) return found;
  for (const [key, values] of Object.entries(choices)) {
    for (const choice of values) {
      const refusal = refusalOf(await solveOptions({ ...settings, [key]: choice }));
      if (refusal !== undefined) found.set(`${key} ${choice}`, refusal);
    }
  }
  return found;
}
