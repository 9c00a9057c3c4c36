import { type Bounder, type Fixings, FREE } from '@switchcurve/model';
import { formulate } from './formulation/formulate';
import { featuresWith, giveUp } from './module';
import type { HighsOptions } from './options';
import { dualBound } from './program/dual-bound';
import type { Program, Variable } from './program/program';
import { readPrices } from './prices';
import { solveRelaxation } from './relaxation';
import { prepareInstance } from './instance';
import type { Basis, Solver } from './solver/request';

/** The share of a cost that the first tangents may miss. More are added where they matter. */
const FIRST_ACCURACY = 1e-3;

export function bounderOn(solver: Solver, options: HighsOptions): Bounder {
  return {
    name: 'highs',
    features: featuresWith(options),
    prepare(problem, control) {
      const instance = prepareInstance(problem, solver, options.grid);
      const formulation = formulate(instance, { accuracy: FIRST_ACCURACY });
      const on = formulation.units.flatMap((unit) => unit.on);
      let basis: Basis | undefined;

      return async (fixings) => {
        const restrict = (program: Program): Program => withFixings(program, on, fixings);
        const answer = await solveRelaxation(instance, formulation, control, { basis, restrict });
        if (answer.status !== 'solved') return giveUp(answer.status);
        basis = answer.basis;
        const { bound, reducedCosts } = dualBound(restrict(formulation.program), answer.duals);
        const share = Float64Array.from(on, (each) =>
          Math.max(0, Math.min(1, answer.values[each])),
        );
        const flipCost = share.map((value, index) => {
          const isOpen = fixings[index] === FREE && formulation.program.integer[on[index]] === 1;
          return isOpen ? Math.max(0, (Math.round(value) ? -1 : 1) * reducedCosts[on[index]]) : 0;
        });
        const prices = readPrices(instance.system, formulation, answer.duals);
        return { lowerBound: bound, share, flipCost, prices };
      };
    },
  };
}

function withFixings(program: Program, on: readonly Variable[], fixings: Fixings): Program {
  const restricted = { ...program, lower: program.lower.slice(), upper: program.upper.slice() };
  on.forEach((variable, index) => {
    const fixing = fixings[index];
    if (fixing === FREE) return;
    if (fixing < program.lower[variable] || fixing > program.upper[variable])
      restricted.infeasible = true;
    else restricted.lower[variable] = restricted.upper[variable] = fixing;
  });
  return restricted;
}
