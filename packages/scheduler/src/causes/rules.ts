import {
  compile,
  type Link,
  type Problem,
  ratesOf,
  type Unit,
  withTrajectoriesOpen,
} from '@switchcurve/model';
import { ampleMegawatts, omit, withBottomlessStorage, withoutRequirements } from './relaxations';

/** One kind of rule, which binds some named members: units, plants, lines and so on. */
export interface Family {
  readonly constraint: string;
  /** Goes before the members' names. */
  readonly words: string;
  members(problem: Problem): string[];
  /** The problem with the rule lifted from these members. */
  lift(problem: Problem, members: ReadonlySet<string>): Problem;
  unitsOf?(problem: Problem, member: string): readonly string[];
}

type Named = { readonly name: string };

const namesOf = (items: readonly Named[] = []): string[] => items.map(({ name }) => name);

const without = <Item extends Named>(
  items: readonly Item[] = [],
  names: ReadonlySet<string>,
): Item[] => items.filter(({ name }) => !names.has(name));

function unitRule(
  constraint: string,
  words: string,
  fields: (keyof Unit)[],
  prepare: (unit: Unit, problem: Problem) => Unit = (unit) => unit,
): Family {
  const has = (unit: Unit): boolean => fields.some((field) => (unit[field] ?? false) !== false);
  return {
    constraint,
    words,
    members: ({ units }) => namesOf(units.filter(has)),
    lift: (problem, names) => ({
      ...problem,
      units: problem.units.map((unit) =>
        names.has(unit.name) ? omit(prepare(unit, problem), ...fields) : unit,
      ),
    }),
    unitsOf: (_, name) => [name],
  };
}

/** A must-run unit is excused for its minimum down time after an outage, and must stay excused. */
function withMustRunSpeltOut(unit: Unit, { demand, periodMinutes }: Problem): Unit {
  if (!unit.mustRun) return unit;
  const [{ mustBeOn, outage }] = compile({ demand, periodMinutes, units: [unit] }).units;
  if (!outage.includes(1)) return unit;
  const status = Array.from(mustBeOn, (on, period) => unit.status?.[period] ?? (on ? true : null));
  return { ...omit(unit, 'mustRun'), status };
}

/**
 * Rules are lifted in this order. A conflict is sought from the last family to the first, so that
 * of several conflicts, the one with the plainest rules is left.
 */
export const FAMILIES: readonly Family[] = [
  unitRule('must-run', 'the must-run status of', ['mustRun']),
  unitRule('fixed-status', 'the fixed status or output of', ['status', 'fixedOutput']),
  unitRule('minimum-up', 'the minimum up time of', ['minUpHours']),
  unitRule('minimum-down', 'the minimum down time of', ['minDownHours'], withMustRunSpeltOut),
  unitRule('ramp', 'the ramp, start or stop limits of', [
    'rampUp',
    'rampDown',
    'startLimit',
    'stopLimit',
    'stopCeiling',
  ]),
  {
    constraint: 'trajectory',
    words: 'the start or stop trajectory of',
    members: ({ units }) =>
      namesOf(units.filter((unit) => unit.startTrajectory?.length || unit.stopTrajectory?.length)),
    lift(problem, names) {
      const units = problem.units.map((unit) =>
        names.has(unit.name) ? withMustRunSpeltOut(unit, problem) : unit,
      );
      return withTrajectoriesOpen({ ...problem, units }, names);
    },
    unitsOf: (_, name) => [name],
  },
  unitRule('start-limit', 'the most starts or stops of', ['maxStarts', 'maxStops']),
  {
    constraint: 'crew',
    words: 'the crew limit of plant',
    members: ({ plants }) =>
      namesOf(plants?.filter((plant) => plant.maxSimultaneousStarts !== undefined)),
    lift: (problem, names) => ({
      ...problem,
      plants: problem.plants?.map((plant) =>
        names.has(plant.name) ? { name: plant.name } : plant,
      ),
    }),
    unitsOf: ({ units }, name) => namesOf(units.filter(({ plant }) => plant === name)),
  },
  unitRule('energy-limit', 'the energy limit of', ['maxEnergy']),
  {
    constraint: 'energy-limit',
    words: 'the fuel or energy limit',
    members: ({ energyLimits }) => namesOf(energyLimits),
    lift: (problem, names) => ({ ...problem, energyLimits: without(problem.energyLimits, names) }),
    unitsOf: ({ energyLimits }, name) =>
      energyLimits?.find((limit) => limit.name === name)?.units ?? [],
  },
  {
    constraint: 'emission-cap',
    words: 'the cap on',
    members: ({ emissions }) => namesOf(emissions?.filter(({ max }) => max !== undefined)),
    lift: (problem, names) => ({ ...problem, emissions: without(problem.emissions, names) }),
    unitsOf: ({ units }, name) => namesOf(units.filter((unit) => ratesOf(unit, name))),
  },
  {
    constraint: 'storage',
    words: 'the level or mode limits of storage',
    members: ({ storage }) => namesOf(storage),
    lift: withBottomlessStorage,
  },
  {
    constraint: 'tie',
    words: 'the limit of tie',
    members: ({ ties }) => namesOf(ties),
    lift(problem, names) {
      const limit = ampleMegawatts(problem);
      const ties = problem.ties?.map((tie) =>
        names.has(tie.name) ? { ...tie, limit, reverseLimit: limit } : tie,
      );
      return { ...problem, ties };
    },
  },
  {
    constraint: 'link',
    words: 'the limits of link',
    members: ({ links }) => namesOf(links),
    lift(problem, names) {
      const limit = ampleMegawatts(problem);
      const widened = (link: Link): Link => ({
        ...link,
        limit,
        ...(link.minFlow !== undefined && { minFlow: 0 }),
        ...([link.reverseLimit].flat().some(Boolean) && { reverseLimit: limit }),
      });
      const links = problem.links?.map((link) => (names.has(link.name) ? widened(link) : link));
      return { ...problem, links };
    },
  },
  {
    constraint: 'interface',
    words: 'the limit of interface',
    members: ({ network }) => namesOf(network?.interfaces),
    lift: ({ network, ...rest }, names) => ({
      ...rest,
      network: network && { ...network, interfaces: without(network.interfaces, names) },
    }),
  },
  {
    constraint: 'line',
    words: 'the limit of line',
    members: ({ network }) =>
      namesOf(
        network?.lines.filter((line) => (line.limit ?? line.emergencyLimit ?? null) !== null),
      ),
    lift: ({ network, ...rest }, names) => ({
      ...rest,
      network: network && {
        ...network,
        lines: network.lines.map((line) =>
          names.has(line.name) ? omit(line, 'limit', 'emergencyLimit') : line,
        ),
      },
    }),
  },
  {
    constraint: 'contingency',
    words: 'security against contingency',
    members: ({ network }) => namesOf(network?.contingencies),
    lift: ({ network, ...rest }, names) => ({
      ...rest,
      network: network && { ...network, contingencies: without(network.contingencies, names) },
    }),
    unitsOf: ({ network }, name) =>
      network?.contingencies?.find((each) => each.name === name)?.units ?? [],
  },
  {
    constraint: 'reserve',
    words: 'the requirement for',
    members: ({ reserves }) => namesOf(reserves),
    lift: (problem, names) => ({
      ...problem,
      reserves: withoutRequirements(problem.reserves, ({ name }) => names.has(name)),
    }),
  },
];
