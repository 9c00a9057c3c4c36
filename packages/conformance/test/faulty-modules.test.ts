import {
  checkBounder,
  checkCostModel,
  checkDispatcher,
  ConformanceError,
} from '@switchcurve/conformance';
import { quadraticCost } from '@switchcurve/cost-models';
import type {
  Bound,
  Bounder,
  Control,
  CostModel,
  Dispatch,
  Dispatcher,
  Problem,
} from '@switchcurve/model';
import { validate } from '@switchcurve/model';
import { describe, expect, it } from 'vitest';
import { bisection, meritOrder } from './examples';

/** A sound module, with a change to each of its answers. */
function altered<Sound extends Dispatcher | Bounder>(
  sound: Sound,
  change: (answer: never, input: Int8Array) => unknown,
): Sound {
  return {
    ...sound,
    features: ['reserve'],
    async prepare(...args: Parameters<Dispatcher['prepare']>) {
      const call = await sound.prepare(...args);
      return async (input: never) => {
        const answer = await call(input);
        return answer === 'infeasible' ? answer : change(answer as never, input);
      };
    },
  };
}

/** A sound module that is shown a changed problem. */
function misled<Sound extends Dispatcher | Bounder>(
  sound: Sound,
  change: (problem: Problem) => object,
): Sound {
  const prepare = (problem: Problem, control: Control) =>
    sound.prepare({ ...problem, ...change(problem) }, control);
  return { ...sound, features: ['reserve'], prepare };
}

const sameCosts = ({ units }: Problem) => ({
  units: units.map((unit) => ({ ...unit, cost: units[0].cost })),
});
const buffer = new Float64Array(99);

describe('checkDispatcher', () => {
  // prettier-ignore
  it.each<[string, Dispatcher, RegExp]>([
    ['misses the load', altered(bisection, (answer: Dispatch) => ({ ...answer, output: Array.from(answer.output, (each) => 0.999 * each) })), /less than its load|outside its limits/],
    ['returns NaN', altered(bisection, (answer: Dispatch) => ({ ...answer, output: Array.from(answer.output).fill(NaN) })), /returned NaN in output\[0\]/],
    ['returns nothing', altered(bisection, () => undefined), /neither an answer nor 'infeasible'/],
    ['gives up', altered(bisection, () => 'infeasible'), /infeasible, but a verified schedule costs/],
    ['throws', altered(bisection, () => JSON.parse('')), /threw SyntaxError/],
    ['gives no prices', altered(bisection, ({ output }: Dispatch) => ({ output })), /no values for prices.energy/],
    ['gives wrong prices', altered(bisection, ({ output, prices }: Dispatch) => ({ output, prices: { energy: prices.energy.map((each) => 1.1 * each) } })), /priced energy at/],
    ['claims penalties', altered(bisection, (answer: Dispatch) => ({ ...answer, penalties: 5 })), /are its penalties right/],
    ['writes to its input', altered(bisection, (answer, input) => input.fill(0) && answer), /wrote to the array/],
    ['reuses its output array', altered(bisection, ({ output, prices }: Dispatch) => (buffer.set(output), { prices, output: buffer.subarray(0, output.length) })), /overwrote an earlier answer/],
    ['is feasible but not cheapest', misled(bisection, sameCosts), /but a verified schedule costs|priced energy at/],
    ['ignores reserve', misled(bisection, () => ({ reserves: [] })), /reserve "spinning" is [\d.]+ MW short/],
    ['claims ramps that it ignores', { ...bisection, features: ['ramps'] }, /over its limit of/],
    ['misspells a feature', { ...bisection, features: ['ramp' as never] }, /unknown feature, "ramp"/],
    ['is no module', undefined as never, /needs a name, a list of features and a prepare function/],
  ])('catches one that %s', async (_, dispatcher, message) => {
    await expect(checkDispatcher(dispatcher)).rejects.toThrow(message);
  });

  it('names the module, and prints a shrunk problem that can be pasted', async () => {
    const error = await checkDispatcher({ ...bisection, features: ['losses'] }).catch(
      (thrown) => thrown,
    );
    expect(error).toBeInstanceOf(ConformanceError);
    const [sentence, json] = error.message.split('\n\n');
    expect(sentence).toMatch(/^The dispatcher "bisection" /);
    expect(validate(JSON.parse(json)).problem).toEqual(error.problem);
    expect(error.problem.demand).toHaveLength(1);
  });
});

describe('checkBounder', () => {
  const changed = (change: (bound: Bound) => Partial<Bound>) =>
    altered(meritOrder, (bound: Bound) => ({ ...bound, ...change(bound) }));

  // prettier-ignore
  it.each<[string, Bounder, RegExp]>([
    ['is 0.01% too high', changed(({ lowerBound }) => ({ lowerBound: 1.0001 * lowerBound })), /bounded the fixings .* but a verified schedule costs/],
    ['takes costs to be positive', changed(() => ({ lowerBound: 0 })), /at 0, but a verified schedule costs -/],
    ['returns NaN', changed(() => ({ lowerBound: NaN })), /returned NaN as its lowerBound/],
    ['ignores the fixings in its shares', changed(({ share }) => ({ share: Array.from(share).fill(0.5) })), /returned 0.5 in share/],
    ['overstates the cost of a flip', changed(({ share }) => ({ flipCost: Array.from(share).fill(500) })), /claimed flipCost/],
    ['gives up', altered(meritOrder, () => 'infeasible'), /infeasible, but a verified schedule costs/],
    ['claims renewables that it ignores', { ...meritOrder, features: ['renewables'] }, /but a verified schedule costs/],
    ['sorts the units in place', misled(meritOrder, ({ units }) => (units as []).sort()), /threw TypeError/],
  ])('catches one that %s', async (_, bounder, message) => {
    await expect(checkBounder(bounder)).rejects.toThrow(message);
  });

  it('passes one that proves nothing', async () => {
    const weak = changed(() => ({ lowerBound: -Infinity }));
    await expect(checkBounder(weak, { problems: 10 })).resolves.toBeUndefined();
  });
});

describe('checkCostModel', () => {
  const sound = quadraticCost({ minOutput: 10, maxOutput: 100, linear: 10, quadratic: 0.1 });

  it.each<[string, Partial<CostModel>, RegExp]>([
    [
      'forgets the factor of 2',
      { bestOutput: (price) => sound.bestOutput(2 * price - 10) },
      /earns [\d.]+ more/,
    ],
    ['forgets its limits', { bestOutput: (price) => (price - 10) / 0.2 }, /outside its limits/],
    ['has a cost that is no number', { cost: (output) => Math.sqrt(50 - output) }, /costs NaN at/],
    ['has its limits reversed', { minOutput: 200 }, /has limits of 200 to 100 MW/],
  ])('catches one that %s', (_, fault, message) => {
    expect(() => checkCostModel({ ...sound, ...fault })).toThrow(message);
  });
});
