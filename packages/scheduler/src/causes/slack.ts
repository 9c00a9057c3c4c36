import {
  compile,
  type Incumbent,
  type Located,
  type Outcome,
  type Problem,
  verify,
} from '@switchcurve/model';
import { sumOf } from '../balance';
import { isSettled } from '../engines/answers';
import { toSchedule } from '../schedule';
import { exceeds } from '../tolerances';
import { ampleMegawatts } from './relaxations';

/** A shortfall that is proved to within this share is exact. */
export const SHORTFALL_GAP = 1e-4;
/** Against 1 in the last period. It keeps the reserve of earlier periods all but firm. */
const EARLIER_RESERVE_PRICE = 1e4;

/** The least by which the last period must miss, with every rule kept before it. */
export interface Miss {
  readonly kind: 'reserve' | 'unserved' | 'surplus';
  readonly megawatts: number;
  /** False where time ran out, and `megawatts` is a floor on the miss. */
  readonly exact: boolean;
  /** The reserve products, buses or areas. Empty for a system with one place. */
  readonly places: readonly string[];
}

/** Solves a costless problem with one kind of priced slack after another, until one is enough. */
export async function measureMiss(
  problem: Problem,
  overReserve: boolean,
  solve: (problem: Problem) => Promise<Outcome>,
): Promise<Miss | undefined> {
  for (const kind of ['reserve', 'unserved', 'surplus'] as const) {
    if (kind === 'reserve' && !overReserve) continue;
    const elastic = withSlack(problem, kind);
    const outcome = await solve(elastic);
    const slack = outcome.incumbent ? slackUsed(elastic, kind, outcome.incumbent) : [];
    const used = slack.filter(({ megawatts }) => megawatts > 0);
    const exact = isSettled(outcome, SHORTFALL_GAP);
    const found = sumOf(used, ({ megawatts }) => megawatts);
    const megawatts = exact
      ? found
      : Math.min(found, outcome.lowerBound / compile(problem).periodHours);
    if (!(megawatts > 0)) continue;
    const places = kind === 'reserve' || slack.length > 1 ? used.map(({ name }) => name) : [];
    return { kind, megawatts, exact, places };
  }
  return undefined;
}

/** By place or product, in the last period. Empty where an earlier period fell short of reserve. */
function slackUsed(
  elastic: Problem,
  kind: Miss['kind'],
  { commitment, dispatch }: Incumbent,
): { name: string; megawatts: number }[] {
  const last = elastic.demand.length - 1;
  const { shortfalls } = verify(elastic, toSchedule(elastic, commitment, dispatch));
  const reserves = shortfalls.filter((shortfall) => shortfall.kind === 'reserve');
  const earlier = reserves.flatMap(({ megawatts }) => megawatts.slice(0, last));
  if (earlier.some((short) => exceeds(short, 0))) return [];
  if (kind === 'reserve')
    return reserves.map(({ name, megawatts }) => ({ name, megawatts: megawatts[last] }));

  // The slack comes last among the markets, with one for each place.
  const { nodes } = compile(elastic);
  return (dispatch.markets ?? [])
    .slice(-nodes.length)
    .map(({ sold }, node) => ({ name: nodes[node].name, megawatts: Math.abs(sold[last]) }));
}

function withSlack(problem: Problem, kind: Miss['kind']): Problem {
  const { demand, reserves, markets = [] } = problem;
  const last = demand.length - 1;
  const onlyLast = (value: number, earlier = 0): number[] =>
    demand.map((_, period) => (period === last ? value : earlier));
  const at = (place: string): Located & { name: string } => ({
    name: `slack at ${place}`,
    ...(problem.network ? { bus: place } : problem.areas?.length ? { area: place } : {}),
  });
  const { nodes } = compile(problem);
  const ample = onlyLast(ampleMegawatts(problem));
  const shortfallPrice = onlyLast(kind === 'reserve' ? 1 : 0, EARLIER_RESERVE_PRICE);
  const slack = nodes.map(({ name, load }) =>
    kind === 'unserved'
      ? { ...at(name), price: 1, maxPurchase: onlyLast(Math.max(0, load[last])) }
      : { ...at(name), price: -1, maxSale: ample },
  );
  return {
    ...problem,
    reserves: reserves?.map((reserve) => ({ ...reserve, shortfallPrice })),
    ...(kind !== 'reserve' && { markets: [...markets, ...slack] }),
  };
}
