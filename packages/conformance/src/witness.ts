import { type Commitment, type Problem, type Schedule, verify } from '@switchcurve/model';
import { cheapest } from './reference/cheapest';
import { dualSimplex } from './reference/dual-simplex';
import { formulate } from './reference/formulate';

/** A schedule that `verify` accepts. A module only ever fails on the evidence of one. */
export interface Witness {
  readonly cost: number;
  readonly schedule: Schedule;
  readonly commitment: Commitment;
}

/** Returns a function that seeks the cheapest schedule that keeps some fixings, or a commitment. */
export function witnesses(problem: Problem): (fixings?: ArrayLike<number>) => Witness | undefined {
  const formulation = formulate(problem);
  return (fixings) => {
    const found = cheapest(problem, formulation, dualSimplex(formulation.program), fixings);
    if (found === 'infeasible') return undefined;
    const { schedule } = found;
    const { cost, violations } = verify(problem, schedule);
    const commitment = Uint8Array.from(schedule.units.flatMap(({ on }) => on));
    return violations.length > 0 ? undefined : { cost, schedule, commitment };
  };
}

/** Such as `G1 [on, on], G2 [off, free]`, by period. */
export function decisionsText({ units, demand }: Problem, decisions: ArrayLike<number>): string {
  const marks = Array.from(decisions, (state) => (state < 0 ? 'free' : state ? 'on' : 'off'));
  const row = (unit: number): string =>
    marks.slice(unit * demand.length, (unit + 1) * demand.length).join(', ');
  return units.map(({ name }, unit) => `${name} [${row(unit)}]`).join(', ');
}

export function witnessText({ cost, schedule }: Witness): string {
  const outputs = schedule.units.map(
    ({ name, output }) => `${name} at ${output.map(short).join('/')}`,
  );
  return `a verified schedule costs ${short(cost)}, with ${outputs.join(', ')} MW`;
}

export function short(value: number): number {
  return Number(value.toFixed(4));
}
