import { readFile } from 'node:fs/promises';
import type { Result } from '@switchcurve/model';

/** What a result was made from. It is in the result's own file, so the two cannot disagree. */
export interface Source {
  /** The case's path, from the results' folder. */
  readonly case: string;
  readonly fingerprint: string;
}

/** The part of a result that the summary needs. */
export interface Figures {
  readonly status: Result['status'];
  readonly cost?: number;
  readonly lowerBound?: number | null;
  readonly gap?: number | null;
  readonly seconds: number;
  readonly message?: string;
}

export type Stored =
  | { readonly kind: 'result'; readonly source: Source; readonly figures: Figures }
  /** JSON that no batch wrote. It is never replaced. */
  | { readonly kind: 'foreign' }
  /** Missing, or cut short by something else. */
  | { readonly kind: 'nothing' };

export function figuresOf(result: Result): Figures {
  const { status, seconds, warnings = [] } = result;
  const causes = status === 'infeasible' ? result.causes.map(({ message }) => message) : [];
  return {
    status,
    seconds,
    ...('cost' in result && { cost: result.cost, gap: result.gap }),
    ...('lowerBound' in result && { lowerBound: result.lowerBound }),
    message: [...causes, ...warnings.map((warning) => `warning: ${warning}`)].join('\n'),
  };
}

export async function readStored(path: string): Promise<Stored> {
  let json: (Result & { source?: Source }) | null;
  try {
    json = JSON.parse(await readFile(path, 'utf8'));
  } catch {
    return { kind: 'nothing' };
  }
  if (typeof json?.source?.case !== 'string') return { kind: 'foreign' };
  return { kind: 'result', source: json.source, figures: figuresOf(json) };
}
