// The names of the places where Pokémon are met, by the games' own numbers.

import { LOCATION_NUMBERS } from './location-numbers.mjs';
import { parseNumbered, translator } from './numbered.mjs';
import { table, translations } from './pokeapi.mjs';

/** The generation under which PokéAPI numbers the places of each numbering that it has. */
const GENERATIONS = { gen3: 3, gen4: 4, gen5: 5, gen6: 6, gen7: 7, swsh: 8 };

/** In these numberings an odd number is the subtitle of the place before it, and no Pokémon is met there. */
const HAS_SUBTITLES = ['gen7', 'swsh'];
const FIRST_SPECIAL_PLACE = 30000;

/** PokéAPI's spellings that are not the games'. */
const RESPELLINGS = {
  'Place Ginkgo': 'Plage Ginkgo',
  'Falaise Cascade': 'Falaise Calade',
  'Pokémon-Landgut': 'Trophäengarten',
  Quellenpfad: 'Frühlingspfad',
  Erholungsareal: 'Erholungsgebiet',
  'Großer See': 'Prachtsee',
  'Globale Wundertausch-Station': 'Globales Terminal',
  'Pensions-Paar': 'Betreuerpärchen',
  'Mysteriöse Zone': 'Mysteriöser Ort',
  Kampfmetro: 'Weichenstation',
  Sandhöhle: 'Strandhöhle',
};

/** Numbers whose German names in PokéAPI are other things or people. */
const WRONG_IN_GERMAN = { gen4: [2010, 2014, 3000, 3053, 3054, 3055, 3056, 3057, 3058] };

const indicesIn = (generation) => table('location_game_indices').filter((row) => row.generation_id === generation);

function numberedByPokeapi(numbering, language) {
  const names = translations('location_names', language);
  const isSubtitle = (number) => HAS_SUBTITLES.includes(numbering) && number < FIRST_SPECIAL_PLACE && number % 2 === 1;
  return indicesIn(GENERATIONS[numbering])
    .filter((row) => !isSubtitle(row.game_index))
    .map((row) => [row.game_index, names.get(row.location_id)?.name]);
}

function numberedByUs(numbering, language) {
  // Many regions have a Route 15, and some languages tell those on water from those on land.
  const inKanto = new Set(indicesIn(GENERATIONS.gen3).map((row) => row.location_id));
  const mayUse = (id, name) => numbering !== 'lgpe' || !name.includes('Route') || inKanto.has(id);
  const translate = translator('location_names', language, mayUse);
  return [...parseNumbered(LOCATION_NUMBERS[numbering])].map(([number, name]) => [number, translate(name)]);
}

/** For each numbering of places, a map from number to name in one language. */
export function locationNames(language) {
  const respell = (name) => RESPELLINGS[name] ?? name?.replace(/^Sea Route/, 'Route');
  return Object.keys(LOCATION_NUMBERS).map((numbering) => {
    const names = [...numberedByPokeapi(numbering, language), ...numberedByUs(numbering, language)];
    const wrong = (language === 'de' && WRONG_IN_GERMAN[numbering]) || [];
    const trusted = names.filter(([number]) => !wrong.includes(number));
    return [numbering, new Map(trusted.map(([number, name]) => [number, respell(name)]))];
  });
}
