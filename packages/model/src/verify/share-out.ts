export interface Claim {
  readonly amount: number;
  /** The indices of the pools that it may draw on. */
  readonly from: readonly number[];
}

interface Sharing {
  /** By claim. */
  readonly unmet: readonly number[];
  /** By pool: what each claim takes from it. */
  readonly drawn: readonly ReadonlyMap<number, number>[];
}

/** A claim draws on a pool, in place of what it gives up in the pool of the step before. */
interface Step {
  readonly claim: number;
  readonly pool: number;
  readonly before: Step | undefined;
}

/**
 * What is left unmet of each claim, when each in turn gets all that it can without taking from
 * those before it. This is a maximum flow: an earlier claim may be moved to another pool.
 */
export function shareOut(pools: readonly number[], claims: readonly Claim[]): Sharing {
  const spare = [...pools];
  const drawn = pools.map(() => new Map<number, number>());
  const draw = (claim: number, pool: number, amount: number): void => {
    const total = (drawn[pool].get(claim) ?? 0) + amount;
    if (total > 0) drawn[pool].set(claim, total);
    else drawn[pool].delete(claim);
  };

  /** The shortest chain of moves that ends at a pool with something to spare, from its end. */
  const findChain = (first: number): Step[] => {
    const reached = new Map<number, Step | undefined>([[first, undefined]]);
    for (const [claim, before] of reached) {
      for (const pool of claims[claim].from) {
        const step = { claim, pool, before };
        if (spare[pool] > 0) return unwind(step);
        for (const other of drawn[pool].keys()) if (!reached.has(other)) reached.set(other, step);
      }
    }
    return [];
  };

  const left = claims.map(({ amount }, first) => {
    let unmet = Math.max(0, amount);
    for (let chain; unmet > 0 && (chain = findChain(first)).length > 0; ) {
      const movable = chain.map(({ claim, before }) =>
        before ? (drawn[before.pool].get(claim) ?? 0) : unmet,
      );
      const moved = Math.min(spare[chain[0].pool], ...movable);
      for (const { claim, pool, before } of chain) {
        draw(claim, pool, moved);
        if (before) draw(claim, before.pool, -moved);
      }
      spare[chain[0].pool] -= moved;
      unmet -= moved;
    }
    return unmet;
  });
  return { unmet: left, drawn };
}

function unwind(step: Step | undefined): Step[] {
  return step ? [step, ...unwind(step.before)] : [];
}
