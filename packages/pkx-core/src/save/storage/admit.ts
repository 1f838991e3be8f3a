// What happens to a Pokémon on its way into a save.

import { SavekitError } from '@savekit/bytes';
import { hasSpecies } from '../../data/index';
import {
  convertPokemon,
  detectPokemon,
  type GameDate,
  type Loss,
  type Pokemon,
  type PokemonFormat,
  readPokemon,
  tradePokemon,
} from '../../entity/index';
import type { Session } from '../session';
import { readOriginalTrainer } from '../trainer';

/** How to put a Pokémon into a save. */
export interface InjectOptions {
  /** The format of the bytes, if it is known. Otherwise it is told from their content. */
  readonly format?: PokemonFormat;
  /** The file that the bytes came from. Its extension counts only if the content is ambiguous. */
  readonly fileName?: string;
  /** Changes the Pokémon as a trade to this save's player would. Off by default. */
  readonly trade?: boolean;
  /** Registers it in the Pokédex. On by default. */
  readonly pokedex?: boolean;
  /** Allows a conversion down or sideways, which drops what the save's format cannot hold. Off by default. */
  readonly allowLoss?: boolean;
}

/** A Pokémon that is ready to store: decrypted, in the save's format. */
export interface Admitted {
  readonly entity: Uint8Array;
  readonly pokemon: Pokemon;
  /** What the conversion left behind. */
  readonly dropped: Loss[];
}

const SPECIES_HINT = 'another game, or a later update of this one, has it';

/** Bytes that could be either of two formats are taken for the save's own, if that is one of them. */
function sourceFormat(bytes: Uint8Array, own: PokemonFormat, options: InjectOptions): PokemonFormat | undefined {
  if (options.format) return options.format;
  const detected = detectPokemon(bytes, { fileName: options.fileName });
  const isNamed = detected !== undefined && options.fileName?.toLowerCase().endsWith(detected.format.slice(1));
  return !isNamed && detected?.alternatives.includes(own) ? own : detected?.format;
}

/**
 * Games that share a format do not share every species, form, move and item, and may crash on one that they lack.
 * What `before` already had is let through, so that an edit is not refused for something that it did not change.
 */
export function assertKnown({ descriptor, highest }: Session, pokemon: Pokemon, before?: Pokemon): void {
  const { species, form, moves, heldItem } = pokemon;
  const refuse = (kind: string, what: string, hint?: string): never => {
    throw new SavekitError(`${kind}-unavailable`, `this ${descriptor.title} save has no ${what}`, { hint });
  };
  const isSameKind = before?.species === species && before.form === form;
  if (!isSameKind && (species > highest.species || !hasSpecies(descriptor.group, species, form))) {
    refuse('species', form > 0 ? `form ${form} of species ${species}` : `species ${species}`, SPECIES_HINT);
  }
  const move = moves.find((id) => id > highest.move && !before?.moves.includes(id));
  if (move) refuse('move', `move ${move}`, 'give the Pokémon another move first');
  if (heldItem > highest.item && heldItem !== before?.heldItem) {
    refuse('item', `item ${heldItem}`, 'take the item from the Pokémon first');
  }
}

/** Converts and checks a Pokémon for this save. `today` is the day of the transfer or trade. */
export function admit(session: Session, bytes: Uint8Array, options: InjectOptions, today?: GameDate): Admitted {
  const { format } = session.descriptor;
  const player = readOriginalTrainer(session.descriptor, session.container);
  const { bytes: converted, dropped } = convertPokemon(bytes, format, {
    format: sourceFormat(bytes, format, options),
    allowLoss: options.allowLoss,
    handler: player,
    today,
  });
  const entity = options.trade && player ? tradePokemon(converted, player, { format, today }) : converted;
  const pokemon = readPokemon(entity, { format });
  assertKnown(session, pokemon);
  return { entity, pokemon, dropped };
}
