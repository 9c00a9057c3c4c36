/** The first path at which two problems differ. An empty list of things is the same as none. */
export function firstDifference(
  one: unknown,
  other: unknown,
  path: readonly string[] = [],
): string | undefined {
  const isListOfThings = path.length === (path[0] === 'network' ? 2 : 1);
  const isNothing = (value: unknown): boolean =>
    value === undefined || (Array.isArray(value) && value.length === 0);
  if (one === other || (isListOfThings && isNothing(one) && isNothing(other))) return undefined;
  if (!isComposite(one) || !isComposite(other)) return path.join('.');
  for (const key of new Set([...Object.keys(one), ...Object.keys(other)])) {
    if (one[key] === other[key]) continue;
    const difference = firstDifference(one[key], other[key], [...path, key]);
    if (difference !== undefined) return difference;
  }
  return undefined;
}

function isComposite(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null;
}
