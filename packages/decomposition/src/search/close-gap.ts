import { env } from '../env';
import type { Row } from '../rows/row';
import { Branching } from './branching';
import { dive } from './dive';
import { neighbourhood } from './neighbourhoods';
import type { Search } from './search';
import { sharesOf } from './shares';
import { Tree } from './tree';

const CUT_ROUNDS = env('RC', 12);
/** Rounds of cuts end once they close less than this share of the gap that is left. */
const LEAST_CUT_GAIN = env('CG', 0.01);
const NEIGHBOURHOOD_NODES = env('NN', 20);
/** The work on neighbourhoods for each unit of work on the tree, while they pay. */
const NEIGHBOURHOOD_SHARE = env('NS', 1);

export async function roundOff(search: Search, floor: number): Promise<void> {
  const { relaxation, fixings, gap } = search;
  const tolerance = Math.max(env('TD', 0.3) * Math.min(gap, 0.002), 1e-5);
  const found = await dive(relaxation, fixings, {
    tolerance,
    floor,
    cutoff: search.cost,
    boldness: env('B', 0.33),
    patience: 20,
  });
  if (found) await search.offer(found.commitment);
}

/** Cuts, then a tree and small searches around the incumbent by turns. Returns the bound proved. */
export async function closeGap(
  search: Search,
  rootBound: number,
  rootCentres: ReadonlyMap<Row, number>,
  furtherNodes: number,
): Promise<number> {
  const { relaxation, control, cuts, counts, fixings } = search;
  const { periods } = relaxation.system;
  let bound = rootBound;
  const met = (): boolean => bound >= search.cutoff() && furtherNodes === 0;
  if (met()) return bound;

  relaxation.restrict(fixings);
  relaxation.returnTo(rootCentres);
  for (let round = 0; round < CUT_ROUNDS; round++) {
    const before = bound;
    const cutoff = search.cutoff(furtherNodes > 0 ? 0 : search.gap);
    const relaxed = await relaxation.solve({
      tolerance: Math.min(search.tolerance, env('CT', 1e-4)),
      floor: bound,
      cutoff,
    });
    bound = relaxed.bound;
    control.report({ lowerBound: bound });
    if (env('INC', 0)) console.log('  cuts', bound.toFixed(2), performance.now().toFixed(0));
    if (relaxed.cost === Infinity) break;
    if (
      round > 1 &&
      bound - before <
        LEAST_CUT_GAIN * (Math.min(search.cost, bound + 0.01 * Math.abs(bound)) - bound)
    )
      break;
    if (round + 1 === CUT_ROUNDS || cuts.separate() === 0) break;
  }
  if (met() || bound === Infinity || control.shouldStop()) return bound;
  const centres = relaxation.centres();
  const rootShares = sharesOf(relaxation.master.mix(), periods);
  (globalThis as { PHASE?: string }).PHASE = 'dive2';
  await roundOff(search, bound);

  const branching = new Branching();
  const tree = new Tree(search, branching, fixings, bound, centres);
  let credit = 0;
  let failures = 0;
  let turn = 0;
  let further = furtherNodes;
  while (!control.shouldStop()) {
    if (search.gap > 0 && tree.isDone(search.gap) && further > 0) search.gap = 0;
    if (tree.isDone(search.gap) || (search.gap < control.gap && further <= 0)) break;
    const work = relaxation.work;
    const { incumbent } = search;
    if (credit >= 0 && incumbent) {
      const near = new Tree(
        search,
        branching,
        neighbourhood(turn++, incumbent.commitment, rootShares, fixings, periods),
        bound,
        centres,
      );
      (globalThis as { PHASE?: string }).PHASE = 'lns' + ((turn - 1) % 8);
      const gap = search.gap * env('NG', 0.05);
      while (
        near.nodes < NEIGHBOURHOOD_NODES &&
        !near.isDone(gap) &&
        !tree.isDone(search.gap) &&
        !control.shouldStop()
      )
        await near.grow(gap);
      failures = search.incumbent === incumbent ? failures + 1 : 0;
      credit -= relaxation.work - work;
      if (search.gap < control.gap) further -= near.nodes;
    } else {
      (globalThis as { PHASE?: string }).PHASE = 'tree';
      await tree.grow(search.gap);
      credit += ((relaxation.work - work) * NEIGHBOURHOOD_SHARE) / (1 + failures / env('FA', 8));
      control.report({ lowerBound: Math.min(tree.bound, search.cost) });
      if (search.gap < control.gap) further--;
    }
    await control.pause();
  }
  if (env('INC', 0) || env('ST', 0))
    console.log(
      '  nodes',
      tree.nodes,
      'turns',
      turn,
      'rounds',
      relaxation.master.round,
      'pivots',
      relaxation.master.simplex.pivots,
    );
  counts.impose([]);
  return tree.bound;
}
