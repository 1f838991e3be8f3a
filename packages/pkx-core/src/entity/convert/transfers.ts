// The games' own ways from each generation to the next. Where a game would refuse a Pokémon until the player has
// dealt with its item or its HM moves, those are taken away and listed.

import { itemFromGen3, speciesInfo } from '../../data/index';
import { LANGUAGE } from '../../text/index';
import { symbolsToGen6 } from '../../text/utf16';
import { DEFAULT_DATE } from '../create';
import { abilitiesOf } from '../edit/species';
import { FARAWAY_PLACE, isLaterGen4Place } from '../edit/store';
import { FORMATS } from '../formats';
import { GAME, isGen4Game } from '../games';
import type { Memory, Pokemon } from '../pokemon';
import { HOENN_CONTEST_RIBBONS, SINNOH_CONTEST_RIBBONS } from '../ribbons';
import { LINK_TRADE_MEMORY } from '../siblings';
import { GENDER, HIDDEN_SLOT, shinyValue } from '../traits';
import { type Draft, forgetMoves, replace } from './draft';
import { leaveBelongings } from './forms';

const MOVE = {
  cut: 15,
  fly: 19,
  surf: 57,
  strength: 70,
  waterfall: 127,
  flash: 148,
  rockSmash: 249,
  whirlpool: 250,
  dive: 291,
  rockClimb: 431,
  defog: 432,
};
const COMMON_HMS = [MOVE.cut, MOVE.fly, MOVE.surf, MOVE.strength, MOVE.waterfall, MOVE.rockSmash];

const SPECIES = { raikou: 243, suicune: 245, celebi: 251, shedinja: 292 };
const PLACE = { palPark: 55, pokeTransfer: 30001, eventCelebi: 30010, eventBeast: 30012 };
const FRIENDSHIP_ON_ARRIVAL = 70;

/** A Pokémon that knows nothing else keeps its first. */
function forgetHms(draft: Draft, hms: readonly number[]): void {
  const { moves } = draft.pokemon;
  const spared = moves.every((move) => move === 0 || hms.includes(move)) ? moves[0] : 0;
  forgetMoves(draft, (move) => move !== spared && hms.includes(move));
}

function meetAgain({ pokemon, options }: Draft, metLocation: number): void {
  if (pokemon.isEgg) return;
  pokemon.metLocation = metLocation;
  pokemon.metDate = options.today ?? pokemon.metDate ?? DEFAULT_DATE;
  pokemon.metLevel = pokemon.level;
  pokemon.otFriendship = FRIENDSHIP_ON_ARRIVAL;
}

/** Gen 3 to Gen 4. This is the only transfer that carries items. */
function palPark(draft: Draft): void {
  const { pokemon, to } = draft;
  // One that a later transfer would take away goes now, so that it is listed by the number that it had.
  const item = to.generation === 4 ? itemFromGen3(pokemon.heldItem) : 0;
  if (item === 0) replace(draft, 'heldItem', 0);
  pokemon.heldItem = item;
  forgetHms(draft, [...COMMON_HMS, MOVE.flash, MOVE.dive]);
  meetAgain(draft, PLACE.palPark);
}

/** The event Celebi and legendary beasts get places of their own, which unlock Zorua and Zoroark. */
function placeAfterTransfer({ species, fateful, originalGame }: Pokemon): number {
  if (!fateful || !isGen4Game(originalGame)) return PLACE.pokeTransfer;
  if (species === SPECIES.celebi) return PLACE.eventCelebi;
  return species >= SPECIES.raikou && species <= SPECIES.suicune ? PLACE.eventBeast : PLACE.pokeTransfer;
}

/** Gen 4 to Gen 5. */
function pokeTransfer(draft: Draft): void {
  const { pokemon } = draft;
  leaveBelongings(draft);
  // Defog is an HM only in Sinnoh and Whirlpool only in Johto, so one of the two can always leave.
  const regional = pokemon.moves.includes(MOVE.defog) ? [MOVE.whirlpool] : [];
  forgetHms(draft, [...COMMON_HMS, MOVE.rockClimb, ...regional]);
  meetAgain(draft, placeAfterTransfer(pokemon));
  if (isLaterGen4Place(pokemon.eggLocation ?? 0)) pokemon.eggLocation = FARAWAY_PLACE;
  if (pokemon.species === SPECIES.shedinja) pokemon.gender = GENDER.none;
}

const BATTLE_RIBBONS = [
  'winning',
  'victory',
  'ability',
  'great-ability',
  'double-ability',
  'multi-ability',
  'pair-ability',
  'world-ability',
];

/** Replaces some ribbons with the one that remembers them, and gives how many there were. */
function mergeRibbons(pokemon: Pokemon, merged: readonly string[], into: string): number {
  const others = pokemon.ribbons.filter((ribbon) => !merged.includes(ribbon));
  const count = pokemon.ribbons.length - others.length;
  if (count > 0) pokemon.ribbons = [...others, into];
  return count;
}

