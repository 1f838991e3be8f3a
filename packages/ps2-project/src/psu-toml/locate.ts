// Where each key of a TOML text is. smol-toml gives values but no places, and we need places to name
// the line at fault, to read a date as it was typed, and to edit a value without losing comments.
// The text must already have parsed: nothing is validated here.

import { parse } from 'smol-toml';

/** The keys and list indexes that lead to a value. */
export type KeyPath = readonly PropertyKey[];

/** The place of a table's header, a key or a list's entry, as offsets into the text. */
export interface Place {
  readonly path: KeyPath;
  readonly kind: 'header' | 'value';
  /** Where the key starts; for a header or a list's entry, the same as `start`. */
  readonly keyStart: number;
  readonly start: number;
  readonly end: number;
}

const BLANKS = /(?:\s|#[^\n]*)*/y;
const KEY = /(?:"(?:[^"\\]|\\.)*"|'[^']*'|[^"'=\]])+/y;
const SCALAR = /"""(?:[^\\]|\\.)*?"{3,5}|'''.*?'{3,5}|"(?:[^"\\]|\\.)*"|'[^']*'|[^\s,\]}#]+(?: \d[^\s,\]}#]*)?/sy;

/** The parts of a key such as `a."b.c"`, by letting the parser read it. */
function splitKey(key: string): string[] {
  if (/^[\w-]+\s*$/.test(key)) return [key.trim()];
  const parts: string[] = [];
  let level: unknown = parse(`${key} = 0`);
  while (typeof level === 'object' && level !== null) {
    const [[part, inner]] = Object.entries(level);
    parts.push(part);
    level = inner;
  }
  return parts;
}

class Scanner {
  readonly places: Place[] = [];
  readonly #text: string;
  readonly #tableCounts = new Map<string, number>();
  #at = 0;

  constructor(text: string) {
    this.#text = text;
    let table: KeyPath = [];
    for (let next = this.#peek(); next !== undefined; next = this.#peek()) {
      if (next === '[') table = this.#header();
      else this.#pair(table);
    }
  }

  #take(pattern: RegExp): string {
    pattern.lastIndex = this.#at;
    const taken = pattern.exec(this.#text)?.[0] ?? '';
    this.#at += taken.length;
    return taken;
  }

  #peek(): string | undefined {
    this.#take(BLANKS);
    return this.#text[this.#at];
  }

  #header(): KeyPath {
    const start = this.#at;
    const isList = this.#take(/\[\[?/y) === '[[';
    const path: PropertyKey[] = splitKey(this.#take(KEY).trim());
    this.#take(/\]\]?/y);
    if (isList) {
      const list = JSON.stringify(path);
      const index = this.#tableCounts.get(list) ?? 0;
      this.#tableCounts.set(list, index + 1);
      path.push(index);
    }
    this.places.push({ path, kind: 'header', keyStart: start, start, end: this.#at });
    return path;
  }

  #pair(table: KeyPath): void {
    const keyStart = this.#at;
    const path = [...table, ...splitKey(this.#take(KEY))];
    this.#take(/=\s*/y);
    this.#value(path, keyStart);
  }

  #value(path: KeyPath, keyStart: number): void {
    const start = this.#at;
    const opener = this.#take(/[[{]/y);
    if (opener) {
      for (let index = 0; /[^\]}]/.test(this.#peek() ?? ''); index++) {
        if (opener === '[') this.#value([...path, index], this.#at);
        else this.#pair(path);
        if (this.#peek() === ',') this.#at++;
      }
      this.#at++;
    } else {
      this.#take(SCALAR);
    }
    this.places.push({ path, kind: 'value', keyStart, start, end: this.#at });
  }
}

/** The places of everything in a valid TOML text. */
export function locateAll(text: string): Place[] {
  return new Scanner(text).places;
}

/** Whether `path` is `ancestor` or lies inside it. */
export function isWithin(path: KeyPath, ancestor: KeyPath): boolean {
  return ancestor.every((part, index) => path[index] === part);
}

/** The place of exactly this path. */
export function findPlace(places: readonly Place[], path: KeyPath): Place | undefined {
  return places.find((place) => place.path.length === path.length && isWithin(place.path, path));
}

/** A path as people write it: `icon_sys.light_colors[1].r`. */
export function formatPath(path: KeyPath): string {
  return path
    .map((part) => (typeof part === 'number' ? `[${part}]` : `.${String(part)}`))
    .join('')
    .slice(1);
}

/** The name of the file that configures a project. */
export const PSU_TOML_NAME = 'psu.toml';

/** The file, line and key for an error or finding. */
export interface Where {
  readonly path: string;
  readonly key: string;
  readonly line?: number;
}

/** Gives the line of a path, or else of the nearest thing that holds it. The text is scanned on first use. */
export function locator(text: string): (path: KeyPath) => Where {
  let places: Place[] | undefined;
  return (path) => {
    places ??= locateAll(text);
    const where = { path: PSU_TOML_NAME, key: formatPath(path) };
    for (let length = path.length; length > 0; length--) {
      const wanted = path.slice(0, length);
      const place = findPlace(places, wanted) ?? places.find((inner) => isWithin(inner.path, wanted));
      if (place) return { ...where, line: text.slice(0, place.keyStart).split('\n').length };
    }
    return where;
  };
}
