// Makes a Pokémon fit the target format's numbers and limits, and notes what that costs.

import { hasMove, itemToGen3, movePp } from '../../data/index';
import { LANGUAGE } from '../../text/index';
import { DEFAULT_DATE, DEFAULT_ORIGINS, defaultRegion, eggOrigin, MIDDLE_SIZE, TACKLE } from '../create';
import { PID_TRAITS, pidFor } from '../edit/pid';
import { ribbonsOf } from '../edit/ribbons';
import { abilitiesOf } from '../edit/species';
import { isRealDate, languagesOf, POKE_BALL } from '../edit/store';
import { GAME, isBdspGame, NOWHERE_IN_BDSP } from '../games';
import type { PokemonFormat } from '../pokemon';
import { HOENN_CONTEST_RIBBONS } from '../ribbons';
import { STAT_KEYS } from '../stats';
import { HIDDEN_SLOT } from '../traits';
import { type Draft, forgetMoves, noteLoss, replace } from './draft';
import { fitForm } from './forms';

/** The newest game of origin that each format's games can show. */
const NEWEST_ORIGINS: Partial<Record<PokemonFormat, number>> = {
  pk4: GAME.gameCube,
  pk5: GAME.black2,
  pk6: GAME.omegaRuby,
  pk7: GAME.letsGoPikachu - 1,
};
const NEWEST_HANDHELD_GEN3 = 5;

/** What HOME shows Sword and Shield in place of the games that came after them. */
const STAND_INS_IN_GALAR: Readonly<Record<number, { originalGame: number; metLocation: number } | undefined>> = {
  [GAME.legendsArceus]: { originalGame: GAME.sword, metLocation: 60000 },
  [GAME.brilliantDiamond]: { originalGame: GAME.sword, metLocation: 59999 },
  [GAME.shiningPearl]: { originalGame: GAME.shield, metLocation: 59998 },
};

function knowsOrigin({ pokemon: { originalGame }, to }: Draft): boolean {
  if (to.generation === 3) return originalGame <= NEWEST_HANDHELD_GEN3 || originalGame === GAME.gameCube;
  if (to.id === 'pb7') return [GAME.letsGoPikachu, GAME.letsGoEevee, GAME.go].some((game) => game === originalGame);
  if (to.id === 'pk7' && originalGame === GAME.go) return false;
  return originalGame <= (NEWEST_ORIGINS[to.id] ?? originalGame);
}

/** No game transfers an egg, so it becomes one of the target's own. */
function fitEggOrigin(draft: Draft): void {
  const { pokemon, to } = draft;
  replace(draft, 'originalGame', DEFAULT_ORIGINS[to.id].originalGame);
  Object.assign(pokemon, eggOrigin(to));
  if (to.layout.eggDate) pokemon.eggDate ??= draft.options.today ?? DEFAULT_DATE;
}

function fitOrigin(draft: Draft): void {
  const { pokemon, from, to } = draft;
  const standIn = knowsOrigin(draft) ? undefined : DEFAULT_ORIGINS[to.id];
  const origin = to.id === 'pk8' ? STAND_INS_IN_GALAR[pokemon.originalGame] : standIn;
  // The transfers out of Gen 3 and 4 leave a place that those games cannot show.
  const isBackBeforeTransfer = to.generation < from.generation && to.generation < 5;
  if (pokemon.eggLocation === NOWHERE_IN_BDSP) pokemon.eggLocation = 0;
  if (origin) replace(draft, 'originalGame', origin.originalGame);
  if (origin || isBackBeforeTransfer || pokemon.metLocation > to.layout.metLocation.max) {
    replace(draft, 'metLocation', (origin ?? DEFAULT_ORIGINS[to.id]).metLocation);
    if (pokemon.eggLocation) replace(draft, 'eggLocation', 0);
  }
  if (to.id === 'pb8') pokemon.eggLocation ||= NOWHERE_IN_BDSP;
}

function fitDatesAndLocale(draft: Draft): void {
  const { pokemon, to } = draft;
  for (const key of ['metDate', 'eggDate'] as const) {
    const date = pokemon[key];
    if (!date || isRealDate(date)) continue;
    noteLoss(draft, key);
    pokemon[key] = DEFAULT_DATE;
  }
  if (!languagesOf(to.generation).includes(pokemon.language)) replace(draft, 'language', LANGUAGE.english);
  if (to.layout.country && pokemon.country === null) Object.assign(pokemon, defaultRegion(pokemon.language));
}

