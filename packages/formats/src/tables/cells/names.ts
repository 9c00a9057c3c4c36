/** Stands for a list with no names, which an empty cell does not: that leaves the list out. */
const NO_NAMES = '(none)';
const ITEM = /\s*(?:((?:"[^"]*")+)\s*|([^",;\n][^,;\n]*))?(?:[,;\n]|$)/y;

/** Names between commas or semicolons. One that holds either stands in double quotes. */
export function splitNames(text: string): string[] | undefined {
  if (text === NO_NAMES) return [];
  const names: string[] = [];
  for (ITEM.lastIndex = 0; ITEM.lastIndex < text.length; ) {
    const item = ITEM.exec(text);
    if (!item) return undefined;
    if (item[1]) names.push(item[1].slice(1, -1).replaceAll('""', '"'));
    else if (item[2]?.trim()) names.push(item[2].trim());
  }
  return names;
}

export function joinNames(names: readonly string[]): string {
  const needsQuotes = (name: string): boolean => /[",;\n]|^\s|\s$/.test(name) || name === NO_NAMES;
  const items = names.map((name) => (needsQuotes(name) ? `"${name.replaceAll('"', '""')}"` : name));
  return items.length === 0 ? NO_NAMES : items.join('; ');
}
