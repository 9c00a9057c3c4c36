import type { Bound, Bounder, BoundFunction, Fixings, Problem } from '@switchcurve/model';
import { createControl, FREE } from '@switchcurve/model';
import { fail } from './conformance-error';
import { ask, checkNumbers, checkPriceShape } from './shapes';
import { type CheckOptions, type Exceeds, runTrials } from './trials';
import { decisionsText, short, type Witness, witnesses, witnessText } from './witness';

const SHARE_ROUNDING = 1e-6;
const FLIPS_PER_BOUND = 4;

interface Trial {
  readonly problem: Problem;
  readonly bound: BoundFunction;
  readonly exceeds: Exceeds;
  witnessFor(fixings: Fixings): Witness | undefined;
}

/**
 * Resolves if a bounder's claims are true on generated problems with the features that it
 * declares, and otherwise rejects with a `ConformanceError` that shows a small one. A weak bound
 * passes: it makes a search slow, but never wrong.
 */
export function checkBounder(bounder: Bounder, options: CheckOptions = {}): Promise<void> {
  return runTrials('bounder', bounder, options, async (problem, exceeds) => {
    const bound = await bounder.prepare(problem, createControl());
    const trial = { problem, bound, exceeds, witnessFor: witnesses(problem) };
    const free = new Int8Array(problem.units.length * problem.demand.length).fill(FREE);
    const best = trial.witnessFor(free);
    await checkBound(trial, free, best);

    const leaf = Int8Array.from(best?.commitment ?? free.map(() => 1));
    const half = leaf.map((state, index) => (index % 2 ? state : FREE));
    const against = [0, leaf.length - 1].map((index) => free.with(index, 1 - leaf[index]));
    for (const fixings of against) await checkBound(trial, fixings, trial.witnessFor(fixings));
    // A search jumps about its tree, so nothing of one call may linger in the next.
    for (const fixings of [leaf, half]) await checkBound(trial, fixings, best);
    if (best) await checkBound(trial, free, best, best.cost - Math.abs(best.cost) / 100);
  });
}

async function checkBound(
  trial: Trial,
  fixings: Fixings,
  best: Witness | undefined,
  cutoff?: number,
): Promise<void> {
  const answer = await ask((input) => trial.bound(input, cutoff), fixings);
  const withCutoff = cutoff === undefined ? '' : ` with a cutoff of ${short(cutoff)}`;
  const asked = `the fixings ${decisionsText(trial.problem, fixings)}${withCutoff}`;
  if (answer === 'infeasible') {
    if (best) fail(`called ${asked} infeasible, but ${witnessText(best)}`);
    return;
  }
  const { lowerBound } = answer;
  if (typeof lowerBound !== 'number' || Number.isNaN(lowerBound))
    fail(`returned ${lowerBound} as its lowerBound for ${asked}`);
  if (!best) return;
  if (trial.exceeds(lowerBound, best.cost))
    fail(`bounded ${asked} at ${short(lowerBound)}, but ${witnessText(best)}`);
  if (lowerBound >= (cutoff ?? Infinity)) return;

  checkShares(answer, fixings, asked);
  if (answer.prices) checkPriceShape(trial.problem, answer.prices);
  checkFlipCosts(trial, answer, fixings, asked);
}

function checkShares({ share }: Bound, fixings: Fixings, asked: string): void {
  checkNumbers(share, fixings.length, 'share');
  fixings.forEach((state, index) => {
    const [min, max] = state === FREE ? [0, 1] : [state, state];
    if (share[index] < min - SHARE_ROUNDING || share[index] > max + SHARE_ROUNDING)
      fail(`returned ${share[index]} in share[${index}] for ${asked}`);
  });
}

/** Tries the largest claims, which are those that a search acts on. */
function checkFlipCosts(trial: Trial, answer: Bound, fixings: Fixings, asked: string): void {
  const { lowerBound, share, flipCost } = answer;
  if (!flipCost) return;
  if (flipCost.length !== fixings.length || Array.from(flipCost).some(Number.isNaN))
    fail(`needs a number in flipCost for each of ${fixings.length} decisions, for ${asked}`);
  const claims = [...fixings.keys()]
    .filter((index) => fixings[index] === FREE && flipCost[index] > 0)
    .sort((one, other) => flipCost[other] - flipCost[one]);
  for (const index of claims.slice(0, FLIPS_PER_BOUND)) {
    const flipped = trial.witnessFor(fixings.with(index, 1 - Math.round(share[index])));
    if (!flipped || !trial.exceeds(lowerBound + flipCost[index], flipped.cost)) continue;
    const claim = `flipCost[${index}] = ${short(flipCost[index])} over a bound of ${short(lowerBound)}`;
    fail(`claimed ${claim} for ${asked}, but with that decision reversed ${witnessText(flipped)}`);
  }
}
