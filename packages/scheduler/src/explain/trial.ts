import { verify, type Violation } from '@switchcurve/model';
import { exceeds, moneyOver } from '../tolerances';
import { figure, joined, listed, megawatts, percent } from '../words';
import { type Alternative, alternativeTo } from './alternative';
import { blockName, isPath } from './reach';
import { rangeOf } from './ramp-range';
import type { Reason, Situation, Spell } from './situation';

/** What comes of one way to reverse a decision. Its `text` is the end of a sentence about that way. */
export interface Trial extends Reason {
  /** What it adds to the schedule's cost, by `verify`. Infinite where it breaks a rule. */
  readonly rise: number;
}

/** The kind of reason that each of `verify`'s rules makes. Any other is a matter of `redispatch`. */
const KINDS: Record<string, Reason['kind'] | undefined> = {
  reserve: 'reserve',
  line: 'line',
  tie: 'line',
  interface: 'line',
  contingency: 'line',
  recovery: 'contingency',
  crew: 'crew',
  'max-starts': 'start-limit',
  'max-stops': 'start-limit',
  'minimum-up': 'minimum-up',
  'minimum-down': 'minimum-down',
  energy: 'energy-limit',
  fuel: 'energy-limit',
  'emission-cap': 'emission-cap',
  'start-limit': 'ramp',
  'stop-limit': 'ramp',
  'ramp-up': 'ramp',
  'ramp-down': 'ramp',
  trajectory: 'trajectory',
};

/** Builds the schedule with a stretch reversed, and has `verify` cost it or find the rule that it breaks. */
export function trialOf(situation: Situation, stretch: Spell): Trial {
  const { system, result } = situation;
  const alternative = alternativeTo(situation, stretch);
  if (alternative.miss) return unbalanced(situation, alternative, alternative.miss);
  const { cost, violations, shortfalls } = verify(system.problem, alternative.schedule);
  const movers = whoMoves(situation, alternative);
  if (violations.length > 0) return broken(violations[0], movers);

  const lead = movers ? `${movers}, and ` : '';
  const rise = moneyOver(cost, result.cost) - moneyOver(result.cost, cost);
  if (rise > 0) {
    const isNew = shortfalls.filter(
      ({ kind, name }) => kind !== 'load' && !result.shortfalls?.some((old) => old.name === name),
    );
    const fines =
      isNew.length > 0
        ? `, with the penalty on ${listed(isNew.map(({ kind, name }) => `${kind} ${name}`))}`
        : '';
    return {
      kind: 'redispatch',
      rise,
      text: `${lead}the schedule would cost ${figure(rise)} more${fines}.`,
    };
  }
  const within =
    result.gap === null
      ? 'This schedule has no bound'
      : `That is within the gap of ${percent(result.gap)} at which the solve stopped`;
  const text =
    rise === 0
      ? `${lead}the schedule would cost the same. Either choice is as good.`
      : `${lead}the schedule would cost ${figure(-rise)} less. ${within}, and it is not the cheapest.`;
  return { kind: 'no-dearer', rise, text };
}

function broken({ constraint, message }: Violation, movers: string): Trial {
  const rounded = message
    .replace(/^reserve "reserve"/, 'the reserve')
    .replace(/\d+\.\d+(?= MW)/g, (digits) => figure(Number(digits)));
  const text = movers ? `${movers}, but then ${rounded}.` : `${rounded}.`;
  return { kind: KINDS[constraint] ?? 'redispatch', rise: Infinity, text };
}

/** Those that move the most, as a clause. Empty where nothing does. */
function whoMoves({ on }: Situation, { moved }: Alternative): string {
  const sign = on ? 1 : -1;
  const ranked = [...moved]
    .filter(([, energy]) => exceeds(sign * energy, 0))
    .sort(([, a], [, b]) => sign * (b - a));
  if (ranked.length === 0) return '';
  const names = listed(ranked.map(([name]) => name));
  const energy = `${figure(sign * ranked.reduce((sum, [, each]) => sum + each, 0))} MWh`;
  return on ? `${names} would make up ${energy}` : `it would take ${energy} from ${names}`;
}

/** Names what holds the others back: their ramps, their budgets, and the stores and paths that stay as they are. */
function unbalanced(
  situation: Situation,
  { schedule }: Alternative,
  miss: NonNullable<Alternative['miss']>,
): Trial {
  const { system, labels, zoneOf, index, unit: asked } = situation;
  const { period } = miss;
  const isShort = miss.megawatts > 0;
  const isNear = (node: number): boolean => zoneOf[node] === zoneOf[asked.node];
  const running = [...system.units.entries()].filter(
    ([each, { node }]) => each !== index && isNear(node) && schedule.units[each].on[period],
  );
  const stuck = running.filter(([each, { minOutput, maxOutput }]) => {
    const output = schedule.units[each].output[period];
    return isShort ? exceeds(maxOutput[period], output) : exceeds(output, minOutput[period]);
  });
  const isRamped = ([each, unit]: (typeof stuck)[number]): boolean => {
    const [least, most] = rangeOf(unit, schedule.units[each], period);
    return isShort ? exceeds(unit.maxOutput[period], most) : exceeds(least, unit.minOutput[period]);
  };
  const namesOf = (units: typeof stuck): string =>
    listed(units.map(([, { source }]) => source.name));
  const [ramped, rationed] = [stuck.filter(isRamped), stuck.filter((each) => !isRamped(each))];
  const held = system.blocks.filter(
    (block) =>
      (block.rows.length > 0 || isPath(block)) &&
      block.quantities.some(({ injections }) => injections.some(({ node }) => isNear(node))),
  );
  const causes: [Reason['kind'], string][] = [];
  if (held.length > 0)
    causes.push([
      held.every(isPath) ? 'line' : 'storage',
      `${listed(held.map(blockName))} used as scheduled`,
    ]);
  if (rationed.length > 0)
    causes.push(['energy-limit', `the limited energy of ${namesOf(rationed)} used as scheduled`]);
  if (ramped.length > 0)
    causes.push(['ramp', `${namesOf(ramped)} ramping from and to the scheduled outputs`]);

  const amount = megawatts(Math.abs(miss.megawatts));
  const given = causes.length > 0 ? `, with ${joined(causes.map(([, words]) => words))}` : '';
  const text = `what else is running would ${isShort ? `fall ${amount} short` : `leave ${amount} too much`} ${labels.during(period)}${given}.`;
  return {
    kind: causes[0]?.[0] ?? (isShort ? 'capacity' : 'minimum-output'),
    rise: Infinity,
    text,
  };
}