function baseFriendship({ pokemon, to }: Draft): number {
  return speciesInfo(to.group, pokemon.species, pokemon.form)?.baseFriendship ?? FRIENDSHIP_ON_ARRIVAL;
}

/** Hands a Pokémon to the trainer of the new game. Eggs have no handler. */
function receive(draft: Draft, memory: Memory | null): void {
  const { pokemon, options } = draft;
  if (pokemon.isEgg) return;
  const last = pokemon.handler?.name ? pokemon.handler : { name: pokemon.otName, gender: pokemon.otGender };
  const { name, gender = 0 } = options.handler ?? last;
  const friendship = name === pokemon.handler?.name ? pokemon.handler.friendship : baseFriendship(draft);
  pokemon.handler = { name, gender, friendship, language: pokemon.language, isCurrent: true, memory };
}

const BANK_MEMORY: Memory = { id: LINK_TRADE_MEMORY, intensity: 1, feeling: 0, variable: 0 };

/** Gen 5 to Gen 6. */
function pokeTransporter(draft: Draft): void {
  const { pokemon } = draft;
  const { pid, tid, sid } = pokemon;
  leaveBelongings(draft);
  pokemon.encryptionConstant = pid;
  // The slot goes by the ability, so a species with only one is in the first, whatever its PID.
  const [firstAbility] = abilitiesOf(FORMATS.pk5, pokemon.species, pokemon.form);
  if (pokemon.abilitySlot !== HIDDEN_SLOT && pokemon.ability === firstAbility) pokemon.abilitySlot = 0;
  // The doubled odds must not make it shiny.
  const wouldTurnShiny = !pokemon.shiny && shinyValue(pid, pid >>> 16, 6) === shinyValue(tid, sid, 6);
  if (wouldTurnShiny) pokemon.pid = (pid ^ 0x8000_0000) >>> 0;
  const contestRibbons = [...HOENN_CONTEST_RIBBONS, ...SINNOH_CONTEST_RIBBONS].flat();
  pokemon.contestMemoryCount = mergeRibbons(pokemon, contestRibbons, 'contest-memory');
  pokemon.battleMemoryCount = mergeRibbons(pokemon, BATTLE_RIBBONS, 'battle-memory');
  // In-game trades in Japanese Black and White have no language.
  pokemon.language ||= LANGUAGE.japanese;
  if (!pokemon.isEgg) pokemon.otFriendship = baseFriendship(draft);
  pokemon.nickname = symbolsToGen6(pokemon.nickname);
  pokemon.otName = symbolsToGen6(pokemon.otName);
  receive(draft, BANK_MEMORY);
}

/** Gen 6 to Gen 7. */
function pokemonBank(draft: Draft): void {
  leaveBelongings(draft);
  // Gen 6 keeps Furfrou's longest trim here, where Gen 7 counts the days that a form has left.
  if (draft.pokemon.formArgument) replace(draft, 'formArgument', 0);
  receive(draft, BANK_MEMORY);
}

/** Gen 7 to Gen 8, and between the games of Gen 8. */
function pokemonHome(draft: Draft): void {
  leaveBelongings(draft);
  receive(draft, draft.pokemon.handler?.memory ?? null);
}

/** The transfer out of each generation. */
const TRANSFERS: Readonly<Record<number, (draft: Draft) => void>> = {
  3: palPark,
  4: pokeTransfer,
  5: pokeTransporter,
  6: pokemonBank,
  7: pokemonHome,
};

/** XD's starter, its gift and its three Poké Spots. */
const XD_GIFT_PLACES = [0, 16, 90, 91, 92];

/** What XD itself gave out is marked as fateful when it is traded away. */
function leaveXd(pokemon: Pokemon): void {
  const isXdCatch = Boolean(pokemon.shadow?.id) || XD_GIFT_PLACES.includes(pokemon.metLocation);
  if (pokemon.originalGame === GAME.gameCube && isXdCatch) pokemon.fateful = true;
}

/** Takes a Pokémon through each transfer between its generation and the target's. Going down, there are none. */
export function applyTransfers(draft: Draft): void {
  const { pokemon, from, to } = draft;
  if (from.id === 'xk3') leaveXd(pokemon);
  for (let generation = from.generation; generation < to.generation; generation++) TRANSFERS[generation](draft);
  if (from.generation === 8 && to.generation === 8) pokemonHome(draft);
  // An older Pokémon has a handler in Gen 7, which is what tells its PK7 from a PK6.
  if (from.generation === 8 && to.id === 'pk7' && pokemon.originalGame < GAME.sun) receive(draft, BANK_MEMORY);
}
