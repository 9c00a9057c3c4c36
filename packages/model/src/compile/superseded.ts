import type { Problem } from '../problem';
import { type BlockList, type LinearBlock, negated, type Site } from './blocks/block';

/**
 * Power at a node with a cost per MWh and no ties between periods.
 * @deprecated Use `LinearBlock`.
 */
export interface CompiledSource {
  readonly name: string;
  readonly node: number;
  /** MW injected: a flexible load runs from minus its demand to zero. */
  readonly min: Float64Array;
  readonly max: Float64Array;
  /** An hour at P MW costs `fixedCost + price·P`. */
  readonly price: Float64Array;
  readonly fixedCost: Float64Array;
}

/**
 * `level = retention·before + stored·charge − drawn·discharge`, in MWh for a period.
 * @deprecated Use `LinearBlock`.
 */
export interface CompiledStorage {
  readonly name: string;
  readonly node: number;
  /** The final limits are included. */
  readonly minLevel: Float64Array;
  readonly maxLevel: Float64Array;
  /** `undefined` for a cyclic store. */
  readonly initialLevel: number | undefined;
  readonly minCharge: Float64Array;
  readonly maxCharge: Float64Array;
  readonly minDischarge: Float64Array;
  readonly maxDischarge: Float64Array;
  readonly exclusive: Uint8Array;
  readonly retention: Float64Array;
  readonly stored: Float64Array;
  readonly drawn: Float64Array;
  /** Per MWh. */
  readonly chargeCost: Float64Array;
  readonly dischargeCost: Float64Array;
}

/**
 * A tie whose flow the schedule chooses. Ties over a network are among its `Grid`'s limits.
 * @deprecated Use `LinearBlock`.
 */
export interface CompiledTie {
  readonly name: string;
  readonly from: number;
  readonly to: number;
  readonly limit: Float64Array;
  readonly reverseLimit: Float64Array;
}

/** Views of a system's blocks, by kind. No engine reads them. */
export interface ResourcesByKind {
  /** @deprecated Use `blocks`. */
  readonly renewables: readonly CompiledSource[];
  /** @deprecated Use `blocks`. */
  readonly flexibleLoads: readonly CompiledSource[];
  /** @deprecated Use `blocks`. */
  readonly storage: readonly CompiledStorage[];
  /** @deprecated Use `blocks`. */
  readonly ties: readonly CompiledTie[];
}

export function resourcesByKind(
  { storage = [] }: Problem,
  blocks: readonly LinearBlock[],
  { spread }: Site,
): ResourcesByKind {
  const inList = (list: BlockList): LinearBlock[] => blocks.filter((each) => each.list === list);
  return {
    renewables: inList('renewables').map(asSource),
    flexibleLoads: inList('flexibleLoads')
      .map(asSource)
      .map((load) => ({
        ...load,
        min: negated(load.max),
        max: load.min,
        price: negated(load.price),
      })),
    storage: inList('storage').map(({ name, quantities, rows }, index) => {
      const [charge, discharge, level] = quantities;
      const [stored, drawn, , retention] = rows[0].terms.map(({ weight }) => weight);
      const { minCharge = 0, minDischarge = 0, exclusive = false } = storage[index];
      return {
        name,
        node: charge.injections[0].node,
        minLevel: level.min,
        maxLevel: level.max,
        initialLevel: level.initial,
        minCharge: spread(minCharge),
        maxCharge: charge.max,
        minDischarge: spread(minDischarge),
        maxDischarge: discharge.max,
        exclusive: Uint8Array.from(stored, (_, period) =>
          Number(typeof exclusive === 'boolean' ? exclusive : exclusive[period]),
        ),
        retention,
        stored,
        drawn: negated(drawn),
        chargeCost: charge.cost,
        dischargeCost: discharge.cost,
      };
    }),
    ties: inList('ties').map(({ name, quantities: [{ min, max, injections }] }) => {
      const [from, to] = injections.map(({ node }) => node);
      return { name, from, to, limit: max, reverseLimit: negated(min) };
    }),
  };
}

function asSource({ name, quantities, fixedCost }: LinearBlock): CompiledSource {
  const [{ min, max, cost, injections }] = quantities;
  return { name, node: injections[0].node, min, max, price: cost, fixedCost };
}
