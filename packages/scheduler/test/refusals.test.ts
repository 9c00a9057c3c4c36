import { expect, it } from 'vitest';
import { ENGINES, refusalsFor, solve } from '../src';

it('foretells exactly what solve refuses, in the same words', async () => {
  const cost = { kind: 'quadratic', noLoad: 1, linear: 1, quadratic: 0 } as const;
  const problem = {
    demand: [5, 6],
    units: [{ name: 'A', minOutput: 1, maxOutput: 9, rampUp: 2, cost }],
  };
  const refusalOf = refusalsFor(problem);
  const choices = ENGINES.flatMap((engine) => [
    { engine },
    { engine, branching: false },
    { engine, bounder: 'decomposition' as const },
  ]);
  const refused = [];
  for (const options of choices) {
    refused.push(
      await solve(problem, options).then(
        () => undefined,
        ({ message }) => message,
      ),
    );
  }
  expect(choices.map(refusalOf)).toEqual(refused);
  expect(new Set(refused.map((each) => typeof each))).toEqual(new Set(['string', 'undefined']));
});
