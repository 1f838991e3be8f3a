// The keystream corpus comes from a simulator other than ours, with keysavcore's keys and results.

import { hasCorpus, readCorpus, readCorpusJson, sha256 } from '@savekit/test-kit';
import { describe, expect, test } from 'vitest';
import {
  breakSaveKey,
  breakVideoKey,
  dumpBackup,
  dumpBattleVideo,
  dumpEncryptedSave,
  dumpPlainBoxes,
  keyFileName,
  mergeKeys,
  readKey,
  summarizeKey,
  writeKey,
} from './index';
import { codesOf, sameFile } from './simulator/expect.testing';

const expected = readCorpusJson('keystream/expected.json', { saves: {}, videos: {} });
const identify = ({ box, slot, species, pid }) => ({ box, slot, species, pid });
const certainOf = (pokemon) => pokemon.filter((each) => !each.ghost);

describe.skipIf(!hasCorpus)('the keystream corpus', () => {
  describe.each(Object.entries(expected.saves))('%s', (game, { stamp, files, keys, keysavcore }) => {
    const file = (name) => readCorpus(`keystream/${game}/${name}.gz`);
    const theirs = Object.values(keysavcore).at(-1).dumps;
    const newKey = () => breakSaveKey(file('break1.sav'), file('break2.sav')).key;
    const oldKey = () => breakSaveKey(file('break1.sav'), file('break2-twice.sav')).key;

    function expectSound(name, key, atLeast) {
      const dump = dumpEncryptedSave(file(name), key);
      const certain = certainOf(dump.pokemon);
      expect(files[name].pokemon).toEqual(expect.arrayContaining(certain.map(identify)));
      expect(certain.length).toBeGreaterThanOrEqual(atLeast);
      return dump;
    }

    test.each(['break1.sav', 'break2.sav', 'later.sav', 'later-twice.sav'])(
      'reads %s no worse than keysavcore',
      (name) => {
        const { score } = theirs[`new key, scanned, ${name}`] ?? theirs[`new key, ${name}`];
        for (const key of [newKey(), readKey(file('new.key'))]) {
          const dump = expectSound(name, key, score.certain);
          expect(dump.pokemon.length).toBeGreaterThanOrEqual(score.certain + score.ghostReal);
          expect(codesOf(dump)).toEqual(name.startsWith('break') ? ['order-assumed'] : []);
        }
      },
    );

    test('gives the bytes of the decrypted save, even for ghosts that keysavcore alters', () => {
      const real = new Map(dumpPlainBoxes(file('later.main')).pokemon.map((each) => [each.box * 30 + each.slot, each]));
      for (const key of [newKey(), readKey(file('scanned.key'))]) {
        const present = dumpEncryptedSave(file('later.sav'), key).pokemon.filter((each) =>
          real.has(each.box * 30 + each.slot),
        );
        expect(present.length).toBeGreaterThanOrEqual(47);
        for (const each of present) expect(sha256(each.bytes)).toBe(sha256(real.get(each.box * 30 + each.slot).bytes));
      }
    });

    test('makes the same key as keysavcore', () => {
      expect(summarizeKey(newKey())).toMatchObject({ stamp, game, style: 'new', unlocked: 12 });
      expect(sameFile(newKey(), readKey(file('new.key')))).toBe(true);
    });

    test.each(['later.sav', 'later-twice.sav'])('reads %s alike when the pair came in the other order', (name) => {
      const reversed = breakSaveKey(file('break2.sav'), file('break1.sav')).key;
      const dump = dumpEncryptedSave(file(name), reversed);
      expect(codesOf(dump)).toEqual(['order-corrected']);
      expect(dump.pokemon).toEqual(dumpEncryptedSave(file(name), newKey()).pokemon);
      expect(sameFile(dump.key, dumpEncryptedSave(file(name), newKey()).key)).toBe(true);
      for (const each of ['break1.sav', 'break2.sav']) expect(expectSound(each, dump.key, 6).findings).toEqual([]);
    });

    test('trusts an old-style key only on a backup that was saved twice', () => {
      expect(expectSound('later-twice.sav', oldKey(), 6).findings).toEqual([]);
      expect(codesOf(expectSound('later.sav', oldKey(), 0))).toEqual(['saved-once']);
      expect(codesOf(expectSound('later-twice.sav', readKey(file('old.key')), 6))).toEqual(['old-style-key']);
    });

    test('upgrades an old-style key and keeps what it had learned', () => {
      const old = dumpEncryptedSave(file('later-twice.sav'), readKey(file('old.key'))).key;
      expect(breakSaveKey(file('break1.sav'), file('break2-twice.sav'), old).result).toBe('unchanged');
      const { key, result } = breakSaveKey(file('break1.sav'), file('break2.sav'), old);
      expect(result).toBe('upgraded');
      expect(summarizeKey(key).positions.filter((state) => state === 'partial').length).toBeGreaterThan(30);
      expectSound('later.sav', key, 15);
      expect(summarizeKey(mergeKeys(old, readKey(file('new.key'))))).toEqual(summarizeKey(key));
    });

    test('reads and writes each key file unchanged', () => {
      for (const [name, { storeName }] of Object.entries(keys)) {
        const key = readKey(file(name));
        expect(sha256(writeKey(key))).toBe(sha256(file(name === 'legacy.key' ? 'new.key' : name)));
        if (storeName) expect(keyFileName(key)).toBe(storeName);
      }
    });

    test('shows the boxes of a main with no valid checksums, and warns', () => {
      const dump = dumpBackup(file('later.main'));
      expect(dump).toMatchObject({ kind: 'main', game });
      expect(dump.pokemon.map(identify)).toEqual(files['later.main'].pokemon);
      expect(codesOf(dump)).toEqual(['bad-checksum']);
    });
  });

  describe.each(Object.entries(expected.videos))('%s videos', (folder, { files, keys }) => {
    const file = (name) => readCorpus(`keystream/${folder}/${name}.gz`);
    const teamsOf = (name, key) =>
      dumpBattleVideo(file(name), key).teams.map((team) =>
        team.map(({ slot, species, pid }) => ({ slot, species, pid })),
      );

    test('makes the same keys as keysavcore, and adds teams later', () => {
      const solo = breakVideoKey(file('break1.bv'), file('break2-solo.bv'));
      const beforeTrailer = (key) => writeKey(key).subarray(0, file('all.key').length);
      expect(beforeTrailer(solo.key)).toEqual(file('solo.key'));
      expect(codesOf(solo)).toEqual(['order-assumed', 'missing-teams']);
      expect(teamsOf('full.bv', solo.key).flat()).toEqual(files['full.bv'].teams[0]);
      const all = breakVideoKey(file('break1.bv'), file('break2.bv'), solo.key);
      expect(all).toMatchObject({ result: 'upgraded', findings: [] });
      expect(beforeTrailer(all.key)).toEqual(file('all.key'));
      expect(keyFileName(all.key)).toBe(keys['all.key'].storeName);
    });

    test.each(['break2.bv', 'break2-solo.bv'])('reads a full video alike when %s came first', (name) => {
      const pair = [file('break1.bv'), file(name)];
      const [right, reversed] = [pair, pair.toReversed()].map(([a, b]) =>
        dumpBattleVideo(file('full.bv'), readKey(writeKey(breakVideoKey(a, b).key))),
      );
      expect(reversed.teams).toEqual(right.teams);
      expect(sameFile(reversed.key, right.key)).toBe(true);
      expect([codesOf(right), codesOf(reversed)]).toEqual([[], ['order-corrected']]);
    });

    test('reads every team of every video', () => {
      for (const keyName of ['all.key', 'legacy.key'].filter((name) => name in keys)) {
        const key = readKey(file(keyName));
        for (const [name, { teams }] of Object.entries(files)) expect(teamsOf(name, key)).toEqual(teams);
      }
    });
  });
});
