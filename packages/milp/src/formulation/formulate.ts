import type { Fixings, LinearBlock } from '@switchcurve/model';
import { emptyProgram, heading, type Program, type Variable, ZERO } from '../program/program';
import { FEW_BUSES, type Instance } from '../instance';
import { addBalance, type Balance, islandsOf, suppliesOf, type Supply } from './balance';
import { addBlock, type BlockVariables } from './blocks';
import { choicesOf } from './choices';
import { chordsOf } from './chords';
import { addGroupLimits, type PricedGroup } from './group-limits';
import { type LineLimits, lineLimitsOf } from './line-limits';
import { addMinimumTimes } from './minimum-times';
import { addOutputLimits } from './output-limits';
import { addRamps } from './ramps';
import { addReserves, type Reserves } from './reserve';
import { addRunningCosts, type CurveModels } from './running-costs';
import { isShedding, poolShedding } from './shedding';
import { addStartCosts } from './start-costs';
import { tangentsOf } from './tangents';
import { addRecovery, type RecoveryVariables, unitLossesOf } from './unit-contingencies';
import { addUnitVariables, type UnitVariables } from './unit-variables';

export interface Scope {
  /** A fixed decision gets no column, and a row that it leaves slack is never built. */
  readonly fixings?: Fixings;
  /** The other binaries that are 1, where those are fixed too. */
  readonly choices?: ReadonlySet<string>;
  /** The share by which quadratic costs may at first be understated, or `exact` for a dispatch. */
  readonly accuracy: number | 'exact';
  /** Whether to keep the program's headings. Default false. */
  readonly named?: boolean;
}

/** A problem as a program, with the way back from its variables to the problem's own terms. */
export interface Formulation extends CurveModels {
  readonly program: Program;
  readonly units: readonly UnitVariables[];
  readonly blocks: readonly BlockVariables[];
  /** By period. */
  readonly supplies: readonly (readonly Supply[])[];
  readonly balance: Balance;
  readonly reserves: Reserves;
  /** By group limit. */
  readonly groups: readonly (PricedGroup | undefined)[];
  readonly recoveries: readonly RecoveryVariables[];
  readonly lines: LineLimits;
}

/** The tight three-binary formulation of Knueven, Ostrowski and Watson (2020). */
export function formulate(instance: Instance, scope: Scope): Formulation {
  const { system, grid } = instance;
  const { periods, periodHours } = system;
  const { fixings, accuracy } = scope;
  const program = emptyProgram();
  if (scope.named) program.headings = [];
  const curves: CurveModels = {
    choices: choicesOf(program, scope.choices),
    tangents: tangentsOf(program, accuracy === 'exact' ? 0 : accuracy),
    chords: accuracy === 'exact' ? chordsOf(program) : undefined,
  };
  const losses = unitLossesOf(system, grid);

  const units = system.units.map((unit, index) => {
    const own = fixings?.subarray(index * periods, (index + 1) * periods);
    const holds = (way: 'up' | 'down'): boolean =>
      system.reserves.some(({ eligible, direction }) => eligible[index] && direction === way);
    const needs = { headroom: losses.length > 0 || holds('up'), footroom: holds('down') };
    heading(program, 'switch', unit.source.name);
    return addUnitVariables(program, unit, own, needs);
  });
  const fuel = units.map((variables, index) => {
    addUnitRules(program, variables, periodHours);
    return addRunningCosts(program, system, variables, index, curves);
  });
  const pooled: [LinearBlock, Variable[]][] = [];
  const blocks = system.blocks.map((block) => {
    if (!grid || system.nodes.length <= FEW_BUSES || !isShedding(block))
      return addBlock(program, system, block, curves.choices);
    const variables = new Array<Variable>(periods).fill(ZERO);
    pooled.push([block, variables]);
    return [variables];
  });
  const islands = islandsOf(system, grid);
  heading(program, 'shed');
  const shedding = poolShedding(program, system, islands, pooled);
  const supplies = suppliesOf(system, units, blocks);
  const withPools = supplies.map((each, period) =>
    each.concat(shedding.pools[period].map(({ nodes, variable }) => [nodes[0], [1, variable]])),
  );
  heading(program, 'balance');
  const balance = addBalance(program, system, islands, withPools);
  heading(program, 'reserve');
  const reserves = addReserves(program, system, units, blocks);
  const groups = addGroupLimits(program, system, units, fuel);
  heading(program, 'recovery');
  const recoveries = grid
    ? losses.map((loss) => addRecovery(program, system, grid, units, loss))
    : [];
  const lines = lineLimitsOf(program, instance, supplies, shedding, recoveries);
  heading(program, 'shed');
  lines.enforce();
  return {
    program,
    ...curves,
    units,
    blocks,
    supplies,
    balance,
    reserves,
    groups,
    recoveries,
    lines,
  };
}

function addUnitRules(program: Program, variables: UnitVariables, periodHours: number): void {
  const { name } = variables.unit.source;
  heading(program, 'minimum time', name);
  addMinimumTimes(program, variables);
  heading(program, 'start cost', name);
  addStartCosts(program, variables, periodHours);
  variables.on.forEach((on, period) => {
    if (on === ZERO) return;
    heading(program, 'output limit', name, period);
    addOutputLimits(program, variables, period);
    heading(program, 'ramp', name, period);
    addRamps(program, variables, period);
  });
}
