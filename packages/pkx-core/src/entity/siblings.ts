// Tells apart the formats that share a size and a cipher, by what only one of them could hold.
// Each function takes a decrypted record and gives the formats that fit, likeliest first.

import { type GameGroup, hasSpecies, levelAt } from '../data/index';
import { LANGUAGE } from '../text/language';
import { factsOf } from './decode';
import { FORMATS, type FormatSpec } from './formats';
import { GAME, isBdspGame, isGen4Game, NOWHERE_IN_BDSP } from './games';
import type { HandlerSlots } from './layouts/layout';
import { highestIn, readSlot, type Slot } from './slot';

const { pk4, pk5, pk6, pk7, pb7, pk8, pb8 } = FORMATS;

const valueIn = (view: DataView, slot: Slot | null | undefined): number => (slot ? readSlot(view, slot) : 0);

function hasHandler(view: DataView, handler: HandlerSlots | null): boolean {
  return handler !== null && view.getUint16(handler.name.offset, true) !== 0;
}

function isSpeciesOf(group: GameGroup, view: DataView, { layout }: FormatSpec): boolean {
  return hasSpecies(group, readSlot(view, layout.species), valueIn(view, layout.form));
}

/** Whether a record names a species, move, ability, item or ball that came after a format's games. */
function isTooNewFor({ limits, layout }: FormatSpec, view: DataView): boolean {
  return (
    readSlot(view, layout.species) > limits.species ||
    valueIn(view, layout.ability) > limits.ability ||
    readSlot(view, layout.heldItem) > limits.item ||
    readSlot(view, layout.ball) > limits.ball ||
    highestIn(view, layout.moves) > limits.move ||
    (layout.relearnMoves !== null && highestIn(view, layout.relearnMoves) > limits.move)
  );
}

/** Poké Transfer's locations begin here. Gen 4's all lie below. */
const FIRST_TRANSFER_LOCATION = 30000;
const LAST_GEN4_CHARACTER = 0xd65;
const FIRST_GEN4_WESTERN_CHARACTER = 0x121;

/** Whether the nickname starts as only UTF-16 could: above Gen 4's table, or with a Western letter below it. */
function hasUnicodeName(view: DataView): boolean {
  const first = view.getUint16(pk4.layout.nickname.offset, true);
  if (first === 0 || first === 0xffff) return false;
  const isWestern = readSlot(view, pk4.layout.language) !== LANGUAGE.japanese && !readSlot(view, pk4.layout.isEgg);
  return first > LAST_GEN4_CHARACTER || (isWestern && first < FIRST_GEN4_WESTERN_CHARACTER && hasAsciiTrainer(view));
}

/** Gen 4's kana share their codes with ASCII, and a Japanese game gives them to a foreign Pokémon that evolves. */
function hasAsciiTrainer(view: DataView): boolean {
  return view.getUint16(pk4.layout.otName.offset, true) < FIRST_GEN4_WESTERN_CHARACTER;
}

/** PK4 or PK5. */
export function dsFormats(view: DataView): FormatSpec[] {
  const { layout } = pk4;
  if (valueIn(view, layout.extended?.metLocation) !== 0) return [pk4];
  const isGen5 =
    readSlot(view, layout.originalGame) >= GAME.white ||
    readSlot(view, layout.metLocation) >= FIRST_TRANSFER_LOCATION ||
    hasUnicodeName(view) ||
    isTooNewFor(pk4, view);
  return [isGen5 ? pk5 : pk4];
}

function isMeasure(view: DataView, offset: number): boolean {
  const value = view.getFloat32(offset, true);
  return value > 0.1 && value < 100_000;
}

/** Let's Go's height and weight lie where the 3DS games have flags and padding. */
function hasLetsGoMeasures(view: DataView): boolean {
  const { measures } = pb7.layout;
  return measures !== null && isMeasure(view, measures.weight) && isMeasure(view, measures.height);
}

/** Pokémon Bank gives this memory, with no place in it, to all that it moves. Gen 7 itself makes no memories. */
export const LINK_TRADE_MEMORY = 4;
const LAST_ENCOUNTER_TYPE = 24;

/** Gen 7 keeps a small state in the byte where Gen 6 has its markings. */
const POKE_PELAGO = { offset: 0x2a, lastState: 20 };

function hasBankMemory(view: DataView): boolean {
  const memory = pk6.layout.handler?.memory;
  return valueIn(view, memory?.id) === LINK_TRADE_MEMORY && valueIn(view, memory?.variable) === 0;
}

/** One byte is the encounter type in PK6, which only Gen 4 origins have, and hyper training in PK7, at level 100. */
function formatByTrainingByte(view: DataView): FormatSpec | undefined {
  const { layout } = pk6;
  const byte = readSlot(view, layout.extras['encounter type'][0]);
  if (byte === 0) return undefined;
  if (byte > LAST_ENCOUNTER_TYPE || !isGen4Game(readSlot(view, layout.originalGame))) return pk7;
  const { growthRate } = factsOf(pk6, readSlot(view, layout.species), 0);
  return levelAt(growthRate, readSlot(view, layout.exp)) < 100 ? pk6 : undefined;
}

