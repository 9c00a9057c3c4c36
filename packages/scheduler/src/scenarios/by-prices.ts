import { highsLinearSolver } from '@switchcurve/milp';
import { type Control, InputError, meanScenario } from '@switchcurve/model';
import { dcGrid } from '@switchcurve/network';
import { withShareOfTime } from '../engines/context';
import { tryForecast } from './by-forecast';
import { decisionsOf } from './context';
import { envelopeForecast } from './forecasts';
import { withPlainReserves } from './plain-reserves';
import { dispatchAll } from './serve';
import { offer, prove, type Step } from './standing';
import { SCENARIO_STEERING } from './steering';

const { fewDecisions, someDecisions, stubbornNodes, shareOfTime, shareBeforeEnvelope } =
  SCENARIO_STEERING;

/**
 * Decomposition, with prices for each scenario. If there is still no schedule after a while, it
 * waits in one of its pauses for the envelope's, and then goes on where it was. Reserves that it
 * cannot price are left out of its bound, though every schedule is dispatched with them.
 */
export const byPrices: Step = async (context, standing) => {
  const { problem, scenarios, options } = context;
  const decisions = decisionsOf(context);
  const isWhole = withPlainReserves(problem) === problem;
  const isFew = decisions <= fewDecisions;
  const share = isFew
    ? shareOfTime.decompositionOfFew
    : decisions <= someDecisions || !isWhole
      ? shareOfTime.decomposition
      : 1;
  const clock = withShareOfTime(context.control, share);
  const patience = withShareOfTime(clock, shareBeforeEnvelope);
  let mayWait = !standing.best;
  const control: Control = {
    ...clock,
    report(found) {
      mayWait &&= (found.cost ?? Infinity) === Infinity;
      if (found.lowerBound !== Infinity) clock.report(found);
    },
    pause() {
      if (!mayWait || !patience.shouldStop() || clock.shouldStop()) return clock.pause();
      mayWait = false;
      return tryForecast(envelopeForecast)(context, standing);
    },
  };

  const relaxed = scenarios.map((each) => ({ ...each, problem: withPlainReserves(each.problem) }));
  const outcome = await context.platform.decomposeScenarios(relaxed, control, {
    grid: dcGrid,
    threads: options.threads,
    linearSolver: highsLinearSolver(),
    forecast: withPlainReserves(meanScenario(problem)),
    maxNodes: isFew ? stubbornNodes : undefined,
    async serve(commitments) {
      const served = await dispatchAll(context, commitments);
      return served.map((each) => (each === 'infeasible' ? undefined : each));
    },
  });
  if (!outcome) {
    if (options.engine !== 'decomposition') return;
    throw new InputError(
      'the engine "decomposition" does not handle the size or the features of these scenarios; choose another engine',
    );
  }
  standing.isDecomposed = isWhole;
  standing.stages.push(
    ...(outcome.stages ?? []).map((stage) => ({ ...stage, engine: 'decomposition' })),
  );
  offer(context, standing, outcome.incumbents);
  prove(standing, outcome.lowerBound);
};
