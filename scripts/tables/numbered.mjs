// Our own small tables of English names, and their translation through PokéAPI.

import { translations } from './pokeapi.mjs';

/**
 * Reads entries separated by `;` or a line end into a map. `7 Name` names a number, `7-9 Name` a range,
 * and a bare name takes the next number.
 */
export function parseNumbered(text) {
  const names = new Map();
  let next = 0;
  for (const entry of text.trim().split(/\s*[;\n]\s*/)) {
    const [, first = next, last = first, name] = /^(?:(\d+)(?:-(\d+))? )?(.+)$/.exec(entry);
    for (next = Number(first); next <= Number(last); next++) names.set(next, name);
  }
  return names;
}

/** Translates an English name through a table of names. It gives undefined unless every row of that name agrees. */
export function translator(tableName, language, mayUse = () => true) {
  if (language === 'en') return (name) => name;
  const local = translations(tableName, language);
  const rowsInEnglish = [...translations(tableName, 'en')].filter(([id, row]) => mayUse(id, row.name));
  return (name) => {
    const ids = rowsInEnglish.filter(([, row]) => row.name.replace("'", '’') === name).map(([id]) => id);
    const spellings = new Set(ids.flatMap((id) => local.get(id)?.name ?? []));
    return spellings.size === 1 ? [...spellings][0] : undefined;
  };
}
