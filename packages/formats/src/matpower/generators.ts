import { convexCost, curveValue } from '@switchcurve/cost-models';
import type { Curve, FlexibleLoad, Renewable, Unit } from '@switchcurve/model';
import { defined, type Findings } from '../foreign/findings';
import { covering, measuredFrom, readCurve } from './costs';
import type { Buses } from './network';
import type { CaseTables, Entry } from './tables';

export interface Fleet {
  readonly units: Unit[];
  readonly flexibleLoads: FlexibleLoad[];
  /** The negative minimum of each generator whose output is counted from that minimum. */
  readonly offsets: Renewable[];
}

interface Setting {
  /** Whether units may start and stop. */
  readonly isDay: boolean;
  /** The most MW that all the buses take in any period. */
  readonly peakLoad: number;
}

export function readFleet(
  tables: CaseTables,
  buses: Buses,
  setting: Setting,
  findings: Findings,
): Fleet {
  checkCostRows(tables, findings);
  const running = tables.gen.filter(
    (gen) => gen.GEN_STATUS > 0 && buses.connect(gen.place, gen.GEN_BUS),
  );
  // Twice all that could ever be consumed stands in for an infinite capacity.
  const ample = 2 * running.reduce((sum, gen) => sum + Math.abs(gen.PMIN), setting.peakLoad);

  const fleet: Fleet = { units: [], flexibleLoads: [], offsets: [] };
  for (const gen of running) {
    const costs = tables.gencost[gen.row - 1];
    const curve = readCurve(costs, findings);
    const [min, max] = [gen.PMIN, gen.PMAX === Infinity ? ample : gen.PMAX];
    if (min > max) findings.fault(gen.place, `PMIN (${min}) is above PMAX (${max})`);
    if (gen.PMAX === Infinity) findings.warn(gen.place, `an infinite PMAX is read as ${ample} MW`);
    if (!curve || min > max) continue;

    const [name, bus] = [`G${gen.row}`, String(gen.GEN_BUS)];
    const unit = { name, bus, minOutput: min, maxOutput: max, cost: covering(curve, min, max) };
    if (min < 0) addConsumer(unit, gen.place, fleet, findings);
    else if (setting.isDay)
      fleet.units.push(defined({ ...unit, ...dayRules(gen, costs, findings) }));
    else fleet.units.push({ ...unit, mustRun: true });
  }
  return fleet;
}

function checkCostRows({ gen, gencost }: CaseTables, findings: Findings): void {
  if (gencost.length === gen.length) return;
  if (gencost.length === 2 * gen.length) {
    findings.warn(
      gencost[gen.length].place,
      'the costs of reactive power, from this row on, are ignored',
    );
  } else findings.fault('mpc.gencost', `has ${gencost.length} rows, but mpc.gen has ${gen.length}`);
  findings.stopOnFaults();
}

/** An hour's ramp is twice `RAMP_30`, as in MATPOWER's own scheduling tool. A ramp of 0 means none. */
function dayRules(gen: Entry<'gen'>, costs: Entry<'gencost'>, findings: Findings): Partial<Unit> {
  if (gen.RAMP_30 === 0 && (gen.RAMP_AGC !== 0 || gen.RAMP_10 !== 0)) {
    findings.warn(
      gen.place,
      'RAMP_AGC and RAMP_10 are ignored; only RAMP_30 limits a ramp between periods',
    );
  }
  const ramp = gen.RAMP_30 === 0 || gen.RAMP_30 === Infinity ? undefined : 2 * gen.RAMP_30;
  return {
    startCost: costs.STARTUP || undefined,
    stopCost: costs.SHUTDOWN || undefined,
    rampUp: ramp,
    rampDown: ramp,
  };
}

type Generator = Unit & {
  readonly minOutput: number;
  readonly maxOutput: number;
  readonly cost: Curve;
};

/** A generator with a negative minimum. It is never switched off. */
function addConsumer(generator: Generator, place: string, fleet: Fleet, findings: Findings): void {
  const { name, bus, minOutput: min, maxOutput: max, cost } = generator;
  const bids = max === 0 ? bidsOf(cost, min) : undefined;
  if (bids) {
    bids.forEach((bid, block) =>
      fleet.flexibleLoads.push({
        name: bids.length > 1 ? `${name}/${block + 1}` : name,
        bus,
        ...bid,
      }),
    );
    return;
  }
  findings.warn(
    place,
    'PMIN is negative, so the unit always runs, and its output is counted from PMIN; the renewable of the same name holds PMIN',
  );
  const shifted = { minOutput: 0, maxOutput: max - min, cost: measuredFrom(cost, min) };
  fleet.units.push({ name, bus, ...shifted, mustRun: true });
  fleet.offsets.push({ name, bus, minOutput: min, maxOutput: min });
}

/** A dispatchable load's blocks, dearest first, if its cost is convex straight pieces that end at zero. */
function bidsOf(
  curve: Curve,
  min: number,
): Pick<FlexibleLoad, 'maxDemand' | 'value'>[] | undefined {
  const { outputs, costs, quadratic } = convexCost(curve, min, 0);
  const corners =
    curve.kind === 'piecewise' ? curve.points.filter(([mw]) => mw > min && mw < 0) : [];
  if (quadratic !== 0 || curveValue(curve, 0) !== 0 || outputs.length !== corners.length + 2)
    return undefined;
  return outputs
    .slice(1)
    .map((output, piece) => {
      const maxDemand = output - outputs[piece];
      return { maxDemand, value: (costs[piece + 1] - costs[piece]) / maxDemand };
    })
    .reverse();
}
