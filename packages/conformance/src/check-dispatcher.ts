import { keepsOnOffRules, scheduleCost } from '@switchcurve/cost-models';
import type { Commitment, Dispatch, Dispatcher, Problem, Schedule } from '@switchcurve/model';
import { compile, createControl, verify } from '@switchcurve/model';
import { checkMarginalPrices } from './check-prices';
import { fail } from './conformance-error';
import { ask, checkNumbers, checkPriceShape } from './shapes';
import { type CheckOptions, type Exceeds, runTrials } from './trials';
import { decisionsText, short, witnesses, witnessText } from './witness';

const COMMITMENTS_PER_PROBLEM = 6;

/**
 * Resolves if a dispatcher keeps its contract on generated problems with the features that it
 * declares, and otherwise rejects with a `ConformanceError` that shows a small one.
 */
export function checkDispatcher(dispatcher: Dispatcher, options: CheckOptions = {}): Promise<void> {
  return runTrials('dispatcher', dispatcher, options, async (problem, exceeds) => {
    const dispatch = await dispatcher.prepare(problem, createControl());
    const witnessFor = witnesses(problem);
    const answers: { commitment: Commitment; answer: Dispatch; cost: number }[] = [];

    for (const commitment of commitmentsToTry(problem, witnessFor()?.commitment)) {
      const [answer, witness] = [await ask(dispatch, commitment), witnessFor(commitment)];
      const asked = `the commitment ${decisionsText(problem, commitment)}`;
      if (answer === 'infeasible') {
        if (witness) fail(`called ${asked} infeasible, but ${witnessText(witness)}`);
        continue;
      }
      const cost = verifiedCost(problem, commitment, answer, exceeds);
      if (witness && exceeds(cost, witness.cost))
        fail(`dispatched ${asked} for ${short(cost)}, but ${witnessText(witness)}`);
      answers.push({ commitment, answer: { ...answer }, cost });
      if (answers.length === 1)
        checkMarginalPrices(problem, commitment, answer.prices, cost, exceeds);
    }

    // A search keeps its best dispatch while it asks for others.
    for (const { commitment, answer, cost } of answers) {
      if (verify(problem, scheduleOf(problem, commitment, answer)).cost !== cost)
        fail('overwrote an earlier answer in a later call');
    }
  });
}

/** The best commitment, all units on, all off, and then the best with one decision reversed. */
function commitmentsToTry(problem: Problem, best: Commitment | undefined): Commitment[] {
  const allOff = new Uint8Array(problem.units.length * problem.demand.length);
  const allOn = allOff.map(() => 1);
  const centre = best ?? allOn;
  const neighbours = Array.from(centre, (state, index) => centre.with(index, 1 - state));
  const system = compile(problem);
  const distinct = new Map(
    [centre, allOn, allOff, ...neighbours].map((each) => [each.join(), each]),
  );
  return [...distinct.values()]
    .filter((commitment) => keepsOnOffRules(system, commitment))
    .slice(0, COMMITMENTS_PER_PROBLEM);
}

function verifiedCost(
  problem: Problem,
  commitment: Commitment,
  answer: Dispatch,
  exceeds: Exceeds,
): number {
  checkNumbers(answer.output, commitment.length, 'output');
  checkPriceShape(problem, answer.prices);
  const asked = `dispatched the commitment ${decisionsText(problem, commitment)}`;
  const { cost, violations } = verify(problem, scheduleOf(problem, commitment, answer));
  if (violations.length > 0) fail(`${asked} so that ${violations[0].message}`);

  const claimed = scheduleCost(compile(problem), commitment, answer);
  if (Number.isNaN(claimed) || exceeds(claimed, cost) || exceeds(cost, claimed)) {
    const hint = "are its penalties right, and its lists in the problem's order?";
    fail(`${asked} for ${short(claimed)}, but verify finds ${short(cost)} (${hint})`);
  }
  return cost;
}

function scheduleOf(
  { units, demand }: Problem,
  commitment: Commitment,
  answer: Dispatch,
): Schedule {
  const row = (values: ArrayLike<number>, unit: number): number[] =>
    demand.map((_, period) => values[unit * demand.length + period]);
  return {
    ...answer,
    units: units.map(({ name }, unit) => ({
      name,
      on: row(commitment, unit),
      output: row(answer.output, unit),
    })),
  };
}
