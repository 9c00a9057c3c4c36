import { Tree } from '@switchcurve/branch-and-bound';
import {
  type Control,
  type Fixings,
  type Incumbent,
  OPTIMAL_GAP,
  type Outcome,
  relativeGap,
  type System,
} from '@switchcurve/model';
import { leaps, reversals, switchesFirst } from './alternatives';
import type { Conflict } from './conflicts';

/** Until one schedule is accepted, each solve stops at this gap. */
const ROUGH_GAP = 0.01;
/** A dispatch this much dearer than the engine's is the same one, to the solvers' tolerances. */
const SAME_COST = 1e-5;
/** A node is a whole solve, so the search leaves a child as soon as another node looks better. */
const PLUNGE = 1e-9;
/** Solves that no conflict points to get this much work, in solves times decisions cubed. */
const BLIND_WORK = 5_000_000;
/** They get at least this many, whatever the size, while a refusal is unexplained. */
const FEWEST_BLIND_SOLVES = 20;

export interface AcceptanceModules {
  /** The engines' answer under some fixings, by the rules of the case alone. Default gap: the solve's. */
  solve(fixings: Fixings, gap?: number): Promise<Outcome>;
  /** The schedule as the dispatcher loads it, or `undefined` where it refuses. */
  load(schedule: Incumbent): Promise<Incumbent | undefined>;
  conflictsIn(refused: Incumbent): Promise<Conflict[]>;
}

interface Node {
  readonly fixings: Fixings;
  readonly depth: number;
  /** The cost of the engines' best schedule for its parent. It steers, and proves nothing. */
  readonly lowerBound: number;
  /** The engines' schedule, where it is known already. */
  readonly found?: Incumbent;
}

/** What is left of a node once its conflict is kept: schedules that are probably refused too. */
interface Remainder {
  readonly untried: Iterator<Fixings, unknown>;
  readonly lowerBound: number;
}

/**
 * The search for the cheapest schedule that a dispatcher accepts. An engine knows only the case, so
 * its schedule is put to the dispatcher, and after a refusal it solves again with one of the
 * decisions at fault fixed the other way. The remainders cover every other commitment, so on a
 * small problem the search is exact, whatever the dispatcher's rules.
 */
export class AcceptanceSearch {
  best: Incumbent | undefined;
  private readonly remainders: Remainder[] = [];
  private readonly solved = new Set<string>();
  private solves = 0;
  private isUnexplained = false;

  constructor(
    private readonly system: System,
    private readonly modules: AcceptanceModules,
    private readonly control: Control,
  ) {}

  /** Asks the dispatcher about a schedule, and keeps it if it is the best. */
  async offer(schedule: Incumbent): Promise<Incumbent | undefined> {
    const loaded = await this.modules.load(schedule);
    if (loaded && loaded.cost < (this.best?.cost ?? Infinity)) {
      this.best = loaded;
      this.control.report({ cost: loaded.cost });
    }
    return loaded;
  }

  /** Goes on from the engines' schedule for these fixings, until nothing much cheaper seems left. */
  async run(fixings: Fixings, found: Incumbent): Promise<void> {
    await this.search({ fixings, found, depth: 0, lowerBound: -Infinity }, () => true);

    const pointed = this.solves;
    const mayGuess = (): boolean => {
      const fewest = this.isUnexplained || !this.best ? FEWEST_BLIND_SOLVES : 0;
      return this.solves - pointed < Math.max(fewest, Math.floor(BLIND_WORK / fixings.length ** 3));
    };
    while (this.remainders.length > 0 && mayGuess() && !this.control.shouldStop()) {
      const [{ untried, lowerBound }] = this.remainders.sort((a, b) => a.lowerBound - b.lowerBound);
      const { value, done } = untried.next();
      if (done || lowerBound >= this.cutoff()) this.remainders.shift();
      else await this.search({ fixings: value, depth: 0, lowerBound }, mayGuess);
    }
  }

  private async search(root: Node, mayGoOn: () => boolean): Promise<void> {
    const tree = new Tree(root, {
      expand: async (node) => ({ children: await this.expand(node) }),
      cutoff: () => this.cutoff(),
      plunge: PLUNGE,
      nodeBytes: root.fixings.length,
    });
    do await tree.grow();
    while (!tree.isDone && mayGoOn() && !this.control.shouldStop());
  }

  private async expand(node: Node): Promise<Node[]> {
    const key = node.fixings.join('');
    if (this.solved.has(key)) return [];
    this.solved.add(key);
    if (node.found) return this.visit(node, node.found, node.found.cost);

    this.solves++;
    const isRough = !this.best && this.control.gap < ROUGH_GAP;
    const { incumbent, lowerBound } = await this.modules.solve(
      node.fixings,
      isRough ? ROUGH_GAP : undefined,
    );
    if (!incumbent || incumbent.cost >= this.cutoff()) return [];
    if (!isRough) return this.visit(node, incumbent, incumbent.cost);

    const children = await this.visit(node, incumbent, Math.max(node.lowerBound, lowerBound));
    if (!this.best) return children;
    // Now that there is a schedule, this node is worth solving well.
    this.solved.delete(key);
    return [node];
  }

  private async visit(node: Node, found: Incumbent, lowerBound: number): Promise<Node[]> {
    const { system } = this;
    const { commitment } = found;
    const loaded = await this.offer(found);
    const tolerance = Math.max(SAME_COST, this.control.gap);
    if (loaded && relativeGap(loaded.cost, found.cost) <= tolerance) return [];

    const conflicts = loaded ? [] : await this.modules.conflictsIn(found);
    this.isUnexplained ||= !loaded && conflicts.length === 0;
    const held = node.fixings.slice();
    const children = [
      ...(this.best || conflicts.length < 2 ? [] : leaps(system, held, commitment, conflicts)),
      ...reversals(system, held, commitment, conflicts[0] ?? []),
    ];
    const untried = reversals(system, held, commitment, switchesFirst(system, commitment));
    this.remainders.push({ untried, lowerBound });
    return children.map((fixings) => ({ fixings, depth: node.depth + 1, lowerBound }));
  }

  private cutoff(): number {
    if (!this.best) return Infinity;
    return this.best.cost - Math.max(this.control.gap, OPTIMAL_GAP) * Math.abs(this.best.cost);
  }
}
