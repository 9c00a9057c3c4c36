import { type Incumbent, InputError, Interrupted, type Modules } from '@switchcurve/model';
import { sumOf } from '../balance';
import { accepted } from '../engines/first-schedule/stages';
import { namedModules } from '../modules/named';
import { forecastContext, type ScenarioContext } from './context';

/** The schedules after a named dispatcher has had its turn, and what that did. */
export interface Redispatched {
  readonly incumbents: readonly Incumbent[];
  readonly modules: Partial<Modules>;
  readonly warnings: readonly string[];
}

/**
 * Checks that the options' dispatcher fits every scenario. Returns a function that gives it the
 * scenarios one at a time, each as a problem of its own, under the commitment that was found.
 */
export function namedDispatch(
  context: ScenarioContext,
): (found: readonly Incumbent[]) => Promise<Redispatched> {
  const { scenarios, options, control } = context;
  if (options.dispatcher === undefined)
    return async (incumbents) => ({ incumbents, modules: {}, warnings: [] });
  const parts = scenarios.flatMap(({ name, problem }) => {
    const own = forecastContext(context, problem, 1);
    const { dispatcher, account } = namedModules(own);
    return dispatcher ? { name, own, dispatcher, account } : [];
  });
  const who = `the dispatcher "${parts[0].dispatcher.name}"`;

  return async (found) => {
    const incumbents: Incumbent[] = [];
    try {
      for (const [at, { name, own, dispatcher }] of parts.entries()) {
        const { commitment, dispatch: known } = found[at];
        const dispatch = await (await dispatcher.prepare(own.problem, control))(commitment, known);
        const incumbent = dispatch !== 'infeasible' && accepted(own, commitment, dispatch);
        if (!incumbent) {
          throw new InputError(
            `${who} refused the shared commitment in scenario "${name}"; with scenarios, no other commitment is sought for it`,
          );
        }
        incumbents.push(incumbent);
      }
    } catch (error) {
      if (!(error instanceof Interrupted)) throw error;
      const warning = `the solve stopped before ${who} answered, so the outputs are the engine's own`;
      return { incumbents: found, modules: {}, warnings: [warning] };
    }
    const blank = { engine: '', dispatcher: '', bounder: '' };
    const accounts = parts.map(({ account }, at) =>
      account({ incumbent: incumbents[at], lowerBound: -Infinity, modules: blank }),
    );
    const total = (figure: 'calls' | 'seconds'): Modules['calls'] => ({
      dispatcher: sumOf(accounts, ({ modules }) => modules[figure]?.dispatcher ?? 0),
      bounder: 0,
    });
    return {
      incumbents,
      modules: {
        dispatcher: parts[0].dispatcher.name,
        calls: total('calls'),
        seconds: total('seconds'),
      },
      warnings: [...new Set(accounts.flatMap(({ warnings = [] }) => warnings))],
    };
  };
}
