import { scheduleCost } from '@switchcurve/cost-models';
import {
  type Awaitable,
  type Commitment,
  compile,
  type Control,
  type Dispatch,
  type Dispatcher,
  type DispatchFunction,
  type Feature,
  FEATURES,
  NETWORK_FEATURES,
  featuresOf,
  InputError,
  Interrupted,
  type Problem,
  type System,
  type Verdict,
  verify,
} from '@switchcurve/model';
import { toSchedule } from '../../schedule';
import { joined } from '../../words';
import { offerPeriod, type Reference } from './offer-period';
import { lackedBy, ON_OFF_RULES, withoutRules } from './without-rules';

/** Where it matters which place power comes from, a dispatcher that sees one bus has nothing to choose. */
const PLACES: readonly Feature[] = ['areas', ...NETWORK_FEATURES];
/** A period whose outputs break a rule is offered again with the next of these shares of its room. */
const FREEDOMS = [1, 1 / 4, 0];
/** MW by which a priced rule may fall further short than in the reference, from rounding. */
const SHORTFALL_ROUNDING = 1e-6;

/** Its function may be given a dispatch of the commitment that is already known, as the reference. */
export interface AdaptedDispatcher extends Dispatcher {
  prepare(
    problem: Problem,
    control: Control,
  ): Promise<(commitment: Commitment, known?: Dispatch) => Awaitable<Dispatch | 'infeasible'>>;
}

export function adaptDispatcherWith(
  dispatcher: Dispatcher,
  referenceFor: (problem: Problem) => Dispatcher,
): AdaptedDispatcher {
  return {
    name: dispatcher.name,
    features: FEATURES.filter(
      (feature) => !PLACES.includes(feature) || dispatcher.features.includes(feature),
    ),
    async prepare(problem, control) {
      const whole = withoutRules(problem, dispatcher, ON_OFF_RULES);
      if (whole) {
        const dispatch = await dispatcher.prepare(whole, control);
        return (commitment) => dispatch(commitment);
      }
      requireAdapter(dispatcher, problem);
      const system = compile(problem);
      const dispatchReference = onDemand(referenceFor, problem, control);
      return async (commitment, known) => {
        const reference = known ?? (await dispatchReference(commitment));
        if (reference === 'infeasible') return reference;
        return loadByPeriod({ dispatcher, system, control }, commitment, reference);
      };
    },
  };
}

/** A dispatcher that is chosen and prepared only once it is asked something. */
export function onDemand(
  dispatcherFor: (problem: Problem) => Dispatcher,
  problem: Problem,
  control: Control,
): DispatchFunction {
  let prepared: Awaitable<DispatchFunction> | undefined;
  return async (commitment) => {
    prepared ??= dispatcherFor(problem).prepare(problem, control);
    return (await prepared)(commitment);
  };
}

/** Whether the adapter gives this dispatcher the whole problem, and not one period at a time. */
export function takesWhole(dispatcher: Dispatcher, problem: Problem): boolean {
  return withoutRules(problem, dispatcher, ON_OFF_RULES) !== undefined;
}

/** Throws an `InputError`, which names the features, where no adapter can lift the dispatcher. */
export function requireAdapter(dispatcher: Dispatcher, problem: Problem): void {
  const features = featuresOf(problem);
  const places = features.filter((feature) => PLACES.includes(feature));
  if (places.length === 0 || takesWhole(dispatcher, problem)) return;
  const lackedPlaces = lackedBy(dispatcher, places);
  const lacked = lackedPlaces.length > 0 ? lackedPlaces : lackedBy(dispatcher, features);
  throw new InputError(
    `the dispatcher "${dispatcher.name}" does not handle ${joined(lacked)}, which this problem has, ` +
      'and no adapter works over a network or between areas',
  );
}

interface Loading {
  readonly dispatcher: Dispatcher;
  readonly system: System;
  readonly control: Control;
}

/**
 * The limits keep the ramps. Any other rule, such as a reserve, is left to `verify`: a period that
 * breaks one is offered again with less room, and with none it is the reference's.
 */
async function loadByPeriod(
  loading: Loading,
  commitment: Commitment,
  known: Dispatch,
): Promise<Dispatch | 'infeasible'> {
  const { system } = loading;
  const reference = { system, commitment, output: known.output };
  const output = Float64Array.from(known.output);
  const dispatch = { ...known, output, penalties: 0 };
  const verdictOn = (each: Dispatch): Verdict =>
    verify(system.problem, toSchedule(system.problem, commitment, each));
  let allowed: Verdict | undefined;

  const everyPeriod = [...system.load.keys()];
  const level = everyPeriod.map(() => 0);
  const canNarrow = (period: number): boolean => level[period] < FREEDOMS.length - 1;
  for (let periods = everyPeriod; ; periods.forEach((period) => level[period]++)) {
    for (const period of periods) {
      const loaded = await loadPeriod(loading, reference, period, FREEDOMS[level[period]]);
      if (loaded === 'infeasible') return loaded;
      loaded.forEach((megawatts, unit) => (output[unit * system.periods + period] = megawatts));
    }
    const verdict = verdictOn(dispatch);
    if (verdict.shortfalls.length > 0) allowed ??= verdictOn(known);
    const faulty = faultyPeriods(verdict, allowed);
    // A unit's headroom also depends on its output in the period before.
    periods = everyPeriod.filter((at) => canNarrow(at) && (faulty.has(at) || faulty.has(at + 1)));
    if (periods.length === 0 && faulty.size > 0) periods = everyPeriod.filter(canNarrow);
    if (periods.length > 0) continue;
    return { ...dispatch, penalties: verdict.cost - scheduleCost(system, commitment, dispatch) };
  }
}

async function loadPeriod(
  { dispatcher, system, control }: Loading,
  reference: Reference,
  period: number,
  freedom: number,
): Promise<number[] | 'infeasible'> {
  await control.pause();
  if (control.signal?.aborted) throw new Interrupted();
  const offer = offerPeriod(reference, dispatcher, period, freedom);
  const on = Uint8Array.from(
    offer.units,
    (_, unit) => reference.commitment[unit * system.periods + period],
  );
  const answer = await (await dispatcher.prepare(offer, control))(on.slice());
  if (answer === 'infeasible') return answer;
  return offer.units.map(({ minOutput, maxOutput }, unit) =>
    on[unit]
      ? Math.max(minOutput, Math.min(maxOutput, answer.output[unit]))
      : reference.output[unit * system.periods + period],
  );
}

/** Counted from 0, with −1 for a rule over the whole horizon. */
function faultyPeriods({ violations, shortfalls }: Verdict, allowed?: Verdict): Set<number> {
  const faulty = new Set(violations.map(({ period = 0 }) => period - 1));
  for (const { kind, name, megawatts } of shortfalls) {
    const before = allowed?.shortfalls.find((each) => each.kind === kind && each.name === name);
    megawatts.forEach((short, period) => {
      if (short > (before?.megawatts[period] ?? 0) + SHORTFALL_ROUNDING) faulty.add(period);
    });
  }
  return faulty;
}
