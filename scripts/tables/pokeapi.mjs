// Reads PokéAPI's CSV tables, from the folder in SAVEKIT_POKEAPI or else ../shared/data/pokeapi.

import { readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { parse } from 'csv-parse/sync';
import { ROOT } from '../workspace.mjs';

const FOLDER = resolve(ROOT, process.env.SAVEKIT_POKEAPI || '../shared/data/pokeapi');

/** PokéAPI's id of each game language. Japanese is the kana spelling, which every game has. */
export const LANGUAGES = { ja: 1, en: 9, fr: 5, it: 8, de: 6, es: 7, ko: 3, 'zh-Hans': 12, 'zh-Hant': 4 };

const tables = new Map();

/** The rows of a table, as objects. Names stay text; other cells that hold digits become numbers. */
export function table(name) {
  const cast = (cell, { column }) => (/^-?\d+$/.test(cell) && !/name$/.test(column) ? Number(cell) : cell);
  if (!tables.has(name)) tables.set(name, parse(readFileSync(join(FOLDER, `${name}.csv`)), { columns: true, cast }));
  return tables.get(name);
}

/** The rows of a table by the value of one column. */
export function rowsBy(name, column) {
  return new Map(table(name).map((row) => [row[column], row]));
}

/** The rows of a table of names in one language, by the id in its first column. */
export function translations(name, language) {
  const rows = table(name).filter((row) => row.local_language_id === LANGUAGES[language]);
  return new Map(rows.map((row) => [Object.values(row)[0], row]));
}
