// Makes the Pokémon of a Switch card, as the game does at the moment that it receives the card.

import { struct, u8 } from '@savekit/bytes';
import { speciesInfo } from '../data/index';
import { sealChecksum } from '../entity/cipher';
import { FIRST_YEAR } from '../entity/decode';
import {
  createPokemon,
  type GameDate,
  type OriginalTrainer,
  type PokemonEdit,
  type Stats,
  tradePokemon,
} from '../entity/index';
import { MODERN_RIBBONS } from '../entity/ribbons';
import type { Gift } from './gift';
import { readTemplate, type Template } from './template';

/** Who receives a Pokémon, when, and with what luck. */
export interface Occasion {
  readonly player: Required<Pick<OriginalTrainer, 'name' | 'tid' | 'sid' | 'gender' | 'language' | 'game'>>;
  readonly today: GameDate;
  /** A whole number from 0 to below `limit`. */
  roll(limit: number): number;
}

type Roll = Occasion['roll'];

const NATURES = 25;
const PERFECT_IV = 31;
const PERFECT_IV_COUNTS: Readonly<Record<number, number>> = { 252: 1, 253: 2, 254: 3 };
const RANDOM_ABILITY_SLOTS: Readonly<Record<number, number>> = { 3: 2, 4: 3 };
const FIXED_GENDERS: Readonly<Record<number, number>> = { 0: 0, 254: 1, 255: 2 };
const POKE_BALL = 4;
const MEOWSTIC = 678;
/** A Pokémon is shiny when its PID's halves and its trainer's IDs XOR to less than this. */
const SHINY_LIMIT = 16;
const SHINY_BREAKER = 0x1000_0000;
/** Gifts from Pokémon HOME that become the player's own keep only the six digits that the game shows. */
const HOME = { firstCardId: 9000, idLimit: 1_000_000 };
/** Let's Go notes the day on which a Pokémon arrived, apart from the day it was met. */
const PB7_RECEIVED = struct(0xcb, { year: u8(0), month: u8(1), day: u8(2) });

function rollIvs(asked: Stats, roll: Roll): Stats {
  const ivs = { ...asked };
  const open = (Object.keys(ivs) as (keyof Stats)[]).filter((stat) => ivs[stat] > PERFECT_IV);
  const perfect = Math.max(0, ...open.map((stat) => PERFECT_IV_COUNTS[ivs[stat]] ?? 0));
  for (let drawn = 0; open.length > 0; drawn++) {
    const [stat] = open.splice(roll(open.length), 1);
    ivs[stat] = drawn < perfect ? PERFECT_IV : roll(PERFECT_IV + 1);
  }
  return ivs;
}

function rollPid({ pid, pidRule }: Template, { tid, sid }: OriginalTrainer, roll: Roll): number {
  if (pidRule === 'fixed') return pid;
  const low = pidRule === 'star' || pidRule === 'square' ? pid & 0xffff : roll(0x10000);
  const squareHigh = low ^ tid ^ sid;
  if (pidRule === 'square' || pidRule === 'shiny') return squareHigh * 0x10000 + low;
  if (pidRule === 'star') return (squareHigh ^ 1) * 0x10000 + low;
  const high = roll(0x10000);
  const rolled = high * 0x10000 + low;
  return pidRule === 'never' && (high ^ squareHigh) < SHINY_LIMIT ? (rolled ^ SHINY_BREAKER) >>> 0 : rolled;
}

function rollGender(asked: number, ratio: number, roll: Roll): number {
  if (ratio in FIXED_GENDERS) return FIXED_GENDERS[ratio];
  if (asked <= 1) return asked;
  return roll(253) + 1 < ratio ? 1 : 0;
}

/** Sword and Shield add two rolls, so that middling sizes are the commonest. */
function rollSize(isLetsGo: boolean, roll: Roll): number {
  return isLetsGo ? roll(0x100) : roll(0x81) + roll(0x80);
}

function playerIds({ cardId = 0, format }: Gift, { tid, sid }: OriginalTrainer): { tid: number; sid: number } {
  if (format !== 'wc8' || cardId < HOME.firstCardId) return { tid, sid };
  const shown = (sid * 0x10000 + tid) % HOME.idLimit;
  return { tid: shown % 0x10000, sid: Math.floor(shown / 0x10000) };
}

function stampReceived(pb7: Uint8Array, today: GameDate): void {
  PB7_RECEIVED.write(pb7, 0, { ...today, year: today.year - FIRST_YEAR }, 'received');
  sealChecksum('pb7', pb7);
}

/** The decrypted PB7 or PK8 that a WB7, WB7FULL or WC8 gives. */
export function makeGiftPokemon(bytes: Uint8Array, gift: Gift, { player, today, roll }: Occasion): Uint8Array {
  const { species = 0, form = 0, isEgg } = gift;
  const isLetsGo = gift.format !== 'wc8';
  const card = readTemplate(bytes, gift.format, player.language);
  const isPlayers = card.otGender > 1;
  const trainer: OriginalTrainer = {
    name: card.otName || player.name,
    gender: isPlayers ? player.gender : card.otGender,
    ...(isPlayers ? playerIds(gift, player) : { tid: card.tid, sid: card.sid }),
    language: card.language || player.language,
    game: card.originalGame || player.game,
  };
  const info = speciesInfo(isLetsGo ? 'lgpe' : 'swsh', species, form);
  const gender = rollGender(card.gender, info?.genderRatio ?? 0, roll);
  const level = gift.level || 1 + roll(100);
  const edit: PokemonEdit = {
    ...card.extras,
    form: species === MEOWSTIC ? gender : form,
    gender,
    level,
    nature: card.nature < NATURES ? card.nature : roll(NATURES),
    abilitySlot:
      card.abilityRule in RANDOM_ABILITY_SLOTS ? roll(RANDOM_ABILITY_SLOTS[card.abilityRule]) : card.abilityRule,
    encryptionConstant: card.encryptionConstant || roll(2 ** 32),
    pid: rollPid(card, trainer, roll),
    ivs: rollIvs(card.ivs, roll),
    height: rollSize(isLetsGo, roll),
    weight: rollSize(isLetsGo, roll),
    moves: card.moves,
    relearnMoves: card.relearnMoves,
    ball: card.ball || POKE_BALL,
    fateful: true,
    metLevel: card.metLevel || level,
    metLocation: card.metLocation,
    metDate: today,
    eggLocation: card.eggLocation,
    ...(isEgg && { isEgg, eggDate: today, otFriendship: info?.hatchCycles }),
    ...(card.nickname && { nickname: card.nickname }),
    ...(card.ribbons.length > 0 && { ribbons: card.ribbons.map((index) => MODERN_RIBBONS[index]) }),
  };
  const format = isLetsGo ? 'pb7' : 'pk8';
  const pokemon = createPokemon(format, species, trainer, edit);
  if (isLetsGo) stampReceived(pokemon, today);
  return card.otName && !isEgg ? tradePokemon(pokemon, player, { format, today }) : pokemon;
}