function fitBelongings(draft: Draft): void {
  const { pokemon, from, to } = draft;
  const { limits } = to;
  const item = to.generation === 3 && from.generation > 3 ? itemToGen3(pokemon.heldItem) : pokemon.heldItem;
  const canHold = item !== 0 && item <= limits.item && to.id !== 'pb7' && to.id !== 'pa8';
  if (canHold) pokemon.heldItem = item;
  else replace(draft, 'heldItem', 0);
  if (pokemon.ball > limits.ball) replace(draft, 'ball', POKE_BALL);
  if (from.id !== 'pk8' || to.generation < 8) return;
  // The other Gen 8 formats have room for these, but their games have no Dynamax.
  replace(draft, 'dynamaxLevel', 0);
  replace(draft, 'canGigantamax', false);
}

function fitMoves(draft: Draft): void {
  const { pokemon, from, to } = draft;
  forgetMoves(draft, (move) => !hasMove(to.group, move));
  if (!pokemon.moves[0]) pokemon.moves = [TACKLE];
  pokemon.ppUps = pokemon.moves.map((_, index) => pokemon.ppUps[index] ?? 0);
  if (from.generation > 3 || to.generation > 3) {
    pokemon.pp = pokemon.moves.map((move, index) => movePp(to.group, move, pokemon.ppUps[index]));
  }
  if (!to.layout.relearnMoves || !pokemon.relearnMoves) return;
  // HOME takes none into BDSP, which helps to tell a PB8 from a PK8.
  const highest = to.id === 'pb8' && !isBdspGame(pokemon.originalGame) ? 0 : to.limits.move;
  const unknown = pokemon.relearnMoves.filter((move) => move > highest);
  if (unknown.length > 0) noteLoss(draft, 'relearnMoves', unknown);
  pokemon.relearnMoves = pokemon.relearnMoves.filter((move) => !unknown.includes(move));
}

/** The DS games keep the ability that a Pokémon arrives with. Any other move goes by its slot. */
function fitAbility(draft: Draft): void {
  const { pokemon, from, to } = draft;
  if (from.generation <= to.generation && to.generation <= 5) return;
  const abilities = abilitiesOf(to, pokemon.species, pokemon.form);
  const lacksSlot = pokemon.abilitySlot === HIDDEN_SLOT ? to.generation < 5 : to.generation === 3;
  if (lacksSlot) pokemon.abilitySlot = Math.max(0, abilities.indexOf(pokemon.ability));
  replace(draft, 'ability', abilities[pokemon.abilitySlot]);
}

function fitRibbons(draft: Draft): void {
  const { pokemon, to } = draft;
  const available = ribbonsOf(to.layout);
  const lacksLowerRank = (ribbon: string): boolean => {
    const ranks = HOENN_CONTEST_RIBBONS.find((names) => names.includes(ribbon)) ?? [];
    return to.generation === 3 && ranks.slice(0, ranks.indexOf(ribbon)).some((rank) => !pokemon.ribbons.includes(rank));
  };
  const lost = pokemon.ribbons.filter((ribbon) => !available.includes(ribbon) || lacksLowerRank(ribbon));
  if (lost.length > 0) noteLoss(draft, 'ribbons', lost);
  pokemon.ribbons = pokemon.ribbons.filter((ribbon) => !lost.includes(ribbon));
}

function fitMarkings(draft: Draft): void {
  const { markings } = draft.pokemon;
  const fitted = markings.map((mark, index) => Math.min(mark, draft.to.layout.markings[index]?.max ?? 0));
  if (fitted.some((mark, index) => mark !== markings[index])) noteLoss(draft, 'markings', markings);
  draft.pokemon.markings = fitted.slice(0, draft.to.layout.markings.length);
}

function fitEvs(draft: Draft): void {
  const { evs } = draft.pokemon;
  const { max } = draft.to.layout.evs.hp;
  for (const stat of STAT_KEYS.filter((key) => evs[key] > max)) {
    noteLoss(draft, `evs.${stat}`, evs[stat]);
    evs[stat] = max;
  }
}

/** Changes what the target's games could not hold. Throws if they lack the species or its form. */
export function fitToTarget(draft: Draft): void {
  const { pokemon, from, to } = draft;
  fitForm(draft);
  const isRelaidEgg = pokemon.isEgg && (from.generation > 3 || to.generation > 3);
  if (isRelaidEgg) fitEggOrigin(draft);
  else fitOrigin(draft);
  fitDatesAndLocale(draft);
  fitBelongings(draft);
  fitMoves(draft);
  fitAbility(draft);
  fitRibbons(draft);
  fitMarkings(draft);
  fitEvs(draft);
  const mayNeedPid = to.generation <= 5 && (to.generation < from.generation || isRelaidEgg);
  if (mayNeedPid) replace(draft, 'pid', pidFor(to, pokemon, PID_TRAITS));
  if (to.layout.mintedNature) pokemon.mintedNature ??= pokemon.nature;
  // The games that show a size would otherwise show the smallest.
  if (to.layout.measures && pokemon.height === null)
    Object.assign(pokemon, { height: MIDDLE_SIZE, weight: MIDDLE_SIZE });
}
