import type { Holding, ResourceSchedule } from '../../schedule';
import type { BlockList, LinearBlock } from './block';

type Entry = { readonly name: string } & Readonly<Record<string, unknown>>;

/**
 * The lists of a schedule, from each quantity's values by period.
 * @param tolerance MW of a shortfall that are only the rounding of zero.
 */
export function scheduleOfBlocks(
  blocks: readonly LinearBlock[],
  valuesOf: (block: number, quantity: number) => readonly number[],
  tolerance = 0,
): ResourceSchedule {
  const lists: Record<string, Entry[]> = {};
  blocks.forEach(({ list, name, quantities, shortfall }, block) => {
    const series = quantities.flatMap(({ name: field, whole, holds }, quantity) =>
      whole || holds ? [] : [[field, valuesOf(block, quantity)] as const],
    );
    if (shortfall && series.every(([, values]) => values.every((each) => each <= tolerance)))
      return;
    const reserves = quantities.flatMap(({ holds }, quantity) =>
      holds ? [{ name: holds.name, held: valuesOf(block, quantity) }] : [],
    );
    (lists[list] ??= []).push({
      name,
      ...Object.fromEntries(series),
      ...(reserves.length > 0 && { reserves }),
    });
  });
  return lists;
}

/** A schedule's values by block, quantity and period. A quantity that it leaves out is `undefined`. */
export function valuesOfBlocks(
  blocks: readonly LinearBlock[],
  schedule: ResourceSchedule,
): (readonly number[] | undefined)[][] {
  const lists: Partial<Record<BlockList, Map<string, object>>> = {};
  return blocks.map(({ list, name, quantities }) => {
    lists[list] ??= new Map(schedule[list]?.map((entry) => [entry.name, entry]));
    const entry = lists[list].get(name) as
      | (Holding & Record<string, readonly number[]>)
      | undefined;
    return quantities.map(({ name: field, holds }) =>
      holds ? entry?.reserves?.find((each) => each.name === holds.name)?.held : entry?.[field],
    );
  });
}
