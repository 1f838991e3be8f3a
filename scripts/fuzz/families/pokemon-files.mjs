// Single Pokémon under renewed checksums, wonder cards and banks.

import assert from 'node:assert/strict';
import * as pkx from '@pkx/core';
import { writeShowdown } from '@pkx/core/showdown';
import { concatBytes, viewOf } from '@savekit/bytes';
import { encryptInPlace, sealChecksum } from '../../../packages/pkx-core/src/entity/cipher';
import { sample } from '../../../packages/pkx-core/src/entity/sample.testing';
import { itemCard } from '../../../packages/pkx-core/src/gift/cards.testing';
import { filledSave } from '../../../packages/pkx-core/src/save/filled.testing';
import { attempt, chosen, nowAndThenResized, patchedFile, wholeFile } from '../kit.mjs';

export const sources = /^pkx-core\/src\/(entity|gift|bank|text|detect)\//;

const TODAY = { year: 2020, month: 2, day: 29 };
const OTHER_TRAINER = { name: 'Blue', tid: 1, sid: 2 };
const EDITS = [
  { level: 50, ivs: { spe: 31 }, evs: { hp: 4 } },
  { shiny: true },
  { shiny: false, nature: 3, gender: 1 },
  { species: 25 },
  { nickname: 'Nick', heldItem: 0 },
  { moves: [1, 2], form: 0 },
  { isEgg: true },
  { language: 1 },
];

/** Each card format with a game that takes it, and where a card says that it holds a Pokémon, and which. */
const CARDS = {
  pgt: { game: 'dp' },
  pcd: { game: 'pt' },
  wc4: { game: 'hgss' },
  pgf: { game: 'bw', type: [0xb3, 1], speciesAt: 0x1a },
  wc5full: { game: 'b2w2' },
  wc6: { game: 'xy', type: [0x51, 0], speciesAt: 0x82 },
  wc6full: { game: 'oras' },
  wc7: { game: 'sm', type: [0x51, 0], speciesAt: 0x82 },
  wc7full: { game: 'usum' },
  wb7: { game: 'lgpe', type: [0x51, 0], speciesAt: 0x82 },
  wb7full: { game: 'lgpe' },
  wc8: { game: 'swsh', type: [0x11, 1], speciesAt: 0x240 },
};

function assertFinite(key, value) {
  assert(typeof value !== 'number' || Number.isFinite(value), `${key} is ${value}, which JSON cannot hold`);
  return value;
}

/** Whatever is made of a Pokémon must be readable in its turn. */
function tryChange(format, change) {
  const changed = attempt(change);
  if (changed) pkx.readPokemon(changed, { format });
}

function tryPokemon(bytes, options, choice) {
  if (!pkx.detectFile(bytes)) pkx.explainUnknownFile(bytes);
  pkx.detectPokemon(bytes);
  pkx.checkPokemon(bytes, options);
  const pokemon = attempt(() => pkx.readPokemon(bytes, options));
  if (!pokemon) return false;
  JSON.stringify(pokemon, assertFinite);
  const { format } = pokemon;
  const to = chosen(choice, pkx.POKEMON_FORMATS);
  attempt(() => writeShowdown(pokemon));
  tryChange(format, () => pkx.editPokemon(bytes, chosen(choice >> 4, EDITS), options));
  tryChange(format, () => pkx.resizePokemon(bytes, chosen(choice >> 8, ['party', 'box']), options));
  tryChange(format, () => pkx.tradePokemon(bytes, OTHER_TRAINER, { ...options, today: TODAY }));
  tryChange(format, () => pkx.encryptPokemon(bytes, options));
  tryChange(to, () => pkx.convertPokemon(bytes, to, { ...options, allowLoss: true, today: TODAY }).bytes);
  return true;
}

const partyRecord = (format) => pkx.resizePokemon(sample(format, { level: 30 }), 'party', { format });

