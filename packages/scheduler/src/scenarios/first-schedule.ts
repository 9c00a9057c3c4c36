import { forwardDispatcher, withBlocksAtRest } from '@switchcurve/dispatch';
import { compile, type Incumbent } from '@switchcurve/model';
import { dcGrid } from '@switchcurve/network';
import { draftOf } from '../engines/first-schedule/draft';
import { relieve } from '../engines/first-schedule/relieve';
import { withUpwardReserves } from '../engines/first-schedule/reserves';
import { accepted } from '../engines/first-schedule/stages';
import { STEERING } from '../engines/steering';
import { forecastContext } from './context';
import { envelopeForecast } from './forecasts';
import { allOf, dispatchAll } from './serve';
import { offer, type Step } from './standing';
import { SCENARIO_STEERING } from './steering';

/**
 * The envelope's first schedule, loaded period by period in every scenario, and mended wherever one
 * of them strains the units. It takes a small share of a solve. It may find none, which proves nothing.
 */
export const firstSchedule: Step = async (context, standing) => {
  const share = SCENARIO_STEERING.shareOfTime.firstSchedule;
  const envelope = forecastContext(context, envelopeForecast(context), share);
  const { timetable } = (await draftOf(envelope)) ?? {};
  if (!timetable) return;
  const { problem, scenarios } = context;
  const grid = problem.network && dcGrid(envelope.problem);
  const found: Incumbent[] = [];

  // A change for one scenario means that all the others must be loaded again.
  for (let at = 0, unchanged = 0, mendings = 0; unchanged < scenarios.length; ) {
    await context.control.pause();
    if (context.control.shouldStop()) return;
    const own = { problem: scenarios[at].problem, system: compile(scenarios[at].problem) };
    const load = forwardDispatcher(withUpwardReserves(withBlocksAtRest(own.system)), grid);
    const { strains, dispatch } = load(timetable.commitment);
    const firm = strains.filter(({ priced }) => !priced);
    if (firm.length > 0) {
      if (mendings === STEERING.reliefRounds || envelope.control.shouldStop()) return;
      const factor = STEERING.reliefGrowth ** mendings++;
      const asked = firm.map((each) => ({ ...each, megawatts: factor * each.megawatts }));
      if ((await relieve(envelope.system, timetable, asked)) === 0) return;
      unchanged = 0;
      continue;
    }
    const incumbent = accepted(own, timetable.commitment, dispatch());
    if (!incumbent) return;
    found[at] = incumbent;
    unchanged++;
    at = (at + 1) % scenarios.length;
  }
  offer(context, standing, found);
  standing.provisional = found;
};

/** Where the first schedule is still the best, it gets its cheapest outputs and its true prices. */
export const finalDispatch: Step = async (context, standing) => {
  const commitments = (standing.best ?? []).map(({ commitment }) => commitment);
  offer(context, standing, allOf(await dispatchAll(context, commitments)));
};
