// The names of forms: the games' own in each language, and Showdown's.

import { allFormsIn, showdownName } from './forms.mjs';
import { GAMES } from './games.mjs';
import { rowsBy, table, translations } from './pokeapi.mjs';

const SPECIES_OF = rowsBy('pokemon', 'id');
const FORMS = table('pokemon_forms').map((row) => ({ ...row, species: SPECIES_OF.get(row.pokemon_id).species_id }));

const HAS_FORMS = new Set(GAMES.flatMap(allFormsIn).flatMap(({ species, form }) => (form > 0 ? [species] : [])));

/** English names, by the end of Showdown's, for forms that have none in PokéAPI. */
const UNNAMED_FORMS = {
  Lord: 'Lord',
  Lady: 'Lady',
  Legend: 'Legend',
  Totem: 'Totem',
  Starter: 'Partner',
  Bond: 'Battle Bond',
};
const ALCREMIE = 869;

/** PokéAPI orders forms as the games do, except for these species, whose numbering differs between games. */
const NUMBERING_VARIES = /^(Pikachu|Arceus)-/;

/** The row of PokéAPI’s table of forms for one of ours, if it has one. */
export function pokeapiForm({ species, form, name }) {
  const identifier = name.toLowerCase();
  if (NUMBERING_VARIES.test(name)) {
    return FORMS.find((row) => [identifier, `${identifier}-cap`].includes(row.identifier));
  }
  return FORMS.find((row) => row.species === species && row.form_order === form + 1 && row.form_identifier !== 'gmax');
}

/** Lists by species of what `nameOf` calls each form: those that hold in most groups, and those of single groups. */
function formLists(nameOf) {
  const usual = {};
  const byGroup = {};
  for (const game of GAMES.toReversed()) {
    for (const entry of allFormsIn(game)) {
      const name = nameOf(entry) ?? '';
      usual[entry.species] ??= [];
      usual[entry.species][entry.form] ??= name;
      if (usual[entry.species][entry.form] === name) continue;
      byGroup[game.id] ??= {};
      byGroup[game.id][entry.species] = { ...byGroup[game.id][entry.species], [entry.form]: name };
    }
  }
  return { usual: Object.fromEntries(Object.entries(usual).filter(([, names]) => names.some(Boolean))), byGroup };
}

/** PokéAPI names each of Alcremie's creams together with a sweet, which the games keep apart from the form. */
function withoutSharedEnding(names) {
  const words = names.map((name) => name.split(' '));
  const lastWordsAgree = () => words.every((list) => list.length > 2 && list.at(-1) === words[0].at(-1));
  while (lastWordsAgree()) for (const list of words) list.pop();
  return words.map((list) => list.join(' '));
}

/** The names of forms in one language. */
export function formNames(language) {
  const names = translations('pokemon_form_names', language);
  const ours = (name) => (language === 'en' ? UNNAMED_FORMS[name.split('-').at(-1)] : undefined);
  const nameOf = (entry) => ours(entry.name) ?? names.get(pokeapiForm(entry)?.id)?.form_name;
  const lists = formLists((entry) => (HAS_FORMS.has(entry.species) ? nameOf(entry) : undefined));
  lists.usual[ALCREMIE] &&= withoutSharedEnding(lists.usual[ALCREMIE]);
  return lists;
}

/** Showdown's name of each form. */
export function showdownFormNames() {
  return formLists(({ name }) => showdownName(name));
}
