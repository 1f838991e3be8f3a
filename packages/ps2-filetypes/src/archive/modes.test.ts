import { describe, expect, test } from 'vitest';
import { FILE_MODE, FOLDER_MODE, MODE, readSave, writeSave } from '../index';
import { saveOf } from './archive.testing';

const KINDS = MODE.file | MODE.folder;

describe.each(['psu', 'cbs', 'xps'])('a %s', (format) => {
  test.each([0, MODE.file, MODE.folder, KINDS])('can be read when every mode was given the kind bits %d', (bits) => {
    const save = saveOf({ a: Uint8Array.of(1) });
    const withBits = (entry) => ({ ...entry, mode: (entry.mode & ~KINDS) | MODE.hidden | bits });
    const read = readSave(writeSave({ ...withBits(save), files: save.files.map(withBits) }, format));
    expect([read.mode, read.files[0].mode]).toEqual([FOLDER_MODE | MODE.hidden, FILE_MODE | MODE.hidden]);
  });
});
