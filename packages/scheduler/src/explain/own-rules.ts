import { valueAt } from '@switchcurve/model';
import { fixedOff, fixedOn } from '../causes/reach';
import { sumOf } from '../balance';
import { exceeds } from '../tolerances';
import { count, megawatts } from '../words';
import { type Reasoner, wasOn } from './situation';

/** A rule that leaves no choice, whatever the rest of the schedule is. */
export const fixed: Reasoner = ({ system, labels, unit, period, on, run }) => {
  const { available = 0, minOutput, fixedOutput, startTrajectory = [] } = unit.source;
  const when = labels.during(period);
  switch (on ? fixedOn(unit, period) : fixedOff(unit, period)) {
    case 'must-run':
      return {
        kind: 'must-run',
        text: `It is a must-run unit, and gives ${megawatts(run.output[period])} ${when}.`,
      };
    case 'fixed-status': {
      const output = fixedOutput?.[period];
      const what = output
        ? `output is fixed at ${megawatts(output)}`
        : `status is fixed ${on ? 'on' : 'off'}`;
      return { kind: 'fixed-status', text: `Its ${what} ${when}.` };
    }
    case 'outage': {
      const left = valueAt(available, period);
      const under =
        left > 0 ? `, under its minimum of ${megawatts(valueAt(minOutput, period))}` : '';
      return {
        kind: 'outage',
        text: `It is on outage ${when}: ${megawatts(left)} is available${under}.`,
      };
    }
    case 'trajectory': {
      const takes = count(startTrajectory.length * system.periodHours, 'hour');
      const since = unit.outage.subarray(0, period).includes(1)
        ? 'its outage'
        : 'the horizon began';
      const text =
        unit.source.initialStartPeriods && period <= (unit.trajectory?.startsAt ?? 0)
          ? `Its start trajectory of ${takes} was under way before ${labels.name(0)}, and ${on ? 'brings it on' : 'has not ended'} ${when}.`
          : `Its start trajectory takes ${takes}, and less time has passed since ${since}.`;
      return { kind: 'trajectory', text };
    }
    default:
      return undefined;
  }
};

/** Says why a unit that counts as off makes something. */
export const onTrajectory: Reasoner = ({ labels, unit, run, period, on, spell }) => {
  if (on || !unit.trajectory || !exceeds(run.output[period], 0)) return undefined;
  const start = spell.last + 1;
  const rises = run.on[start] === 1 && start - period <= (unit.source.startTrajectory?.length ?? 0);
  const where = rises ? `its way to a start ${labels.during(start)}` : 'its stop trajectory';
  return {
    kind: 'trajectory',
    text: `It counts as off, and gives ${megawatts(run.output[period])} on ${where}.`,
  };
};

export const minimumTime: Reasoner = ({ system, labels, unit, run, period, on, spell }) => {
  const carriedIn = wasOn(unit, run.on, spell.first) === on;
  const through = carriedIn
    ? unit.heldPeriods - 1
    : spell.first + (on ? unit.minUp : unit.minDown) - 1;
  if (period > through || (period === spell.first && !carriedIn)) return undefined;

  const [state, way, hours = 0] = on
    ? ['on', 'up', unit.source.minUpHours]
    : ['off', 'down', unit.source.minDownHours];
  const since = carriedIn
    ? `had been ${state} for ${count(unit.initialHours, 'hour')} before ${labels.name(0)}`
    : `${on ? 'started' : 'stopped'} ${labels.during(spell.first)}`;
  const until = labels.name(Math.min(through, spell.last, system.periods - 1));
  return {
    kind: on ? 'minimum-up' : 'minimum-down',
    text: `It ${since}, and its minimum ${way} time of ${count(hours, 'hour')} holds it ${state} through ${until}.`,
  };
};

export const ramp: Reasoner = ({ labels, unit, run, period, on }) => {
  const { startLimit, stopLimit } = unit;
  const say = (text: string): ReturnType<Reasoner> => ({ kind: 'ramp', text });
  if (!on) {
    const least = unit.minOutput[period];
    return !wasOn(unit, run.on, period) &&
      (period > 0 || unit.initiallyOn === false) &&
      exceeds(least, startLimit)
      ? say(
          `It cannot start: its start limit of ${megawatts(startLimit)} is under its minimum of ${megawatts(least)}.`,
        )
      : undefined;
  }
  const before =
    period > 0 ? run.on[period - 1] * run.output[period - 1] : (unit.initialOutput ?? 0);
  if (exceeds(before, stopLimit)) {
    return say(
      `It was at ${megawatts(before)} in the period before, and has to ramp down to ${megawatts(stopLimit)} before it can stop.`,
    );
  }
  const after = run.on[period + 1] ? run.output[period + 1] : 0;
  return exceeds(after, startLimit)
    ? say(
        `It has to be running already to reach ${megawatts(after)} ${labels.during(period + 1)}: a start gives at most ${megawatts(startLimit)}.`,
      )
    : undefined;
};

export const mostSwitches: Reasoner = ({ unit, run, period, on }) => {
  const reversed = run.on.with(period, on ? 0 : 1);
  const limits = [
    ['start', 1, unit.source.maxStarts],
    ['stop', 0, unit.source.maxStops],
  ] as const;
  for (const [event, into, most = Infinity] of limits) {
    const events = sumOf(reversed, (state, each) =>
      Number(state === into && Number(wasOn(unit, reversed, each)) !== into),
    );
    if (events <= most) continue;
    const text = `It may ${event} at most ${count(most, 'time')}, and being ${on ? 'off' : 'on'} in this period would take one ${event} more.`;
    return { kind: 'start-limit', text };
  }
  return undefined;
};
