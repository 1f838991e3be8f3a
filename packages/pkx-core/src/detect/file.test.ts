import { readFrozen } from '@savekit/test-kit';
import { expect, test } from 'vitest';
import { createPokemon, detectFile, explainUnknownFile } from '../index';

test.each([
  ['bank.bnk.gz', 'bank'],
  ['backup.sav.gz', 'backup'],
  ['video.bin.gz', 'backup'],
  ['save-key.bin.gz', 'key'],
  ['video-key.bin.gz', 'key'],
])('%s is a %s', (name, kind) => {
  expect(detectFile(readFrozen(`pokemon/${name}`))).toBe(kind);
});

test('a single Pokémon is an entity', () => {
  expect(detectFile(createPokemon('pk7', 25, { name: 'Robin', tid: 1, sid: 2 }))).toBe('entity');
});

test.each([
  ['an empty file', new Uint8Array(0), 'unknown-format'],
  ['a long text', Buffer.from('just some notes\n'.repeat(500)), 'unknown-format'],
  ['a blank dump with the size of a backup', new Uint8Array(0x100000).fill(0xff), 'blank-save'],
])('%s is not detected, and is explained', (_, bytes, code) => {
  expect(detectFile(bytes)).toBeUndefined();
  expect(explainUnknownFile(bytes).code).toBe(code);
});
