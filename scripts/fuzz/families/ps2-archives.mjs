// PSU, MAX, CBS, XPS and PSV: as files, and as the plain bodies of the compressed ones.

import assert from 'node:assert/strict';
import * as ps2 from '@ps2/filetypes';
import { concatBytes, viewOf } from '@savekit/bytes';
import { saveOf } from '../../../packages/ps2-filetypes/src/archive/archive.testing';
import { applyCipher } from '../../../packages/ps2-filetypes/src/cbs/cipher';
import { deflate, inflateExactly } from '../../../packages/ps2-filetypes/src/cbs/zlib';
import { decodeLzari } from '../../../packages/ps2-filetypes/src/max/lzari-decode';
import { encodeLzari } from '../../../packages/ps2-filetypes/src/max/lzari-encode';
import { attempt, chosen, example, TIME, utf8, wholeFile } from '../kit.mjs';
import { exampleIconSys } from '../ps2-samples.mjs';

export const sources = /^ps2-filetypes\/src\/(archive|psu|max|cbs|xps|psv|save)\//;

const FORMATS = ['psu', 'max', 'cbs', 'xps'];

const COMPRESSED = {
  max: { headerSize: 0x5c, lengthAt: 0x58, unpack: decodeLzari, pack: encodeLzari },
  cbs: {
    headerSize: 0x128,
    lengthAt: 0x0c,
    unpack: (stream, length) => inflateExactly(applyCipher(stream), length),
    pack: (body) => applyCipher(deflate(body)),
  },
};

const contentsOf = ({ name, files }) => [name, files.map((file) => [file.name, Buffer.from(file.data)])];

function tryArchive(bytes, choice) {
  const save = attempt(() => ps2.readSave(bytes)) ?? attempt(() => ps2.readSave(bytes, { ignoreChecksum: true }));
  if (!save) return false;
  const format = chosen(choice, FORMATS);
  ps2.checkSave(save);
  ps2.checkConversion(save, format);
  ps2.fillMissingTimes(save, TIME);
  const written = attempt(() => ps2.writeSave(save, format));
  if (written) assert.deepEqual(contentsOf(ps2.readSave(written)), contentsOf(save));
  return true;
}

function unpackedSeed(format, file) {
  const { headerSize, lengthAt, unpack, pack } = COMPRESSED[format];
  const body = unpack(file.subarray(headerSize), viewOf(file).getUint32(lengthAt, true));
  return wholeFile(`the body of a ${format}`, 'binary', body, (changed, choice) => {
    const packed = concatBytes([file.subarray(0, headerSize), pack(changed)]);
    viewOf(packed).setUint32(lengthAt, changed.length, true);
    return tryArchive(packed, choice);
  });
}

/** We have no writer for PSV. */
function psv(size, words, names) {
  const bytes = new Uint8Array(size);
  for (const [at, word] of words) viewOf(bytes).setUint32(at, word, true);
  for (const [at, name] of [[0, '\0VSP'], ...names]) bytes.set(utf8(name), at);
  return bytes;
}

// biome-ignore format: one record a line
const PSV_FILES = {
  'a PS1 psv': psv(0x100, [[0x3c, 1], [0x40, 0x7c], [0x44, 0x84]], [[0x64, 'BASLUS-00000']]),
  'a PS2 psv': psv(0x140, [
    [0x3c, 2], [0x64, 2],
    [0x7c, ps2.FOLDER_MODE],
    [0xb0, 8], [0xb4, ps2.FILE_MODE], [0xd8, 0x118],
    [0xec, 32], [0xf0, ps2.FILE_MODE], [0x114, 0x120],
  ], [[0x80, 'BASLUS-00000'], [0xb8, 'first'], [0xf4, 'second']]),
};

export function seeds() {
  const small = saveOf({ a: utf8('abcabcabc'), empty: utf8(''), 'title.cfg': example('title.cfg') });
  const app = saveOf({
    'icon.sys': exampleIconSys(),
    'icon.icn': example('icon.icn'),
    'BOOT.ELF': example('BOOT.ELF'),
  });
  return [
    ...FORMATS.map((format) => wholeFile(`a ${format}`, 'binary', ps2.writeSave(small, format), tryArchive)),
    ...Object.keys(COMPRESSED).map((format) => unpackedSeed(format, ps2.writeSave(small, format))),
    ...Object.entries(PSV_FILES).map(([name, bytes]) => wholeFile(name, 'binary', bytes, tryArchive)),
    wholeFile("an app's psu", 'binary', ps2.writePsu(app), tryArchive),
  ];
}
