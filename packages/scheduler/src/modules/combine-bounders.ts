import { type Bounder, type BoundFunction, FEATURES, InputError } from '@switchcurve/model';

/**
 * A bounder that gives the strongest of their answers. They are asked in order until one reaches
 * the cutoff, so put the quickest first. It handles what all of them do.
 */
export function combineBounders(bounders: readonly Bounder[]): Bounder {
  if (bounders.length === 0) throw new InputError('there are no bounders to combine');
  return {
    name: bounders.map(({ name }) => name).join(', '),
    features: FEATURES.filter((each) => bounders.every(({ features }) => features.includes(each))),
    async prepare(problem, control) {
      const prepared: BoundFunction[] = [];
      for (const bounder of bounders) prepared.push(await bounder.prepare(problem, control));
      return async (fixings, cutoff) => {
        let strongest = await prepared[0](fixings, cutoff);
        for (const boundOf of prepared.slice(1)) {
          if (strongest === 'infeasible' || strongest.lowerBound >= (cutoff ?? Infinity)) break;
          const bound = await boundOf(fixings, cutoff);
          if (bound === 'infeasible' || bound.lowerBound > strongest.lowerBound) strongest = bound;
        }
        return strongest;
      };
    },
  };
}
