import { extname } from 'node:path';
import { type Names, POKEMON_FORMATS, type Pokemon, type PokemonFormat } from '@pkx/core';
import { usageError } from '@savekit/cli-kit';
import type { Holding } from '../input/contents';

/** What a file's extension says that it holds. */
export interface Extension {
  readonly format: PokemonFormat;
  readonly encrypted: boolean;
}

/** Colosseum and XD store their records in the clear. */
export const hasCipher = (format: PokemonFormat): boolean => format.startsWith('p');

/** The usual extension of a record: `pk7`, or `ek7` when it is encrypted. */
export function extensionOf(format: PokemonFormat, encrypted = false): string {
  return encrypted && hasCipher(format) ? `e${format.slice(1)}` : format;
}

/** What the extension of an output asks for, if it is one of ours. */
export function readExtension(path: string | undefined): Extension | undefined {
  const extension = extname(path ?? '')
    .slice(1)
    .toLowerCase();
  const format = POKEMON_FORMATS.find((known) => extension === known || extension === extensionOf(known, true));
  return format && { format, encrypted: extension !== format };
}

/** The format that a flag or else the output's extension asks for. Throws if they disagree. */
export function requestedFormat(
  flag: PokemonFormat | undefined,
  output: string | undefined,
): PokemonFormat | undefined {
  const named = readExtension(output)?.format;
  if (!flag || !named || flag === named) return flag ?? named;
  throw usageError(`the format is ${flag}, but ${output} is named as a ${named}`, `give it the extension .${flag}`);
}

/** A path with another extension. */
export function withExtension(path: string, extension: string): string {
  return `${path.slice(0, path.length - extname(path).length)}.${extension}`;
}

const padded = (number: number, width: number): string => String(number).padStart(width, '0');

/** `025-Pikachu`. */
export function speciesLabel({ species }: Pokemon, names: Names): string {
  return `${padded(species, 3)}-${names.species.name(species).replace(/[.:’]/g, '').replaceAll(' ', '-')}`;
}

function placeLabel(place: Holding['place']): string[] {
  if (!place) return [];
  if ('party' in place) return [`party-${place.party + 1}`];
  return 'team' in place
    ? [`team${place.team + 1}-${place.slot + 1}`]
    : [`box${padded(place.box + 1, 2)}-${padded(place.slot + 1, 2)}`];
}

/** A name such as `box01-03-025-Pikachu.pk7`, which sorts in the order of the boxes. */
export function exportName({ place, pokemon, ghost }: Holding, names: Names, encrypted: boolean): string {
  const parts = [...placeLabel(place), speciesLabel(pokemon, names), ...(ghost ? ['ghost'] : [])];
  return `${parts.join('-')}.${extensionOf(pokemon.format, encrypted)}`;
}
