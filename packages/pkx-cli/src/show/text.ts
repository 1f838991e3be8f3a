// What `pkx show` prints for each kind of file.

import { type Dump, type Gift, groupOfFormat, type Names, type Save, type SaveReader } from '@pkx/core';
import { formatTable, plural } from '@savekit/cli-kit';
import type { Contents, Holding } from '../input/contents';
import { describePlace } from '../place';
import { describeBag, describeItems } from './bag';
import { describeBoxes } from './boxes';
import { type Fact, formatFacts, paragraphs, phrase, section } from './facts';
import { genderName, languageName } from './named';
import { describePokemon, describeTeam } from './pokemon';

const SLOTS_PER_3DS_BOX = 30;
const FIRST_WITH_LONG_IDS = 7;

function giftContent(gift: Gift, names: Names): string {
  if (gift.species !== undefined) {
    return phrase([names.species.name(gift.species), gift.isEgg ? 'egg' : gift.level && `level ${gift.level}`]);
  }
  if (gift.items) return describeItems(gift.items, names.items(gift.generation));
  return gift.battlePoints === undefined ? (gift.description ?? '') : `${gift.battlePoints} BP`;
}

function describeGift(gift: Gift, names: Names): string[] {
  const facts: Fact[] = [
    ['Card', gift.cardId],
    ['Title', gift.title],
    ['Gift', giftContent(gift, names)],
  ];
  return paragraphs([`Gen ${gift.generation} wonder card, ${gift.format}`], formatFacts(facts));
}

function trainerFacts({ trainer, generation }: Save, reader: SaveReader): Fact[] {
  const { name, tid, sid = 0, gender, hours, minutes, language } = trainer;
  // A file of boxes alone has zeros where the trainer would be.
  if (!name && !tid) return [];
  const longId = String((sid * 0x10000 + (tid ?? 0)) % 1_000_000).padStart(6, '0');
  const ids = `TID ${tid}, SID ${sid}`;
  const { seen, caught } = reader.getPokedex();
  return [
    ['Trainer', phrase([name, gender !== undefined && genderName(gender)])],
    ['ID', tid !== undefined && (generation >= FIRST_WITH_LONG_IDS ? `${longId} (${ids})` : ids)],
    ['Language', language !== undefined && languageName(language)],
    ['Money', trainer.money],
    ['BP', trainer.bp],
    ['Played', hours !== undefined && `${hours}:${String(minutes).padStart(2, '0')}`],
    ['Pokédex', seen.length > 0 && `${caught.length} caught, ${seen.length} seen`],
  ];
}

function describeSave(save: Save, reader: SaveReader, holdings: readonly Holding[], names: Names): string[] {
  const gifts = reader.getGifts().map((gift) => [gift.slot + 1, gift.title ?? '', giftContent(gift, names)]);
  return paragraphs(
    [phrase([`${save.title} save`, save.revision && `version ${save.revision}`])],
    formatFacts(trainerFacts(save, reader)),
    section('Party', describeTeam(save.party, names)),
    describeBoxes(holdings, names, save),
    describeBag(reader.getBag(), names.items(groupOfFormat(save.format))),
    section('Wonder cards', formatTable(gifts, [0])),
  );
}

function describeDump(dump: Dump, holdings: readonly Holding[], names: Names): string[] {
  if (dump.kind === 'battle-video') {
    const teams = dump.teams.map((team, index) =>
      section(index === 0 ? 'Your team' : `Team ${index + 1}`, describeTeam(team, names)),
    );
    return paragraphs([`Gen ${dump.generation} battle video, key ${dump.stamp}`], ...teams);
  }
  const boxes = describeBoxes(holdings, names, { slotsPerBox: SLOTS_PER_3DS_BOX });
  const heading = `${dump.game?.toUpperCase() ?? `Gen ${dump.generation}`} ${dump.kind.replace('-', ' ')}`;
  if (dump.kind !== 'encrypted-save') return paragraphs([heading], boxes);
  const unlocked = dump.positions.filter((state) => state === 'unlocked').length;
  return paragraphs([`${heading}, key ${dump.stamp}, ${unlocked} of ${dump.positions.length} slots unlocked`], boxes);
}

/** The lines that describe a file to a person. */
export function describeContents(contents: Contents, names: Names): string[] {
  const { holdings } = contents;
  switch (contents.kind) {
    case 'entity': {
      const [{ pokemon, place, ghost }] = holdings;
      return describePokemon(pokemon, names, [
        contents.encrypted && 'encrypted',
        place && describePlace(place),
        ghost && 'ghost',
      ]);
    }
    case 'gift':
      return describeGift(contents.gift, names);
    case 'save':
      return describeSave(contents.save, contents.reader, holdings, names);
    case 'bank': {
      const heading = `PKSM bank, ${plural(contents.bank.boxCount, 'box', 'boxes')}`;
      return paragraphs([heading], describeBoxes(holdings, names, contents.bank));
    }
    case 'backup':
      return describeDump(contents.dump, holdings, names);
  }
}
