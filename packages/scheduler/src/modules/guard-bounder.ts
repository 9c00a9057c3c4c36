import {
  type Bound,
  type Bounder,
  compile,
  type Fixings,
  FREE,
  type Incumbent,
  type Problem,
} from '@switchcurve/model';
import type { SolveContext } from '../engines/context';
import { highestTrueBound } from '../tolerances';
import { figure, show } from '../words';
import { type Blame, blaming } from './module-error';
import { prepareModule } from './call-module';
import { readAnswer, readNumbers, readPrices } from './shapes';

/** How far outside 0 to 1 rounding may carry a share. */
const SHARE_ROUNDING = 1e-6;

/** A user's bounder, working on copies, whose answers are known to have the right shape. */
export function guardBounder(bounder: Bounder, context: SolveContext): Bounder {
  const { name, features } = bounder;
  const blame = blaming('bounder', name);
  return {
    name,
    features,
    async prepare(problem, given) {
      const bound = await prepareModule(bounder, problem, blame, { given, solve: context.control });
      return async (fixings, cutoff) => {
        const answer = await bound(fixings.slice(), cutoff);
        return answer === 'infeasible' ? answer : readBound(answer, fixings, problem, blame);
      };
    },
  };
}

/**
 * Holds each claim of a bounder against a witness: a good schedule that built-in modules found. A
 * search goes wrong only by pruning the optimum, so where the witness is optimal, no false claim
 * that matters gets through.
 */
export function crossExamined(
  bounder: Bounder,
  findWitness: (problem: Problem) => Promise<Incumbent | undefined>,
): Bounder {
  const { name, features } = bounder;
  return {
    name,
    features,
    async prepare(problem, control) {
      const bound = await bounder.prepare(problem, control);
      const witness = await findWitness(problem);
      if (!witness) return bound;
      const examine = examiner(witness, problem, blaming('bounder', name));
      return async (fixings, cutoff) => {
        const claim = await bound(fixings, cutoff);
        examine(claim, fixings);
        return claim;
      };
    },
  };
}

function examiner(
  witness: Incumbent,
  problem: Problem,
  blame: Blame,
): (claim: Bound | 'infeasible', fixings: Fixings) => void {
  const { commitment, cost } = witness;
  const highest = highestTrueBound(compile(problem), witness);
  const refuted = (claim: string): Error =>
    blame(`${claim}, but a schedule that keeps the same decisions costs ${figure(cost)}`);

  return (claim, fixings) => {
    if (fixings.some((fixed, index) => fixed !== FREE && fixed !== commitment[index])) return;
    if (claim === 'infeasible') throw refuted('claimed that there is no schedule');
    const { lowerBound, share, flipCost } = claim;
    if (lowerBound > highest) throw refuted(`gave a lower bound of ${figure(lowerBound)}`);
    if (!flipCost) return;
    commitment.forEach((on, index) => {
      const least = lowerBound + flipCost[index];
      if (on === Math.round(share[index]) || !(least > highest)) return;
      throw refuted(`gave a flipCost[${index}] that puts the cost at ${figure(least)} or more`);
    });
  };
}

function readBound(answer: unknown, fixings: Fixings, problem: Problem, blame: Blame): Bound {
  const { lowerBound, share, flipCost, prices } = readAnswer(answer, blame);
  if (typeof lowerBound !== 'number' || Number.isNaN(lowerBound)) {
    throw blame(`gave ${show(lowerBound)} as lowerBound`);
  }
  const isShare = (value: number): boolean => Math.abs(value - 0.5) <= 0.5 + SHARE_ROUNDING;
  const isNumber = (value: number): boolean => !Number.isNaN(value);
  const shares = readNumbers(share, 'share', fixings.length, blame, isShare);
  return {
    lowerBound,
    share: shares.map((value) => Math.min(1, Math.max(0, value))),
    ...(flipCost !== undefined && {
      flipCost: readNumbers(flipCost, 'flipCost', fixings.length, blame, isNumber),
    }),
    ...(prices !== undefined && { prices: readPrices(prices, problem, blame) }),
  };
}
