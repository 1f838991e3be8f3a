import { describe, expect, test } from 'vitest';
import { breakKey, breakVideoKey, dumpBackup, dumpBattleVideo, mergeKeys, readKey, summarizeKey } from '../index';
import { codesOf, failureOf, sameFile } from '../simulator/expect.testing';
import { videoSlot } from '../simulator/files.testing';

describe.each([6, 7] as const)('Gen %i', (generation) => {
  const { member, record } = videoSlot(generation);
  const teams = Array.from({ length: generation === 6 ? 2 : 4 }, (_, team) => Array.from({ length: 6 - team }, member));
  const battle = record(...teams);
  const bytesIn = (key) => dumpBackup(battle, key).teams.map((team) => team.map(({ bytes }) => bytes));

  /** Two videos in which the listed teams follow the procedure. */
  function procedure(...following: number[]) {
    const kept = teams.map(member);
    const second = kept.map((each, team) => [member(), following.includes(team) ? each : member()]);
    return [record(...kept.map((each) => [each])), record(...second)];
  }

  test('every member of every team is read byte for byte', () => {
    expect(bytesIn(breakKey(...procedure(0, 1, 2, 3)).key)).toEqual(teams);
  });

  test('teams are added by a later pair in either order, or by a merge', () => {
    const own = breakVideoKey(...procedure(0)).key;
    expect(bytesIn(breakVideoKey(...procedure(0, 1, 2, 3).reverse(), own).key)).toEqual(teams);
    expect(bytesIn(mergeKeys(own, breakVideoKey(...procedure(1, 2, 3)).key))).toEqual(teams);
    expect(breakVideoKey(...procedure(0), own).result).toBe('unchanged');
  });

  test('a key made in the wrong order is corrected by the next video, and then wins any merge or retry', () => {
    const [first, second] = procedure(0, 1, 2, 3);
    const reversed = breakVideoKey(second, first).key;
    expect(codesOf(dumpBattleVideo(first, reversed))).toEqual(['order-assumed']);
    const dump = dumpBattleVideo(battle, reversed);
    expect([bytesIn(reversed), codesOf(dump)]).toEqual([teams, ['order-corrected']]);
    for (const key of [mergeKeys(reversed, dump.key), breakVideoKey(second, first, dump.key).key]) {
      expect(sameFile(key, dump.key)).toBe(true);
    }
  });

  test('a full team that opens like the second video proves the order too', () => {
    const [kept, lead] = [member(), member()];
    const { key } = breakVideoKey(record([lead, kept]), record([kept]));
    expect(dumpBattleVideo(record([lead, kept, member()]), key).teams[0]).toHaveLength(3);
  });

  test("another tool's key, made in the wrong order, shows nothing, says why, and accepts a retry", () => {
    const [first, second] = procedure(0, 1, 2, 3);
    const reversed = readKey(breakVideoKey(second, first).key.bytes.subarray(0, 0x1c + teams.length * 1560));
    const dump = dumpBattleVideo(battle, reversed);
    expect([dump.teams.flat(), codesOf(dump)]).toEqual([[], ['unreadable-team']]);
    const retry = breakVideoKey(first, second, reversed);
    expect([bytesIn(retry.key), codesOf(retry)]).toEqual([teams, ['order-assumed', 'order-changed']]);
  });

  test('a pair that breaks no team is refused, and a damaged team is not kept', () => {
    expect(failureOf(() => breakKey(...procedure()))).toMatchObject({ code: 'no-team-found' });
    const [first, second] = procedure(0, 1);
    first[(generation === 6 ? 0x4e18 : 0x4e41) + 5 * 260 + 99] ^= 1;
    expect(summarizeKey(breakVideoKey(first, second).key).teams.slice(0, 2)).toEqual([false, true]);
  });
});
