import { meanScenario } from '@switchcurve/model';
import { ROUGH } from '../engines/first-schedule/stages';
import { asOneForecast, perfectForesight, tryForecast } from './by-forecast';
import { byPrices } from './by-prices';
import { core, extensiveForm } from './by-program';
import { decisionsOf, type ScenarioContext } from './context';
import { finalDispatch, firstSchedule } from './first-schedule';
import { envelopeForecast } from './forecasts';
import { isSettled, type Standing, type Step } from './standing';
import { SCENARIO_STEERING } from './steering';

/** The stages of a solve with scenarios, in order. A stage is skipped once the gap is met. */
export async function searchScenarios(context: ScenarioContext): Promise<Standing> {
  const { control, options } = context;
  const standing: Standing = {
    cost: Infinity,
    lowerBound: -Infinity,
    commitments: [],
    stages: [],
    warnings: new Set(),
  };
  const take = async (name: string, step: Step): Promise<void> => {
    const before = standing.stages.length;
    await step(context, standing);
    const { cost, lowerBound, stages } = standing;
    if (lowerBound < Infinity) control.report({ cost, lowerBound: Math.min(cost, lowerBound) });
    if (stages.length > before || (name === 'prices' && !standing.isDecomposed)) return;
    stages.push({
      name,
      ...(Number.isFinite(cost) && { cost }),
      ...(Number.isFinite(lowerBound) && { lowerBound }),
    });
  };
  const always = (): boolean => true;
  const { engine = 'auto' } = options;
  const isTiny = decisionsOf(context) <= SCENARIO_STEERING.veryFewDecisions;
  const priced = (): boolean => engine === 'decomposition' || (engine === 'auto' && !isTiny);
  const unpriced = (): boolean => !standing.isDecomposed && !isTiny;
  const isLarge = decisionsOf(context) > SCENARIO_STEERING.fewDecisions;
  const isRough = (): boolean =>
    standing.best !== undefined && standing.best === standing.provisional;

  // prettier-ignore
  const steps: [name: string, applies: () => boolean, Step][] = areAlike(context)
    ? [['one forecast', always, asOneForecast]]
    : [
        ['first schedule',    always,                          firstSchedule],
        ['prices',            priced,                          byPrices],
        ['envelope',          unpriced,                        tryForecast(envelopeForecast)],
        ['mean forecast',     unpriced,                        tryForecast(({ problem }) => meanScenario(problem))],
        ['perfect foresight', unpriced,                        perfectForesight],
        ['core',              () => unpriced() && isLarge,     core],
        ['extensive form',    always,                          extensiveForm],
      ];
  for (const [name, applies, step] of steps) {
    if (control.shouldStop() || isSettled(context, standing)) break;
    if (applies()) await take(name, step);
  }
  // A gap of 100% asks for any schedule, at once.
  if (isRough() && control.gap < 1 && !control.shouldStop()) await take('dispatch', finalDispatch);
  if (isRough()) standing.warnings.add(ROUGH);
  return standing;
}

function areAlike({ scenarios: [first, ...others] }: ScenarioContext): boolean {
  const text = JSON.stringify(first.problem);
  return others.every(({ problem }) => JSON.stringify(problem) === text);
}
