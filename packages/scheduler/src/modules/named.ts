import type { Bounder, Dispatcher, Module } from '@switchcurve/model';
import type { Answer, SolveContext } from '../engines/context';
import type { BounderName, DispatcherName } from '../options';
import { joined } from '../words';
import { adaptBounder } from './adapters/adapt-bounder';
import {
  type AdaptedDispatcher,
  adaptDispatcherWith,
  onDemand,
  requireAdapter,
  takesWhole,
} from './adapters/adapt-dispatcher';
import { lackedBy } from './adapters/without-rules';
import { builtInBounder, builtInDispatcher, dispatcherOn } from './built-in';
import { guardBounder } from './guard-bounder';
import { guardDispatcher } from './guard-dispatcher';
import { type Meter, metered } from './meter';
import { checkModule } from './shapes';

export interface NamedDispatcher extends AdaptedDispatcher {
  readonly unadapted: Dispatcher;
  /** Whether its answer is proof about a commitment, as only a built-in one's is. */
  readonly isExact: boolean;
  /** Whether it has refused a commitment that the case allows. */
  hasRefused(): boolean;
}

export interface NamedBounder extends Bounder {
  /** Whether it is the user's own. */
  readonly isOwn: boolean;
}

/** The modules that the options name: metered, guarded if they are the user's own, and adapted. */
export interface NamedModules {
  readonly dispatcher: NamedDispatcher | undefined;
  readonly bounders: readonly NamedBounder[];
  /** The answer, with what the modules did and what that means for it. */
  account(answer: Answer): Answer;
}

const newMeter = (): Meter => ({ calls: 0, seconds: 0 });

export function namedModules(context: SolveContext): NamedModules {
  const { options, features, problem } = context;
  const meters = { dispatcher: newMeter(), bounder: newMeter() };
  const dispatcher =
    options.dispatcher === undefined
      ? undefined
      : namedDispatcher(options.dispatcher, meters.dispatcher, context);
  const listed = options.bounder === undefined ? [] : [options.bounder].flat();
  const anyIsOwn = listed.some((each) => typeof each !== 'string');
  // Beside a user's own bounders, the built-in ones are not counted.
  const bounders = listed.map((each) =>
    namedBounder(each, anyIsOwn && typeof each === 'string' ? newMeter() : meters.bounder, context),
  );

  const adapted = (role: string, module: Module, how: string): string[] => {
    const lacked = joined(lackedBy(module, features));
    return lacked ? [`the ${role} "${module.name}" does not handle ${lacked}, so ${how}`] : [];
  };
  function warningsOf({ name, unadapted, hasRefused }: NamedDispatcher, answer: Answer): string[] {
    const how = takesWhole(unadapted, problem)
      ? 'an adapter keeps those rules for it'
      : "an adapter offers it one period at a time, with each unit's limits narrowed around the engine's own dispatch. The prices are the engine's";
    const refusal = answer.incumbent
      ? 'refused schedules that the case allows; the bound does not know its rules, so the gap may be wider than the true one'
      : 'refused every schedule that it was offered, though the case has some';
    return [
      ...adapted('dispatcher', unadapted, how),
      ...(hasRefused() ? [`the dispatcher "${name}" ${refusal}`] : []),
    ];
  }

  return {
    dispatcher,
    bounders: bounders.map(({ isOwn, ...bounder }) => ({ ...adaptBounder(bounder), isOwn })),
    account(answer) {
      const byRole = (figure: keyof Meter): { dispatcher: number; bounder: number } => ({
        dispatcher: meters.dispatcher[figure],
        bounder: meters.bounder[figure],
      });
      const warnings = [
        ...(answer.warnings ?? []),
        ...(dispatcher ? warningsOf(dispatcher, answer) : []),
        ...bounders.flatMap((bounder) =>
          adapted('bounder', bounder, 'an adapter gives it a relaxed problem, with a weaker bound'),
        ),
      ];
      const boundRestsOn = bounders.flatMap(({ isOwn, name }) => (isOwn ? name : [])).join(', ');
      const modules = {
        ...answer.modules,
        ...(boundRestsOn && { boundRestsOn }),
        calls: byRole('calls'),
        seconds: byRole('seconds'),
      };
      return { ...answer, warnings, modules };
    },
  };
}

function namedDispatcher(
  named: Dispatcher | DispatcherName,
  meter: Meter,
  context: SolveContext,
): NamedDispatcher {
  const isOwn = typeof named !== 'string';
  if (isOwn) checkModule('dispatcher', named);
  const unadapted = isOwn
    ? guardDispatcher(metered(named, meter), context)
    : metered(builtInDispatcher(named, context), meter);
  requireAdapter(unadapted, context.problem);
  const builtInFor = dispatcherOn(context.platform);
  const adapted = adaptDispatcherWith(unadapted, builtInFor);
  let hasRefused = false;

  return {
    ...adapted,
    unadapted,
    isExact: !isOwn,
    hasRefused: () => hasRefused,
    async prepare(problem, control) {
      const dispatch = await adapted.prepare(problem, control);
      const secondOpinion = onDemand(builtInFor, problem, control);
      return async (commitment, known) => {
        const answer = await dispatch(commitment, known);
        if (answer !== 'infeasible' || hasRefused) return answer;
        hasRefused = (known ?? (await secondOpinion(commitment))) !== 'infeasible';
        return answer;
      };
    },
  };
}

function namedBounder(
  named: Bounder | BounderName,
  meter: Meter,
  context: SolveContext,
): NamedBounder {
  if (typeof named === 'string')
    return { ...metered(builtInBounder(named, context), meter), isOwn: false };
  checkModule('bounder', named);
  return { ...guardBounder(metered(named, meter), context), isOwn: true };
}
