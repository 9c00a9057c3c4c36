import { equalIncrementalCost } from '@switchcurve/dispatch';
import {
  type Bound,
  type Bounder,
  type Dispatch,
  type Dispatcher,
  FEATURES,
  InputError,
  type Problem,
} from '@switchcurve/model';
import { highsBounder, highsDispatcher } from '@switchcurve/milp';
import { describe, expect, it } from 'vitest';
import {
  BOUNDERS,
  DISPATCHERS,
  ENGINES,
  ModuleError,
  solve,
  type SolveOptions,
} from '../src/index';
import { cheap, dear, solved, twoBuses, unit } from './fleet';

const hourly: Problem = { demand: [50, 150], units: [cheap({ noLoad: 20 }), dear({ noLoad: 30 })] };
const ramped: Problem = {
  ...hourly,
  units: [cheap({ noLoad: 20, rampUp: 30, startLimit: 10 }), dear({ noLoad: 30 })],
};
const PROBLEMS = [
  ['uncoupled', hourly, 4070],
  ['coupled', ramped, 4870],
] as const;

/** An outside module that alters what a built-in one answers. */
function dispatcher(alter: (dispatch: Dispatch) => unknown = (same) => same): Dispatcher {
  return {
    name: 'theirs',
    features: FEATURES,
    async prepare(problem, control) {
      const dispatch = await highsDispatcher().prepare(problem, control);
      return async (commitment) => {
        const answer = await dispatch(commitment);
        return (answer === 'infeasible' ? answer : alter(answer)) as Dispatch;
      };
    },
  };
}

function bounder(alter: (bound: Bound) => unknown = (same) => same): Bounder {
  return {
    name: 'theirs',
    features: FEATURES,
    async prepare(problem, control) {
      const bound = await highsBounder().prepare(problem, control);
      return async (fixings) => {
        const answer = await bound(fixings);
        return (answer === 'infeasible' ? answer : alter(answer)) as Bound;
      };
    },
  };
}

const fail = () => {
  throw new Error('out of cheese');
};

async function expectBlame(problem: Problem, options: SolveOptions, words: RegExp) {
  const error = await solve(problem, options).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(ModuleError);
  expect(error).toMatchObject({ module: 'theirs', message: expect.stringMatching(/"theirs"/) });
  expect(error.message).toMatch(words);
}

describe.each(PROBLEMS)('on an %s problem', (_, problem, optimum) => {
  const engines = ENGINES.filter((engine) => engine !== 'analytic' || problem === hourly);

  it.each(engines)('a user’s dispatcher sets the prices of the %s engine', async (engine) => {
    const marked = dispatcher((found) => ({
      ...found,
      prices: { energy: found.prices.energy.map(() => 77) },
    }));
    const result = await solved(problem, { engine, dispatcher: marked });
    expect(result).toMatchObject({
      status: 'optimal',
      cost: expect.closeTo(optimum),
      prices: { energy: [77, 77] },
    });
    expect(result.modules.dispatcher).toBe('theirs');
    expect(result.modules.boundRestsOn).toBeUndefined();
  });

  it.each(engines.filter((engine) => engine !== 'milp'))(
    'a user’s bounder proves the bound of the %s engine',
    async (engine) => {
      let calls = 0;
      const result = await solved(problem, {
        engine,
        bounder: bounder((bound) => (calls++, bound)),
      });
      expect(result).toMatchObject({ status: 'optimal', cost: expect.closeTo(optimum) });
      expect(result.modules).toMatchObject({ bounder: 'theirs', boundRestsOn: 'theirs' });
      expect(calls).toBeGreaterThan(0);
    },
  );

  it.each([
    ['a throw', fail, /failed: out of cheese/],
    ['no answer', () => undefined, /answered undefined/],
    [
      'a NaN',
      (found: Dispatch) => ({ ...found, output: Array.from(found.output, () => NaN) }),
      /NaN at output\[0\]/,
    ],
    ['too few outputs', (found: Dispatch) => ({ ...found, output: [1] }), /1 values as output/],
    ['no prices', ({ output }: Dispatch) => ({ output }), /as prices/],
    [
      'a dispatch short of the load',
      (found: Dispatch) => ({ ...found, output: Array.from(found.output, (mw) => 0.9 * mw) }),
      /verify rejects/,
    ],
  ])('names a dispatcher for %s', (_, alter, words) =>
    expectBlame(problem, { dispatcher: dispatcher(alter) }, words),
  );

  it.each([
    ['a throw', fail, /failed: out of cheese/],
    ['a NaN', (bound: Bound) => ({ ...bound, lowerBound: NaN }), /NaN as lowerBound/],
    [
      'a share over 1',
      (bound: Bound) => ({ ...bound, share: Array.from(bound.share, () => 2) }),
      /2 at share\[0\]/,
    ],
    [
      'a bound above a known schedule',
      (bound: Bound) => ({ ...bound, lowerBound: 1.05 * bound.lowerBound }),
      /lower bound of .* but a schedule/,
    ],
    [
      'a flip cost that rules out the optimum',
      ({ lowerBound, share }: Bound) => ({
        lowerBound,
        share: Array.from(share, () => 0),
        flipCost: Array.from(share, () => 1e9),
      }),
      /flipCost/,
    ],
    ['a false infeasible', () => 'infeasible', /claimed that there is no schedule/],
  ])('names a bounder for %s', (_, alter, words) =>
    expectBlame(problem, { bounder: bounder(alter) }, words),
  );

  it('does not take a dispatcher’s word for its penalties', async () => {
    const result = await solved(problem, {
      dispatcher: dispatcher((found) => ({ ...found, penalties: -1e6 })),
    });
    expect(result).toMatchObject({ status: 'optimal', lowerBound: expect.closeTo(optimum) });
  });

  it('keeps its own arrays from a module that writes on everything', async () => {
    const scribbler: Dispatcher = {
      ...dispatcher(),
      async prepare(given, control) {
        const dispatch = await dispatcher().prepare(structuredClone(given), control);
        (given.demand as number[]).fill(0);
        let last: Float64Array | undefined;
        return async (commitment) => {
          last?.fill(-1);
          const found = await dispatch(commitment.slice());
          commitment.fill(0);
          return found === 'infeasible'
            ? found
            : { ...found, output: (last = Float64Array.from(found.output)) };
        };
      },
    };
    expect((await solved(problem, { dispatcher: scribbler, bounder: bounder() })).cost).toBeCloseTo(
      optimum,
    );
    expect(problem.demand).toEqual([50, 150]);
  });
});

