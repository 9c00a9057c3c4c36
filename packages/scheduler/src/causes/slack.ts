import { compile, type Incumbent, type Located, type Problem, verify } from '@switchcurve/model';
import { sumOf } from '../balance';
import { toSchedule } from '../schedule';
import { exceeds } from '../tolerances';
import { ampleMegawatts } from './relaxations';

/** Against 1 in the last period. It keeps the reserve of earlier periods all but firm. */
const EARLIER_RESERVE_PRICE = 1e4;

/** The least by which the last period must miss, with every rule kept before it. */
export interface Miss {
  readonly kind: 'reserve' | 'unserved' | 'surplus';
  readonly megawatts: number;
  /** The reserve products, buses or areas. Empty for a system with one place. */
  readonly places: readonly string[];
}

/** Solves a costless problem with one kind of priced slack after another, until one is enough. */
export async function measureMiss(
  problem: Problem,
  kinds: readonly Miss['kind'][],
  findOptimum: (problem: Problem) => Promise<Incumbent | undefined>,
): Promise<Miss | undefined> {
  const last = problem.demand.length - 1;
  for (const kind of kinds) {
    const elastic = withSlack(problem, kind);
    const found = await findOptimum(elastic);
    if (!found) continue;
    const { shortfalls } = verify(elastic, toSchedule(elastic, found.commitment, found.dispatch));
    const reserves = shortfalls.filter((shortfall) => shortfall.kind === 'reserve');
    if (
      reserves.some(({ megawatts }) =>
        megawatts.some((short, period) => period < last && exceeds(short, 0)),
      )
    )
      continue;

    const { renewables = [], flexibleLoads = [] } = found.dispatch;
    const slack = {
      reserve: reserves.map(({ name, megawatts }) => [name, megawatts[last]] as const),
      unserved: renewables
        .slice(problem.renewables?.length)
        .map(({ name, output }) => [placeOf(name), output[last]] as const),
      surplus: flexibleLoads
        .slice(problem.flexibleLoads?.length)
        .map(({ name, served }) => [placeOf(name), served[last]] as const),
    }[kind];
    const used = slack.filter(([, megawatts]) => megawatts > 0);
    if (used.length === 0) continue;
    const places = kind === 'reserve' || slack.length > 1 ? used.map(([name]) => name) : [];
    return { kind, megawatts: sumOf(used, ([, megawatts]) => megawatts), places };
  }
  return undefined;
}

const SLACK_AT = 'slack at ';
const placeOf = (slackName: string): string => slackName.slice(SLACK_AT.length);

function withSlack(problem: Problem, kind: Miss['kind']): Problem {
  const { demand, reserves, renewables = [], flexibleLoads = [] } = problem;
  const last = demand.length - 1;
  const onlyLast = (value: number, earlier = 0): number[] =>
    demand.map((_, period) => (period === last ? value : earlier));
  const at = (place: string): Located & { name: string } => ({
    name: SLACK_AT + place,
    ...(problem.network ? { bus: place } : problem.areas?.length ? { area: place } : {}),
  });
  const { nodes } = compile(problem);
  const ample = onlyLast(ampleMegawatts(problem));
  const shortfallPrice = onlyLast(kind === 'reserve' ? 1 : 0, EARLIER_RESERVE_PRICE);
  const unserved = nodes.map(({ name, load }) => ({
    ...at(name),
    maxOutput: onlyLast(Math.max(0, load[last])),
    cost: 1,
  }));
  const surplus = nodes.map(({ name }) => ({ ...at(name), maxDemand: ample, value: -1 }));
  return {
    ...problem,
    reserves: reserves?.map((reserve) => ({ ...reserve, shortfallPrice })),
    ...(kind === 'unserved' && { renewables: [...renewables, ...unserved] }),
    ...(kind === 'surplus' && { flexibleLoads: [...flexibleLoads, ...surplus] }),
  };
}
