import type { Control, Module, Problem } from '@switchcurve/model';

/** What the modules in one role have done in a solve. */
export interface Meter {
  /** Answers given. */
  calls: number;
  /** Spent preparing and answering. */
  seconds: number;
}

interface Answering extends Module {
  prepare(problem: Problem, control: Control): unknown;
}

/** The same module, with its answers counted and timed. */
export function metered<Given extends Answering>(module: Given, meter: Meter): Given {
  async function timed(work: () => unknown): Promise<unknown> {
    const began = performance.now();
    try {
      return await work();
    } finally {
      meter.seconds += (performance.now() - began) / 1000;
    }
  }
  const counted: Answering = {
    name: module.name,
    features: [...module.features],
    async prepare(problem, control) {
      const ask = await timed(() => module.prepare(problem, control));
      // The guard says what is wrong with it.
      if (typeof ask !== 'function') return ask;
      return async (...input: unknown[]) => {
        const answer = await timed(() => ask(...input));
        meter.calls++;
        return answer;
      };
    },
  };
  return counted as Given;
}
