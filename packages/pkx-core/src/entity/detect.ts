// Finds a record's format and whether it is encrypted. The size gives the cipher, the checksum gives the state, and
// the content tells apart the formats that share both.

import { SavekitError } from '@savekit/bytes';
import { copyRecord, decryptBuffer, isSealed, type RecordBuffer, recordBuffer } from './cipher';
import { FORMATS, type FormatSpec, formatNamed, LAST_SPECIES } from './formats';
import type { PokemonFormat, ReadPokemonOptions } from './pokemon';
import { dsFormats, isGen9, switchFormats, threeDsFormats } from './siblings';
import { highestIn, readSlot, readUnsigned } from './slot';
import { readSpecies } from './stored';

/** What a record is. */
export interface PokemonDetection {
  format: PokemonFormat;
  encrypted: boolean;
  isParty: boolean;
  /** Other formats that the content fits just as well. If there are any, `format` is the extension's, or a guess. */
  alternatives: PokemonFormat[];
}

/** What a record is, for the functions that go on to use it. */
export interface Identity {
  readonly spec: FormatSpec;
  readonly encrypted: boolean;
  readonly isIntact: boolean;
  /** Every format that fits, `spec` included. */
  readonly candidates: readonly FormatSpec[];
}

/** Higher than any move, amount of experience or language in these games. */
const BEYOND = { move: 1000, gen3Move: 355, exp: 2_000_000, language: 11 };

function isPlausibleInGen3({ layout, blockSize }: FormatSpec, view: DataView): boolean {
  const hasBasics = readSlot(view, layout.moves[0]) !== 0 && readSlot(view, layout.ball) !== 0;
  // PK3's stream can be zero, which leaves only the order of the blocks to go by.
  const hasStrayPp = layout.pp.some((slot, index) => readSlot(view, slot) && !readSlot(view, layout.moves[index]));
  return hasBasics && (blockSize === 0 || (!hasStrayPp && readSlot(view, layout.originalGame) !== 0));
}

/** Whether a decrypted record's species is one of Gen 1 to 8. */
export function hasKnownSpecies(spec: FormatSpec, view: DataView): boolean {
  const species = readSpecies(spec, view);
  return species >= 1 && species <= LAST_SPECIES;
}

/** Whether a record reads as a Pokémon. Encrypted or misplaced blocks almost never do. */
function isPlausible(spec: FormatSpec, view: DataView): boolean {
  const { layout } = spec;
  if (!hasKnownSpecies(spec, view) || readUnsigned(view, layout.exp) >= BEYOND.exp) return false;
  if (readSlot(view, layout.language) >= BEYOND.language) return false;
  const moveLimit = spec.generation === 3 ? BEYOND.gen3Move : BEYOND.move;
  if (highestIn(view, layout.moves) >= moveLimit) return false;
  return spec.generation > 3 || isPlausibleInGen3(spec, view);
}

const asGiven = recordBuffer();

type State = Pick<Identity, 'encrypted' | 'isIntact'>;

const DECRYPTED: State = { encrypted: false, isIntact: true };
const ENCRYPTED: State = { encrypted: true, isIntact: true };

/** A checksum can match in both states, so plausibility counts too. If it is encrypted, `target` gets it decrypted. */
function stateOfGiven(spec: FormatSpec, size: number, target: RecordBuffer): State {
  if (spec.blockSize === 0) return DECRYPTED;
  const looksDecrypted = isPlausible(spec, asGiven.view);
  if (looksDecrypted && isSealed(spec, asGiven.view)) return DECRYPTED;
  decryptBuffer(spec, asGiven, size, target);
  const isIntact = isSealed(spec, target.view);
  if (isIntact && isPlausible(spec, target.view)) return ENCRYPTED;
  // A glitched Pokémon is plausible in neither state, but has a species in only one.
  if (isIntact && hasKnownSpecies(spec, target.view) && !hasKnownSpecies(spec, asGiven.view)) return ENCRYPTED;
  if (isSealed(spec, asGiven.view)) return DECRYPTED;
  return { encrypted: isIntact || !looksDecrypted, isIntact };
}

/** Leaves the decrypted record in `target`. */
function findState(spec: FormatSpec, bytes: Uint8Array, target: RecordBuffer): State {
  copyRecord(bytes, 0, bytes.length, asGiven);
  const state = stateOfGiven(spec, bytes.length, target);
  if (!state.encrypted) copyRecord(bytes, 0, bytes.length, target);
  return state;
}

/** A format with the right cipher for a size, and how to tell it from its siblings. */
interface Family {
  readonly head: FormatSpec;
  readonly siblingsOf?: (view: DataView) => FormatSpec[];
}