/** Gen 7 gave a few species an ability that they did not have before. */
function hasGen7Ability(view: DataView): boolean {
  const { species, form, ability } = pk6.layout;
  const isAbilityIn = (spec: FormatSpec): boolean =>
    factsOf(spec, readSlot(view, species), valueIn(view, form)).abilities.includes(valueIn(view, ability));
  return !isAbilityIn(pk6) && isAbilityIn(pk7);
}

function needsGen7(view: DataView): boolean {
  const { layout } = pk6;
  const gen7Ribbons = readSlot(view, pk7.layout.ribbons[1].slot) >> layout.ribbons[1].names.length;
  return (
    gen7Ribbons !== 0 ||
    readSlot(view, layout.language) > LANGUAGE.korean ||
    isTooNewFor(pk6, view) ||
    hasGen7Ability(view) ||
    (valueIn(view, layout.form) !== 0 && isSpeciesOf(pk7.group, view, pk7) && !isSpeciesOf(pk6.group, view, pk6))
  );
}

function needsGen6(view: DataView): boolean {
  // Pokémon Bank clears these flags on the way to Gen 7.
  if (highestIn(view, pk6.layout.extras['Secret Super Training']) !== 0) return true;
  // Gen 7's markings lie where Gen 6 has the training bag.
  if (highestIn(view, pk7.layout.markings) > pk7.layout.markings[0].max) return true;
  // In Gen 7, an older Pokémon can no longer be with its original trainer.
  return !hasBankMemory(view) && valueIn(view, pk6.layout.handler?.isCurrent) === 0;
}

/** None of this is proof, because save editors make PK7 files that keep what Pokémon Bank would have changed. */
function isLikelyGen6(view: DataView, game: number): boolean {
  const { handler, fateful, extras } = pk6.layout;
  // A gift has a handler from the start, with no memory of them.
  if (!hasBankMemory(view)) return valueIn(view, handler?.memory?.id) !== 0 || readSlot(view, fateful) !== 0;
  const isBeyondPelago = view.getUint8(POKE_PELAGO.offset) > POKE_PELAGO.lastState;
  // Poké Transporter gives Bank's memory too, but it also records a country, which the move to Gen 7 clears.
  return isBeyondPelago || (game < GAME.x && highestIn(view, extras['past countries']) !== 0);
}

/** PK6, PK7 or PB7. */
export function threeDsFormats(view: DataView): FormatSpec[] {
  const game = readSlot(view, pk6.layout.originalGame);
  if (game === GAME.letsGoPikachu || game === GAME.letsGoEevee || game === GAME.go) return [pb7];
  if (hasLetsGoMeasures(view)) return [pb7];
  if (game >= GAME.sun || needsGen7(view)) return [pk7];
  const byTraining = formatByTrainingByte(view);
  if (byTraining) return [byTraining];
  if (needsGen6(view)) return [pk6];
  return isLikelyGen6(view, game) ? [pk6, pk7] : [pk7, pk6];
}

/** Gen 9 has the same size and cipher, with its game and its obedience level in bytes that Gen 8 uses otherwise. */
const GEN9_OFFSETS = { game: 0xce, obedienceLevel: 0x11f };

/** Whether a record of PK8's size is from Gen 9. */
export function isGen9(view: DataView): boolean {
  const game = view.getUint8(GEN9_OFFSETS.game);
  const hasGen9Game = game >= GAME.scarlet && game <= GAME.legendsZA;
  const hasGen8Game = readSlot(view, pk8.layout.originalGame) !== 0;
  return view.getUint8(GEN9_OFFSETS.obedienceLevel) !== 0 || (hasGen9Game && !hasGen8Game);
}

/** Whether a Pokémon has anything that HOME leaves behind when it takes one from another game into BDSP. */
function hasGalarData(view: DataView): boolean {
  const { dynamaxLevel, canGigantamax, relearnMoves, extras } = pk8.layout;
  const slots = [dynamaxLevel, canGigantamax, relearnMoves, extras.sociability, extras['Technical Records']];
  return slots.flat().some((slot) => valueIn(view, slot) !== 0);
}

/** PK8 or PB8. */
export function switchFormats(view: DataView): FormatSpec[] {
  const { layout } = pk8;
  const game = readSlot(view, layout.originalGame);
  const eggLocation = valueIn(view, layout.eggLocation);
  if (eggLocation === NOWHERE_IN_BDSP) return [pb8];
  if (!isSpeciesOf(pb8.group, view, pb8)) return [pk8];
  // HOME gives a Pokémon from a later game Sword's or Shield's number while it is there.
  if (isBdspGame(game) || !isSpeciesOf(pk8.group, view, pk8)) return [pb8];
  if (hasGalarData(view) || eggLocation === 0 || !hasHandler(view, layout.handler)) return [pk8];
  return [pk8, pb8];
}
