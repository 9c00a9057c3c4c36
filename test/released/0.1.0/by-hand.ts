// A program that type-checks against 0.1.0. It writes each kind of plug-in, and reads the compiled types.
import { branchAndBound } from '@switchcurve/branch-and-bound';
import { convexCosts, scheduleCost, startCostAfter } from '@switchcurve/cost-models';
import { decompositionEngine } from '@switchcurve/decomposition';
import {
  type Bounder,
  type BranchingRule,
  compile,
  createControl,
  type Dispatcher,
  type Engine,
  FREE,
  hasSchedule,
  namePrices,
  type Problem,
  splitPeriods,
  verify,
} from '@switchcurve/model';
import { dcGrid } from '@switchcurve/network';
import { explain, roll, settle, solve } from '@switchcurve/scheduler';

const problem: Problem = {
  demand: [50],
  units: [{ name: 'A', minOutput: 0, maxOutput: 90, cost: { kind: 'quadratic', noLoad: 1, linear: 2, quadratic: 0 } }],
};
const system = compile(problem);
export const read: (number | undefined)[] = [
  system.load[0],
  system.nodes[0].load[0],
  system.units[0].rampUp[0],
  system.reserves[0].requirement[0],
  system.renewables[0].max[0],
  system.flexibleLoads[0].price[0],
  system.storage[0].initialLevel,
  system.ties[0].limit[0],
  system.groupLimits[0].max,
  splitPeriods(system)[0].demand[0],
  convexCosts(system.units[0])[0].costs[0],
  startCostAfter(problem.units[0].startCost, 3),
  dcGrid(problem).overloads(new Float64Array(1), 0)[0].limit.shiftFactors[0],
];

const dispatcher: Dispatcher = {
  name: 'flat',
  features: ['reserve'],
  prepare: ({ demand }) => () => ({ output: demand, prices: namePrices(system, [[2]], []) }),
};
const bounder: Bounder = {
  name: 'nothing',
  features: [],
  prepare: () => (fixings) => ({ lowerBound: 0, share: fixings }),
};
const branchingRule: BranchingRule = (_, fixings) => fixings.indexOf(FREE);
const engines: Engine[] = [
  branchAndBound({ bounder, dispatcher, branchingRule }),
  decompositionEngine({ grid: dcGrid, hourly: dispatcher, maxNodes: 1 }),
  { name: 'idle', features: [], solve: async () => ({ lowerBound: -Infinity }) },
];
const { incumbent } = await engines[0].solve(problem, createControl({ gap: 0.01 }), { prices: { energy: [2] } });
if (incumbent) scheduleCost(system, incumbent.commitment, incumbent.dispatch).toFixed();

const result = await solve(problem, { dispatcher, bounder, startPrices: { energy: [2] } });
if (hasSchedule(result)) {
  verify(problem, result).violations.map(({ message }) => message.length);
  settle(problem, result);
  await explain(problem, result, { unit: 'A', period: 1 });
}
await roll(problem, { windowHours: 1, stepHours: 1 });
