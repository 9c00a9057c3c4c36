import type {
  Link,
  LinkSchedule,
  ResourceSchedule,
  Series,
  Storage,
  StorageSchedule,
} from '@switchcurve/model';
import { type Draft, supply } from './draft';
import { addBinary, at, atMost, between, type Term } from './program';

/** Adds every resource but the units. Returns their schedule, with a column in place of each figure. */
export function addResources(draft: Draft): ResourceSchedule {
  const { problem, program, periods, nodeOf, addSeries } = draft;
  const each = (value: (period: number) => number): number[] => periods.map(value);
  const { shedPrice } = problem;
  return {
    renewables: problem.renewables?.map((source) => {
      const { name, minOutput = 0, maxOutput, cost = 0, curtailmentCost = 0 } = source;
      for (const period of periods)
        program.fixedCost += draft.hours * at(curtailmentCost, period) * at(maxOutput, period);
      const price = each((period) => at(cost, period) - at(curtailmentCost, period));
      return { name, output: supply(nodeOf(source), 1, addSeries(minOutput, maxOutput, price)) };
    }),
    flexibleLoads: problem.flexibleLoads?.map((load) => {
      const served = addSeries(
        0,
        load.maxDemand,
        each((period) => -at(load.value, period)),
      );
      return { name: load.name, served: supply(nodeOf(load), -1, served) };
    }),
    markets: problem.markets?.map((market) => {
      const { name, price, maxSale = 0, maxPurchase = 0 } = market;
      const minus = (series: Series): number[] => each((period) => -at(series, period));
      const sold = addSeries(minus(maxPurchase), maxSale, minus(price));
      return { name, sold: supply(nodeOf(market), -1, sold) };
    }),
    storage: problem.storage?.map((store) => addStorage(draft, store)),
    ties: (problem.network ? undefined : problem.ties)?.map((tie) => {
      const flow = addSeries(
        each((period) => -at(tie.reverseLimit ?? tie.limit, period)),
        tie.limit,
      );
      supply(nodeOf({ area: tie.from }), -1, flow);
      return { name: tie.name, flow: supply(nodeOf({ area: tie.to }), 1, flow) };
    }),
    links: problem.links?.map((link) => addLink(draft, link)),
    shed: (shedPrice === undefined ? undefined : draft.nodes)?.map((node) => {
      const most = each((period) => Math.max(0, draft.load(node, period)));
      return { name: node.name, load: supply(node, 1, addSeries(0, most, shedPrice)) };
    }),
  };
}

function addLink({ nodeOf, addSeries }: Draft, link: Link): LinkSchedule {
  const { name, from, to, limit, minFlow, efficiency = 1, cost, outputs = [] } = link;
  const flow = addSeries(minFlow ?? 0, limit, cost);
  const runsBack = minFlow === undefined && outputs.length === 0;
  const reverseFlow = addSeries(0, runsBack ? (link.reverseLimit ?? limit) : 0, cost);
  const arrivals: (readonly [string, Series, number[]])[] = [
    [from, -1, flow],
    [to, efficiency, flow],
    [to, -1, reverseFlow],
    [from, efficiency, reverseFlow],
    ...outputs.map((output) => [output.to, output.efficiency, flow] as const),
  ];
  for (const [place, factor, columns] of arrivals)
    supply(nodeOf({ bus: place, area: place }), factor, columns);
  return { name, flow, reverseFlow };
}

function addStorage(draft: Draft, store: Storage): StorageSchedule {
  const { program, periods, hours, addSeries } = draft;
  const node = draft.nodeOf(store);
  const charge = supply(node, -1, addSeries(0, store.maxCharge, store.chargeCost));
  const discharge = supply(node, 1, addSeries(0, store.maxDischarge, store.dischargeCost));
  const level = addSeries(store.minLevel ?? 0, store.maxLevel);
  const spill = addSeries(0, store.inflow ?? 0, store.spillCost);
  const last = level[level.length - 1];
  program.columns[last].cost -= store.finalValue ?? 0;
  between(program, store.minFinalLevel ?? -Infinity, store.maxFinalLevel ?? Infinity, [1, last]);

  for (const period of periods) {
    const kept = (1 - at(store.lossPerHour ?? 0, period)) ** hours;
    const fromStart = period === 0 && !store.cyclic;
    const given =
      hours * at(store.inflow ?? 0, period) + (fromStart ? kept * (store.initialLevel ?? 0) : 0);
    between(
      program,
      given,
      given,
      [1, level[period]],
      [hours, spill[period]],
      [fromStart ? 0 : -kept, level[period - 1] ?? last],
      [-hours * at(store.chargeEfficiency ?? 1, period), charge[period]],
      [hours / at(store.dischargeEfficiency ?? 1, period), discharge[period]],
    );

    const { exclusive: rule } = store;
    const exclusive = typeof rule === 'object' ? rule[period] : rule;
    const mode = (rate: number, least: Series = 0): Term[] => {
      if (!exclusive && at(least, period) === 0) return [];
      const active = addBinary(program);
      atMost(program, 0, [1, rate], [-program.columns[rate].max, active]);
      atMost(program, 0, [-1, rate], [at(least, period), active]);
      return [[1, active]];
    };
    const modes = [
      mode(charge[period], store.minCharge),
      mode(discharge[period], store.minDischarge),
    ];
    if (exclusive) atMost(program, 1, ...modes.flat());
  }
  return { name: store.name, charge, discharge, level, spill };
}