function pokemonSeed(format) {
  return wholeFile(`a ${format}`, 'fixed', partyRecord(format), (changed, choice) => {
    const [isBoxed, isEncrypted, isGuessed] = [1, 2, 4].map((bit) => (choice >> 20) & bit);
    const bytes = changed.slice(0, isBoxed ? pkx.pokemonSizes(format).box : undefined);
    sealChecksum(format, bytes);
    if (isEncrypted) encryptInPlace(format, bytes, 0, bytes.length);
    return tryPokemon(bytes, isGuessed ? {} : { format }, choice);
  });
}

function giftSeed(name, format, card) {
  const save = filledSave(CARDS[format].game);
  const options = { fileName: `gift.${format}`, today: TODAY, random: () => 0.5 };
  return wholeFile(name, 'fixed', card, (whole, choice) => {
    const bytes = nowAndThenResized(whole, choice);
    if (!pkx.detectFile(bytes)) pkx.explainUnknownFile(bytes);
    attempt(() => pkx.readGift(bytes));
    const gift = attempt(() => pkx.readGift(bytes, options));
    const { draft } = pkx.beginSaveEdit(save);
    if (attempt(() => draft.addGift(bytes, options))) attempt(() => draft.getGifts());
    return gift;
  });
}

/** A Gen 4 gift holds a whole Pokémon, with a checksum of its own. */
function gen4PokemonSeed(format) {
  const [card, pokemonAt] = [itemCard(format), 8];
  card[0] = 1;
  card.set(partyRecord('pk4'), pokemonAt);
  const seed = giftSeed(`a ${format} of a Pokémon`, format, card);
  const run = ([changed], choice) => {
    const resealed = changed.slice();
    sealChecksum('pk4', resealed, pokemonAt);
    return seed.run([resealed], choice);
  };
  return { ...seed, run };
}

function giftSeeds([format, { type, speciesAt }]) {
  const items = giftSeed(`a ${format} of an item`, format, itemCard(format));
  if (format === 'pgt' || format === 'pcd') return [items, gen4PokemonSeed(format)];
  if (!type) return [items];
  const card = itemCard(format);
  card[type[0]] = type[1];
  viewOf(card).setUint16(speciesAt, 25, true);
  return [items, giftSeed(`a ${format} of a Pokémon`, format, card)];
}

function tryBank(whole, choice) {
  const bytes = nowAndThenResized(whole, choice);
  if (!pkx.detectFile(bytes)) pkx.explainUnknownFile(bytes);
  const bank = attempt(() => pkx.readBank(bytes));
  const edited = attempt(() =>
    pkx.editBank(bytes, (draft) => {
      attempt(() => draft.movePokemon({ box: 0, slot: choice % 8 }, draft.findFreeSlot() ?? { box: 0, slot: 0 }));
      attempt(() => draft.resize(chosen(choice >> 4, [1, 2])));
    }),
  );
  if (edited) assert.equal(pkx.readBank(edited).boxes.length, bank.boxes.length);
  return bank;
}

function bankSeeds() {
  const formats = ['pk3', 'pk4', 'pk5', 'pk6', 'pk7', 'pb7', 'pk8'];
  const bank = pkx.editBank(pkx.createBank({ boxCount: 1 }), (draft) => {
    for (const [slot, format] of formats.entries()) draft.setBoxSlot(0, slot, sample(format), { format });
  });
  const [headerSize, entrySize, oldEntrySize] = [16, 336, 264];
  const entries = Array.from({ length: 30 }, (_, slot) => headerSize + slot * entrySize);
  const oldEntries = entries.map((at) => bank.subarray(at, at + oldEntrySize));
  const version1 = concatBytes([bank.subarray(0, 8), Uint8Array.of(1, 0, 0, 0), ...oldEntries]);
  const windows = [[0, headerSize], ...entries.slice(0, formats.length + 1).map((at) => [at, entrySize])];
  return [patchedFile('a bank', bank, windows, tryBank), wholeFile('a bank of version 1', 'binary', version1, tryBank)];
}

export function seeds() {
  return [
    ...pkx.POKEMON_FORMATS.map(pokemonSeed),
    wholeFile('a Pokémon with a stale checksum', 'binary', sample('pk7'), (bytes, choice) =>
      tryPokemon(bytes, {}, choice),
    ),
    ...Object.entries(CARDS).flatMap(giftSeeds),
    ...bankSeeds(),
  ];
}
