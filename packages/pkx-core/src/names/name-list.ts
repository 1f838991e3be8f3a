/** The names of one kind of thing in one language. */
export interface NameList {
  /** The name, or the number as text where we lack one. */
  name(id: number): string;
  has(id: number): boolean;
  /** The lowest number that has this name, ignoring case, accents, spaces and punctuation. */
  find(name: string): number | undefined;
  /** Every number that has a name, with the name, in order. */
  entries(): [number, string][];
}

/** Names as scripts/tables writes them: runs of `[firstNumber, 'name|name|…']`. */
export type NameRuns = readonly (readonly (number | string)[])[];

/** The numbered names that runs hold. */
export function expandRuns(runs: NameRuns): [number, string][] {
  return runs.flatMap(([first, names]) =>
    String(names)
      .split('|')
      .map((name, index): [number, string] => [Number(first) + index, name]),
  );
}

/** A name reduced to what tells it from others. Kana keep their voicing marks, and Nidoran its gender. */
export function foldName(name: string): string {
  const lettersOnly = name
    .toLowerCase()
    .replace('♀', 'f')
    .replace('♂', 'm')
    .replace('œ', 'oe')
    .replace('ß', 'ss')
    .normalize('NFKD')
    .replace(/[\u0300-\u036f]|[^\p{L}\p{N}\p{M}]/gu, '');
  // Two of Unown's forms are punctuation.
  return lettersOnly || name.normalize('NFKC').trim();
}

/** A list over the names that `load` gives, which runs at the first use. A later entry replaces one of the same number. */
export function nameList(load: () => Iterable<readonly [number, string]>): NameList {
  let byNumber: Map<number, string> | undefined;
  let byName: Map<string, number> | undefined;
  const names = (): Map<number, string> => {
    byNumber ??= new Map(load());
    return byNumber;
  };
  const entries = (): [number, string][] => [...names()].filter(([, name]) => name).sort(([a], [b]) => a - b);
  return {
    name: (id) => names().get(id) || String(id),
    has: (id) => Boolean(names().get(id)),
    find(wanted) {
      byName ??= new Map(
        entries()
          .reverse()
          .map(([id, name]) => [foldName(name), id]),
      );
      return byName.get(foldName(wanted));
    },
    entries,
  };
}
