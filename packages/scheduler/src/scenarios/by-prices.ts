import { decomposeScenarios } from '@switchcurve/decomposition';
import { highsLinearSolver } from '@switchcurve/milp';
import { type Control, InputError, meanScenario } from '@switchcurve/model';
import { dcGrid } from '@switchcurve/network';
import { withShareOfTime } from '../engines/context';
import { tryForecast } from './by-forecast';
import { decisionsOf } from './context';
import { envelopeForecast } from './forecasts';
import { dispatchAll } from './serve';
import { offer, prove, type Step } from './standing';
import { SCENARIO_STEERING } from './steering';

const { fewDecisions, someDecisions, stubbornNodes, shareOfTime, shareBeforeEnvelope } =
  SCENARIO_STEERING;

/**
 * Decomposition, with prices for each scenario. If there is still no schedule after a while, it
 * waits in one of its pauses for the envelope's, and then goes on where it was.
 */
export const byPrices: Step = async (context, standing) => {
  const { problem, scenarios, options } = context;
  const decisions = decisionsOf(context);
  const isFew = decisions <= fewDecisions;
  const share = isFew
    ? shareOfTime.decompositionOfFew
    : decisions <= someDecisions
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

  const outcome = await decomposeScenarios(scenarios, control, {
    grid: dcGrid,
    linearSolver: highsLinearSolver(),
    forecast: meanScenario(problem),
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
  standing.isDecomposed = true;
  standing.stages.push(
    ...(outcome.stages ?? []).map((stage) => ({ ...stage, engine: 'decomposition' })),
  );
  offer(context, standing, outcome.incumbents);
  prove(standing, outcome.lowerBound);
};