const FAMILIES: ReadonlyMap<number, Family> = new Map([
  [80, { head: FORMATS.pk3 }],
  [100, { head: FORMATS.pk3 }],
  [136, { head: FORMATS.pk4, siblingsOf: dsFormats }],
  [196, { head: FORMATS.xk3 }],
  [220, { head: FORMATS.pk5 }],
  [232, { head: FORMATS.pk6, siblingsOf: threeDsFormats }],
  [236, { head: FORMATS.pk4 }],
  [260, { head: FORMATS.pk6, siblingsOf: threeDsFormats }],
  [312, { head: FORMATS.ck3 }],
  [328, { head: FORMATS.pk8, siblingsOf: switchFormats }],
  [344, { head: FORMATS.pk8, siblingsOf: switchFormats }],
  [360, { head: FORMATS.pa8 }],
  [376, { head: FORMATS.pa8 }],
]);

/** Whether a file name ends in a format's extension, or in that of its encrypted form, such as `.ek7`. */
function hasExtension(fileName: string, { id }: FormatSpec): boolean {
  const name = fileName.toLowerCase();
  return name.endsWith(`.${id}`) || name.endsWith(`.e${id.slice(1)}`);
}

function identifyAs(spec: FormatSpec, bytes: Uint8Array, target: RecordBuffer): Identity {
  const { id, boxSize, partySize } = spec;
  const isBarePb7 = id === 'pb7' && bytes.length === FORMATS.pk7.boxSize;
  if (bytes.length !== boxSize && bytes.length !== partySize && !isBarePb7) {
    const sizes = boxSize === partySize ? boxSize : `${boxSize} or ${partySize}`;
    throw new SavekitError('unknown-format', `a ${id} record has ${sizes} bytes, but this has ${bytes.length}`);
  }
  const { encrypted, isIntact } = findState(spec, bytes, target);
  return { spec, encrypted, isIntact, candidates: [spec] };
}

/** Works out what a record is, and leaves it decrypted in `target`. Throws if it is in no known format. */
export function identify(bytes: Uint8Array, options: ReadPokemonOptions | undefined, target: RecordBuffer): Identity {
  if (options?.format !== undefined) return identifyAs(formatNamed(options.format), bytes, target);
  const family = FAMILIES.get(bytes.length);
  if (!family) {
    throw new SavekitError('unknown-format', `no Gen 3-8 Pokémon record has ${bytes.length} bytes`, {
      hint: `the sizes are ${[...FAMILIES.keys()].join(', ')}`,
    });
  }
  const { head, siblingsOf } = family;
  const { encrypted, isIntact } = findState(head, bytes, target);
  if (head === FORMATS.pk8 && isIntact && isGen9(target.view)) {
    throw new SavekitError('unsupported-format', 'this is a Gen 9 Pokémon; only Gen 3 to 8 are supported');
  }
  const candidates = siblingsOf ? siblingsOf(target.view) : [head];
  const fileName = candidates.length > 1 ? options?.fileName : undefined;
  const hinted = fileName === undefined ? undefined : candidates.find((spec) => hasExtension(fileName, spec));
  return { spec: hinted ?? candidates[0], encrypted, isIntact, candidates };
}

/** Like `identify`, but throws `bad-checksum` for a damaged record. */
export function identifyIntact(
  bytes: Uint8Array,
  options: ReadPokemonOptions | undefined,
  target: RecordBuffer,
): Identity {
  const identity = identify(bytes, options, target);
  if (identity.isIntact) return identity;
  throw new SavekitError('bad-checksum', 'the checksum is wrong, whether the record is taken as encrypted or not', {
    hint: 'the file is damaged or is not a Pokémon; export it from the save again',
  });
}

const detected = recordBuffer();

/** A record's format, state and size, or undefined if it is not a Pokémon. A damaged one may still be recognised. */
export function detectPokemon(bytes: Uint8Array, options?: ReadPokemonOptions): PokemonDetection | undefined {
  let identity: Identity;
  try {
    identity = identify(bytes, options, detected);
  } catch (error) {
    if (error instanceof SavekitError && error.code !== 'out-of-range') return undefined;
    throw error;
  }
  const { spec, encrypted, isIntact, candidates } = identity;
  const isVouchedFor = isIntact && spec.blockSize > 0 && readSpecies(spec, detected.view) !== 0;
  if (!isVouchedFor && !isPlausible(spec, detected.view)) return undefined;
  const alternatives = candidates.filter((other) => other !== spec).map((other) => other.id);
  return { format: spec.id, encrypted, isParty: bytes.length === spec.partySize, alternatives };
}
