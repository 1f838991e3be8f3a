// What `import` and `bank add` take: Pokémon, wonder cards, folders of them, and whole saves, banks and backups.

import { join } from 'node:path';
import type { Pokemon, ReadPokemonOptions } from '@pkx/core';
import { SavekitError } from '@savekit/bytes';
import { isFolder, listFolder, plural, warn } from '@savekit/cli-kit';
import { aboutFile } from '../hints';
import type { KeysFlag } from '../key/store';
import { describePlace } from '../place';
import { READABLE_KINDS, readContents, selectHoldings } from './contents';
import { type InputFlags, openInput } from './open';

/** A Pokémon or wonder card to be stored. */
export interface Source {
  /** Its file, and its place there if the file holds many. */
  readonly label: string;
  readonly bytes: Uint8Array;
  readonly hints: ReadPokemonOptions;
  /** Absent for a wonder card. */
  readonly pokemon?: Pokemon;
}

/** What file managers leave in folders, and our own backups. */
const CLUTTER = /^(\..*|thumbs\.db|desktop\.ini|.*\.bak)$/i;

/** The path itself, or the files directly inside it if it is a folder. */
export function filesAt(path: string): string[] {
  if (!isFolder(path)) return [path];
  const paths = listFolder(path).flatMap((name) => (CLUTTER.test(name) ? [] : [join(path, name)]));
  return paths.filter((inner) => !isFolder(inner));
}

async function sourcesIn(path: string, flags: InputFlags & KeysFlag): Promise<Source[]> {
  const input = openInput(path, flags, READABLE_KINDS);
  const contents = await readContents(input, flags);
  if (contents.kind === 'gift') return [{ label: path, bytes: input.data, hints: input.hints }];
  const holdings = selectHoldings(contents);
  const certain = holdings.filter(({ ghost }) => !ghost);
  if (certain.length < holdings.length) {
    warn(`left out ${plural(holdings.length - certain.length, 'ghost')}`, { path, hint: '"pkx export" writes them' });
  }
  return certain.map(({ place, pokemon, bytes }) => ({
    label: place ? `${path} (${describePlace(place)})` : path,
    bytes: bytes(),
    // Where a single file's format is a guess, the save that it goes into may know better.
    hints: place ? { format: pokemon.format } : input.hints,
    pokemon,
  }));
}

/** Reads every source before anything is changed, so that one bad file changes nothing. */
export async function readSources(paths: readonly string[], flags: InputFlags & KeysFlag): Promise<Source[]> {
  const sources: Source[] = [];
  for (const path of paths.flatMap(filesAt)) sources.push(...(await aboutFile(path, () => sourcesIn(path, flags))));
  if (sources.length > 0) return sources;
  throw new SavekitError('nothing-to-add', `there is no Pokémon or wonder card in ${paths.join(', ')}`);
}