it.each(ENGINES)(
  'a valid but costly dispatcher never makes the %s engine claim a false optimum',
  async (engine) => {
    const problem = { demand: [100], units: [unit('A', 0, 80, 10), unit('B', 0, 80, 20)] };
    const even = dispatcher((found) => ({ ...found, output: [50, 50] }));
    const result = await solved(problem, { engine, dispatcher: even });
    expect(result).toMatchObject({ status: 'stopped', cost: 1500 });
    expect(result.lowerBound).toBeLessThanOrEqual(1200 + 1e-6);
  },
);

describe('a promise that never settles', () => {
  const silent = {
    name: 'theirs',
    features: FEATURES,
    prepare: () => () => new Promise<never>(() => {}),
  };

  it.concurrent.each(['dispatcher', 'bounder'])('ends at the time limit, naming the %s', (role) =>
    expectBlame(hourly, { [role]: silent, timeLimitSeconds: 1 }, /no answer within the time limit/),
  );

  it('ends with the engine’s own outputs when the solve is cancelled', async () => {
    const cancel = new AbortController();
    const prepare = () => (cancel.abort(), silent.prepare());
    const result = await solved(ramped, {
      dispatcher: { ...silent, prepare },
      signal: cancel.signal,
    });
    expect(result.modules.dispatcher).not.toBe('theirs');
    expect(result.warnings).toEqual([
      expect.stringMatching(/before the dispatcher "theirs" answered/),
    ]);
  });
});

it.each([
  [{ name: 'theirs', features: [] }, /no prepare function/],
  [{ name: 'theirs', prepare: fail }, /no list of the features/],
  [{ name: 'theirs', features: ['rampz'], prepare: fail }, /unknown feature "rampz"/],
  [{ name: 'theirs', features: [], prepare: fail }, /out of cheese/],
  [{ name: 'theirs', features: [], prepare: () => 5 }, /5 from prepare/],
])('names a module of the wrong shape: %j', (module, words) =>
  expectBlame(hourly, { dispatcher: module as never }, words),
);

const networked: Problem = {
  ...hourly,
  units: [cheap({ bus: 'West' }), dear({ bus: 'East' })],
  network: twoBuses([50, 150], 60),
};

it.each([
  [{ dispatcher: { ...equalIncrementalCost(), name: 'theirs' } }, networked, 'network'],
  [{ dispatcher: 'equal-incremental-cost' as const }, networked, 'network'],
  [{ engine: 'analytic' as const }, ramped, 'ramps'],
])('names the feature that no adapter brings to %j', async (options, problem, feature) => {
  const error = await solve(problem, options).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(InputError);
  expect(error.message).toContain(`does not handle ${feature}`);
});

describe.each(PROBLEMS)('what each module did on an %s problem', (_, problem) => {
  it('is its count of answers, and its time', async () => {
    const calls = { dispatcher: 0, bounder: 0 };
    const counting = <Role extends keyof typeof calls>(role: Role, module) => ({
      ...module,
      async prepare(...given) {
        const ask = await module.prepare(...given);
        return (...input) => (calls[role]++, ask(...input));
      },
    });
    const result = await solved(problem, {
      dispatcher: counting('dispatcher', dispatcher()),
      bounder: counting('bounder', bounder()),
    });
    expect(result.modules.calls).toEqual(calls);
    for (const role of ['dispatcher', 'bounder'] as const) {
      expect(calls[role]).toBeGreaterThan(0);
      expect(result.modules.seconds![role]).toBeGreaterThan(0);
      expect(result.modules.seconds![role]).toBeLessThan(result.seconds);
    }
  });
});

it.each(DISPATCHERS.flatMap((each) => BOUNDERS.map((other) => [each, other] as const)))(
  'the built-in %s and %s work together by name',
  async (dispatcher, bounder) => {
    const result = await solved(hourly, { dispatcher, bounder });
    expect(result).toMatchObject({ status: 'optimal', cost: expect.closeTo(4070) });
    expect(result.modules).toMatchObject({ engine: 'analytic', dispatcher, bounder });
  },
);
