/** The numbers that a list such as `1-3 7 5` names, in its order. The item and Pokédex tables are written this way. */
export function expandRanges(ranges: string): number[] {
  return ranges
    .trim()
    .split(/\s+/)
    .flatMap((range) => {
      const [first, last = first] = range.split('-').map(Number);
      return Array.from({ length: last - first + 1 }, (_, index) => first + index);
    });
}
