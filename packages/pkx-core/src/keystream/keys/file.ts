import { copyBytes, SavekitError } from '@savekit/bytes';
import { formatStamp } from '../files/stamp';
import { GAMES } from '../games';
import { knownTeams, videoKeySize } from '../video/key';
import { KEY_HEADER, KEY_KINDS, KEY_MAGIC, KEY_VERSION, type Key, keySize, SAVE_FIELDS } from './key';
import { convertLegacyKey, hasLegacySize } from './legacy';

function hasKeyMagic(bytes: Uint8Array): boolean {
  return bytes.length >= KEY_HEADER.size && KEY_HEADER.fields.magic.read(bytes, 0) === KEY_MAGIC;
}

function namesAGame(key: Key): boolean {
  const boxOffset = SAVE_FIELDS.fields.boxOffset.read(key.bytes, 0);
  return GAMES.some((game) => game.generation === key.generation && game.boxOffset === boxOffset);
}

function readLegacy(bytes: Uint8Array): Key | undefined {
  if (!hasLegacySize(bytes)) return undefined;
  const key = convertLegacyKey(bytes);
  const isKey = key.kind === 'save' ? namesAGame(key) : knownTeams(key).includes(true);
  return isKey ? key : undefined;
}

function damaged(cause: string): SavekitError {
  return new SavekitError('damaged', `the key file is damaged: ${cause}`, {
    hint: 'restore it from a copy, or make the key again from its two backups',
  });
}

function readVersioned(bytes: Uint8Array): Key {
  const { kind: kindNumber, version, generation, stamp } = KEY_HEADER.read(bytes);
  if (version !== KEY_VERSION) {
    throw new SavekitError('unsupported-version', `the key file is of version ${version}; only 1 is known`, {
      hint: 'open it with the program that wrote it',
    });
  }
  const kind = KEY_KINDS[kindNumber];
  if (!kind) throw damaged(`it is of unknown kind ${kindNumber}`);
  if (generation !== 6 && generation !== 7) throw damaged(`it claims to be for Gen ${generation}`);
  const size = keySize(kind, generation);
  if (bytes.length < size) throw damaged(`it has ${bytes.length} of its ${size} bytes`);
  // keysavcore converts a legacy key in place, and leaves the old file's tail behind it.
  const own = copyBytes(bytes, 0, kind === 'video' ? videoKeySize(bytes, generation) : size);
  const key = { kind, stamp: formatStamp(stamp, kind), generation, bytes: own } as const;
  if (kind === 'save' && !namesAGame(key)) throw damaged('its box offset belongs to no game');
  return key;
}

/** Which kind of key a file is, even a damaged one. Any 4,096 bytes can pass for a legacy video key, so try other formats first. */
export function detectKey(bytes: Uint8Array): Key['kind'] | undefined {
  if (!hasKeyMagic(bytes)) return readLegacy(bytes)?.kind;
  return KEY_KINDS[KEY_HEADER.fields.kind.read(bytes, 0)] ?? 'save';
}

/** Reads a key file written by Savekit, keysavcore, KeySAVe or KeySAV2. */
export function readKey(bytes: Uint8Array): Key {
  const key = hasKeyMagic(bytes) ? readVersioned(bytes) : readLegacy(bytes);
  if (key) return key;
  throw new SavekitError('unknown-format', 'the file is not a save key or a battle video key', {
    hint: 'key files are named like "SAV Key - ….bin" or "BV Key - ….bin". KeyBV\'s keys have no stamp and cannot be used',
  });
}

/** A key's file, which keysavcore opens too. */
export function writeKey(key: Key): Uint8Array<ArrayBuffer> {
  return copyBytes(key.bytes);
}

/** The name that keysavcore gives a key's file. */
export function keyFileName(key: Key): string {
  return `${key.kind === 'save' ? 'SAV' : 'BV'} Key - ${key.stamp.replaceAll('/', '-')}.bin`;
}
