// Encrypted files look like noise, so they are told apart by length. A save holds two slots, written in turn:
//   0x010  the stamp
//   0x168  a word whose lowest bit changes with the slot that was written last

import { readU32, SavekitError } from '@savekit/bytes';
import { type BackupGeneration, boxesSize, type GameLayout, GENERATIONS } from '../games';
import { type Words, wordsOf } from '../words';
import { type Unlevelled, unlevelCartridge } from './cartridge';
import { formatStamp, STAMP_SIZES } from './stamp';

const STAMP_OFFSET = 0x10;
const SLOT_FLAG_OFFSET = 0x168;

/** None (digital saves and raw dumps), and the two that Powersaves writes. */
const HEADER_SIZES = [0, 0x9c, 0x19a];

const KINDS = {
  'encrypted-save': { key: 'save', noun: 'an encrypted save' },
  'battle-video': { key: 'video', noun: 'a battle video' },
} as const;

/** An encrypted save or battle video, without its wrapping. */
export interface EncryptedFile {
  readonly kind: keyof typeof KINDS;
  readonly generation: BackupGeneration;
  readonly stamp: string;
  readonly body: Uint8Array;
  /** Present for a Gen 7 cartridge dump. */
  readonly cartridge?: Unlevelled;
}

function fileOf(kind: EncryptedFile['kind'], generation: BackupGeneration, body: Uint8Array): EncryptedFile {
  return { kind, generation, stamp: formatStamp(body.subarray(STAMP_OFFSET), KINDS[kind].key), body };
}

/** The encrypted file that `bytes` have the length of, if any. */
export function detectEncrypted(bytes: Uint8Array): EncryptedFile | undefined {
  for (const generation of [6, 7] as const) {
    const { saveSize, videoSize } = GENERATIONS[generation];
    if (bytes.length === videoSize) return fileOf('battle-video', generation, bytes);
    if (!HEADER_SIZES.includes(bytes.length - saveSize)) continue;
    const body = bytes.subarray(bytes.length - saveSize);
    // Gen 7 cartridges dump at the size of a Gen 6 save.
    const cartridge = generation === 6 ? unlevelCartridge(body) : undefined;
    if (cartridge) return { ...fileOf('encrypted-save', 7, cartridge.body), cartridge };
    return fileOf('encrypted-save', generation, body);
  }
  return undefined;
}

/** What a file is, in words, such as "a battle video". */
export function nounFor(kind: EncryptedFile['kind']): string {
  return KINDS[kind].noun;
}

/** Opens a file that must be encrypted, and of the given kind if there is one. `name` stands for it in errors. */
export function openEncrypted(bytes: Uint8Array, kind?: EncryptedFile['kind'], name = 'the file'): EncryptedFile {
  const file = detectEncrypted(bytes);
  if (!file || (kind && file.kind !== kind)) {
    const wanted = kind ? nounFor(kind) : 'an encrypted save or a battle video';
    const found = file ? `it is ${nounFor(file.kind)}` : `none is ${bytes.length} bytes long`;
    throw new SavekitError('unknown-format', `${name} is not ${wanted} of Gen 6 or 7: ${found}`, {
      hint: 'redo the backup step: copy the whole file from the SD card or from Powersaves. A decrypted save needs no key',
    });
  }
  if (file.cartridge?.intact === false) {
    throw new SavekitError('damaged', `${name} is a cartridge dump with a damaged block journal`, {
      hint: "redo the backup step: clean the cartridge's contacts and dump it again",
    });
  }
  return file;
}

/** A view of the bytes that a file's stamp spells. */
export function stampBytes(file: EncryptedFile): Uint8Array {
  return file.body.subarray(STAMP_OFFSET, STAMP_OFFSET + STAMP_SIZES[KINDS[file.kind].key]);
}

/** The masked word that tells which slot of a save is current. */
export function slotFlag(save: EncryptedFile): number {
  return readU32(save.body, SLOT_FLAG_OFFSET);
}

/** The value that a slot flag takes when the other slot is current. */
export function otherFlag(flag: number): number {
  return (flag ^ 1) >>> 0;
}

/** The boxes of both slots of a save, each under its own keystream. They may be views of the file. */
export function slotBoxes(save: EncryptedFile, { generation, boxOffset }: GameLayout): [Words, Words] {
  const boxesAt = (offset: number): Words => wordsOf(save.body.subarray(offset, offset + boxesSize(generation)));
  return [boxesAt(boxOffset - GENERATIONS[generation].slotSize), boxesAt(boxOffset)];
}
