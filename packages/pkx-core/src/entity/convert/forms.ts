// The forms that do not survive a journey, or whose numbers mean something else at its end.

import { isBattleForm } from '../../data/index';
import { formsOf, speciesUnavailable } from '../edit/species';
import { type Draft, replace } from './draft';

const [PIKACHU, DEOXYS, ARCEUS, MIMIKYU] = [25, 386, 493, 778];

/** A held item gives these their form. */
const SHAPED_BY_ITEM = { dialga: 483, palkia: 484, giratina: 487, arceus: ARCEUS, genesect: 649, silvally: 773 };

/** Their other forms hold a second Pokémon, which the save keeps apart. */
const FUSING = { kyurem: 646, necrozma: 800, calyrex: 898 };

/** In Gen 7, the first form that has a Totem's size, by species. */
// biome-ignore format: a table
const TOTEM_FORMS: Readonly<Record<number, number | undefined>> = {
  20: 2, 105: 2, 735: 1, 738: 1, 743: 1, 752: 1, 754: 1, 758: 1, 777: 1, [MIMIKYU]: 2, 784: 1,
};

/** Gen 4 has a form for the ??? type here, which later games leave out. */
const ARCEUS_CURSE_FORM = 9;

/** Takes away the held item and any fused partner, and with them the form that they gave. */
export function leaveBelongings(draft: Draft): void {
  replace(draft, 'heldItem', 0);
  if (Object.values({ ...SHAPED_BY_ITEM, ...FUSING }).includes(draft.pokemon.species)) replace(draft, 'form', 0);
}

/** The form that takes the place of one that the target lacks, if the Pokémon is still itself in it. */
function standInForm({ pokemon: { species, form }, from }: Draft, forms: readonly number[]): number | undefined {
  if (isBattleForm(species, form) || species === DEOXYS || species === ARCEUS) return forms[0];
  const totem = TOTEM_FORMS[species];
  if (from.generation !== 7 || totem === undefined || form < totem) return undefined;
  return species === MIMIKYU ? 0 : totem - 1;
}

/** Gives the form its number in the target. Throws `species-unavailable` if the target's games lack it. */
export function fitForm(draft: Draft): void {
  const { pokemon, from, to } = draft;
  const { species } = pokemon;
  // Gen 6's costumes have the numbers that later games give to caps.
  const isOtherOutfit = species === PIKACHU && pokemon.form > 0 && (from.id === 'pk6' || to.id === 'pk6');
  if (isOtherOutfit) throw speciesUnavailable(to, species, pokemon.form);
  if (species === ARCEUS && to.generation === 4 && pokemon.form >= ARCEUS_CURSE_FORM) pokemon.form++;
  const forms = formsOf(to, species);
  if (forms.includes(pokemon.form)) return;
  const standIn = standInForm(draft, forms);
  if (standIn === undefined || !forms.includes(standIn)) throw speciesUnavailable(to, species, pokemon.form);
  replace(draft, 'form', standIn);
}
