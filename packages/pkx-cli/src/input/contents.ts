// Reads any recognised file into one shape, so that `show`, `export`, `import` and `bank` treat them all alike.

import {
  type Bank,
  type Dump,
  decryptPokemon,
  detectPokemon,
  type Gift,
  loadBackup,
  openSave,
  type Place,
  type Pokemon,
  readBank,
  readGift,
  readPokemon,
  readSave,
  type Save,
  type SaveReader,
} from '@pkx/core';
import type { Finding } from '@savekit/bytes';
import { warn } from '@savekit/cli-kit';
import { type KeysFlag, openKeyStore } from '../key/store';
import { warnAbout } from '../output/findings';
import { describePlace, emptyPlace, type TeamPlace } from '../place';
import type { Input } from './open';

/** One Pokémon of a file. */
export interface Holding {
  /** Absent when the file is that one Pokémon. */
  readonly place?: Place | TeamPlace;
  readonly pokemon: Pokemon;
  /** Read from an encrypted backup without certainty. */
  readonly ghost?: boolean;
  /** The decrypted record. */
  bytes(): Uint8Array;
}

/** What a file holds, and its Pokémon as one list. */
export type Contents = { readonly holdings: readonly Holding[] } & (
  | { readonly kind: 'entity'; readonly encrypted: boolean }
  | { readonly kind: 'gift'; readonly gift: Gift }
  | { readonly kind: 'save'; readonly save: Save; readonly reader: SaveReader }
  | { readonly kind: 'bank'; readonly bank: Bank }
  | { readonly kind: 'backup'; readonly dump: Dump }
);

/** The kinds of file that have `Contents`. */
export const READABLE_KINDS = ['entity', 'gift', 'save', 'bank', 'backup'] as const;

/** The record of the Pokémon at a place in a save. */
export function recordAt(reader: SaveReader, place: Place): Uint8Array {
  const bytes = 'party' in place ? reader.getPartySlot(place.party) : reader.getBoxSlot(place.box, place.slot);
  if (!bytes) throw emptyPlace(place);
  return bytes;
}

/** Warns if a single Pokémon could as well be of another format, and nothing says which. */
export function warnIfAmbiguous({ path, data, hints }: Input): void {
  const { format, alternatives = [] } = detectPokemon(data, hints) ?? {};
  if (!format || alternatives.length === 0) return;
  const isNamed = path.toLowerCase().endsWith(format.slice(1));
  const reason = isNamed ? 'as its extension says' : 'which is a guess';
  const message = `its content fits ${[format, ...alternatives].join(' and ')} alike; it is taken as ${format}, ${reason}`;
  warn(message, { path, hint: isNamed ? undefined : "pass --format, or give the file its format's extension" });
}

function entityContents(input: Input): Contents {
  const { data, hints } = input;
  const pokemon = readPokemon(data, hints);
  warnIfAmbiguous(input);
  const encrypted = detectPokemon(data, hints)?.encrypted ?? false;
  return { kind: 'entity', encrypted, holdings: [{ pokemon, bytes: () => decryptPokemon(data, hints) }] };
}

function saveContents({ data }: Input): Contents {
  const [save, reader] = [readSave(data), openSave(data)];
  const at = (place: Place, pokemon: Pokemon): Holding => ({ place, pokemon, bytes: () => recordAt(reader, place) });
  const party = save.party.map((member) => at({ party: member.slot }, member));
  const boxed = save.boxes.map((member) => at({ box: member.box, slot: member.slot }, member));
  return { kind: 'save', save, reader, holdings: [...party, ...boxed] };
}

function bankContents({ data }: Input): Contents {
  const bank = readBank(data);
  const holdings = bank.boxes.map(({ box, slot, bytes, ...pokemon }) => ({
    place: { box, slot },
    pokemon,
    bytes: () => bytes,
  }));
  return { kind: 'bank', bank, holdings };
}

function dumpHoldings(dump: Dump): Holding[] {
  if (dump.kind === 'battle-video') {
    return dump.teams.flatMap((members, team) =>
      members.map(({ bytes, ...pokemon }) => ({ place: { team, slot: pokemon.slot }, pokemon, bytes: () => bytes })),
    );
  }
  return dump.pokemon.map(({ bytes, ...pokemon }) => {
    const { box, slot, ghost } = pokemon;
    return { place: { box, slot }, pokemon, ghost, bytes: () => bytes };
  });
}

async function parse(input: Input, flags: KeysFlag): Promise<Contents> {
  if (input.kind === 'gift') return { kind: 'gift', gift: readGift(input.data, input.hints), holdings: [] };
  if (input.kind === 'save') return saveContents(input);
  if (input.kind === 'bank') return bankContents(input);
  if (input.kind !== 'backup') return entityContents(input);
  const dump = await loadBackup(input.data, openKeyStore(flags));
  return { kind: 'backup', dump, holdings: dumpHoldings(dump) };
}

/** What reading a file found wrong with it. */
function findingsOf(contents: Contents): readonly Finding[] {
  if (contents.kind === 'save') return contents.save.findings;
  if (contents.kind === 'bank') return contents.bank.findings;
  return contents.kind === 'backup' ? contents.dump.findings : [];
}

/** Reads a file, warning of any damage. What an encrypted backup teaches its key is stored. */
export async function readContents(input: Input, flags: KeysFlag): Promise<Contents> {
  const contents = await parse(input, flags);
  warnAbout(input.path, [...input.findings, ...findingsOf(contents)]);
  return contents;
}

/** The Pokémon at `place`, or without one each Pokémon once: Let's Go keeps its party in the boxes too. */
export function selectHoldings(contents: Contents, place?: Place): readonly Holding[] {
  if (place) {
    const found = contents.holdings.find((held) => held.place && describePlace(held.place) === describePlace(place));
    if (!found) throw emptyPlace(place);
    return [found];
  }
  const listsPartyTwice = contents.kind === 'save' && contents.save.game === 'lgpe';
  return contents.holdings.filter((held) => !(listsPartyTwice && held.place && 'party' in held.place));
}
