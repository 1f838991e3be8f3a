import {
  type BoxPlace,
  type GiftReceipt,
  groupOfFormat,
  type Injected,
  type Names,
  type Place,
  type SaveDraft,
} from '@pkx/core';
import { addExamples, type Command, print, usageError, warn } from '@savekit/cli-kit';
import { describeLosses } from '../convert/losses';
import { addEditOptions, gameOption, inputFormatOption, keysOption } from '../flags';
import { aboutFile } from '../hints';
import { openInput } from '../input/open';
import { readSources, type Source } from '../input/sources';
import type { KeysFlag } from '../key/store';
import { loadNames } from '../language';
import { editedSave, type StoreFlags, storeResult } from '../output/store';
import { addPlaceOptions, assertHasPlace, chosenPlace, describePlace, type PlaceFlags, slotTaken } from '../place';
import { describeItems } from '../show/bag';

interface ImportFlags extends StoreFlags, KeysFlag, PlaceFlags {
  readonly replace?: boolean;
  readonly trade?: boolean;
  readonly pokedex?: boolean;
  readonly allowLoss?: boolean;
}

function isTaken(draft: SaveDraft, place: Place): boolean {
  return 'party' in place ? place.party < draft.getPartyCount() : draft.getBoxSlot(place.box, place.slot) !== undefined;
}

/** Let's Go keeps no gaps, so a Pokémon that is put past the end of its list comes to rest at the end. */
function isPastListEnd(draft: SaveDraft, { box, slot }: BoxPlace): boolean {
  const end = draft.game === 'lgpe' ? draft.findFreeSlot() : undefined;
  return end !== undefined && (box - end.box || slot - end.slot) > 0;
}

function addPokemon(draft: SaveDraft, { bytes, hints }: Source, flags: ImportFlags): Injected<Place> {
  const place = chosenPlace(flags);
  const options = { ...hints, trade: flags.trade, pokedex: flags.pokedex, allowLoss: flags.allowLoss };
  if (!place) return draft.addPokemon(bytes, options);
  if (!flags.replace && isTaken(draft, place)) throw slotTaken(place);
  if ('party' in place) return draft.setPartySlot(place.party, bytes, options);
  if (isPastListEnd(draft, place)) return draft.addPokemon(bytes, options);
  return draft.setBoxSlot(place.box, place.slot, bytes, options);
}

function describeReceipt(receipt: GiftReceipt, label: string, draft: SaveDraft, names: Names): string {
  if (receipt.delivered === 'card') return `wonder card ${receipt.slot + 1}`;
  if (receipt.delivered === 'pokemon') return describePlace(receipt);
  const items = names.items(groupOfFormat(draft.format));
  const isItems = receipt.delivered === 'items';
  const leftOver = isItems ? describeItems(receipt.leftOver, items) : receipt.leftOver > 0 && `${receipt.leftOver} BP`;
  if (leftOver) warn(`there was no room for ${leftOver}`, { path: label });
  return isItems ? `the bag (${describeItems(receipt.items, items)})` : `${receipt.battlePoints} BP`;
}

/** Stores one source, and says where it went and what it lost on the way. */
function addSource(draft: SaveDraft, source: Source, names: Names, flags: ImportFlags): string {
  const { label, bytes, hints, pokemon } = source;
  if (!pokemon) {
    const receipt = draft.addGift(bytes, { fileName: hints.fileName, random: Math.random });
    return `${label}: to ${describeReceipt(receipt, label, draft, names)}`;
  }
  const added = addPokemon(draft, source, flags);
  const loss = added.dropped.length > 0 ? `, without its ${describeLosses(added.dropped, pokemon, names)}` : '';
  return `${label}: ${names.species.name(pokemon.species)} to ${describePlace(added)}${loss}`;
}

async function importFiles(path: string, files: readonly string[], flags: ImportFlags): Promise<void> {
  const place = chosenPlace(flags);
  const input = openInput(path, flags, ['save']);
  const sources = await readSources(files, flags);
  if (place && (sources.length > 1 || !sources[0].pokemon)) {
    throw usageError('--slot and --party take one Pokémon', 'leave them out to fill the free slots');
  }
  const names = await loadNames();
  const lines: string[] = [];
  const addAll = async (draft: SaveDraft): Promise<void> => {
    if (place) assertHasPlace(place, draft.limits);
    for (const source of sources) {
      lines.push(await aboutFile(source.label, () => addSource(draft, source, names, flags)));
    }
  };
  const summary = await aboutFile(path, async () => storeResult(input, await editedSave(input, flags, addAll), flags));
  print(...lines, summary);
}

/** `pkx import`. */
export function define(command: Command): void {
  command
    .argument('<save>', 'a save or GameCube card')
    .argument('<files...>', 'Pokémon, wonder cards, folders of them, or saves and banks to copy every Pokémon from');
  addPlaceOptions(command, 'put one Pokémon in')
    .option('--replace', 'replace the Pokémon at --slot or --party')
    .option('--trade', "change each Pokémon as a trade to this save's player would")
    .option('--no-pokedex', 'do not register them in the Pokédex')
    .option('--allow-loss', 'also convert down or sideways, dropping what the game cannot hold');
  addEditOptions(command).addOption(inputFormatOption()).addOption(gameOption()).addOption(keysOption());
  addExamples(command.action(importFiles), [
    'pkx import main pikachu.pk3 mew.wc6',
    'pkx import main eevee.pk7 --party 2 --replace --trade',
  ]);
}
