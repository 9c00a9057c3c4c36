import { type Line, type LineResult, valueAt } from '@switchcurve/model';

/** How hard one line works in one period. */
export interface LineLoading {
  /** MW from `from` to `to`, before any outage. */
  readonly flow: number;
  /** What one more MW of its limits would save, per MWh. */
  readonly price: number;
  /** The contingency after which it reaches its limit, and its flow then. */
  readonly outage?: { readonly name: string; readonly flow: number };
  /** MW: the limit that it comes nearest to. Infinite where there is none. */
  readonly limit: number;
  /** The share of that limit that it uses. */
  readonly share: number;
}

/** A flow that comes this near to its limit is at it. */
export const AT_LIMIT = 0.9995;

/** `period` is counted from 1. */
export function lineLoading(line: Line, result: LineResult, period: number): LineLoading {
  const at = period - 1;
  const { limit: normal = Infinity, emergencyLimit = normal } = line;
  const [name, after] = [result.contingency?.[at], result.flowAfter?.[at]];
  const outage =
    typeof name === 'string' && typeof after === 'number' ? { name, flow: after } : undefined;
  const flow = result.flow[at];
  const limit = valueAt(outage ? (emergencyLimit ?? Infinity) : normal, at);
  const share = limit === 0 ? 1 : Math.abs(outage?.flow ?? flow) / limit;
  return { flow, price: result.price[at], outage, limit, share };
}
