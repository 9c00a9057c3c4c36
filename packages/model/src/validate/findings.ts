export type FieldPath = readonly PropertyKey[];

/** The lists inside an entry. Every other list there has a value for each period. */
export const NOT_BY_PERIOD = new Set<PropertyKey>([
  'units',
  'lines',
  'points',
  'steps',
  'outputs',
  'startTrajectory',
  'stopTrajectory',
]);

/** Takes the path of a field and the rest of a sentence about it, such as `must not be 0`. */
export type Report = (path: FieldPath, predicate: string) => void;

export interface Findings {
  readonly fault: Report;
  readonly warn: Report;
}

/** The same findings, with paths that start from one entry. */
export function within({ fault, warn }: Findings, ...entry: FieldPath): Findings {
  return {
    fault: (path, predicate) => fault([...entry, ...path], predicate),
    warn: (path, predicate) => warn([...entry, ...path], predicate),
  };
}
