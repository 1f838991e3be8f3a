/** `parse`, run only once for each text. For this package's own tables, which are few and are asked for often. */
export function parsedOnce<T>(parse: (table: string) => T): (table: string) => T {
  const parsed = new Map<string, T>();
  return (table) => {
    const result = parsed.get(table) ?? parse(table);
    parsed.set(table, result);
    return result;
  };
}

function expandRange(range: string): number[] {
  const [first, last = first] = range.split('-').map(Number);
  return Array.from({ length: last - first + 1 }, (_, index) => first + index);
}

/** The numbers that a list such as `1-3 7 5` names, in its order. The item and Pokédex tables are written this way. */
export const expandRanges: (ranges: string) => readonly number[] = parsedOnce((ranges) =>
  ranges.trim().split(/\s+/).flatMap(expandRange),
);
