import type { Span } from './slice';

type Series = readonly number[];
type Named = { readonly name: string } & Readonly<Record<string, unknown>>;

/** Joins windows' prices, or their resources, into the horizon's. Where a name is missing, it is 0. */
export class Stitch<Part extends object> {
  private readonly whole: Record<string, unknown> = {};
  private readonly periods: number;

  constructor(periods: number) {
    this.periods = periods;
  }

  /** Takes a span of the horizon from a window that opens at `offset`. */
  add(part: Part, offset: number, { from, to }: Span): void {
    const copy = (source: object, target: Record<string, unknown>): void => {
      for (const [key, value] of Object.entries(source)) {
        if (!Array.isArray(value)) continue;
        if (typeof value[0] === 'number') {
          const series = (target[key] ??= new Array<number>(this.periods).fill(0)) as number[];
          for (let period = from; period < to; period++)
            series[period] = (value as Series)[period - offset];
          continue;
        }
        const list = (target[key] ??= []) as Named[];
        const byName = new Map(list.map((item) => [item.name, item]));
        for (const item of value as Named[])
          copy(item, byName.get(item.name) ?? list[list.push({ name: item.name }) - 1]);
      }
    };
    copy(part, this.whole);
  }

  get result(): Part {
    return this.whole as Part;
  }
}
