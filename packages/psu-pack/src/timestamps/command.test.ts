import { readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { hasCorpus, readCorpusJson, runCommand, scratchFolder } from '@savekit/test-kit';
import { describe, expect, test } from 'vitest';

const timestamps = (cwd, args, TZ = 'UTC') => runCommand('psu-pack', ['timestamps', ...args], { cwd, env: { TZ } });

describe.skipIf(!hasCorpus)('beside sas_timestamps.py', () => {
  test.each(readCorpusJson('packer/timestamps.json', { plans: [] }).plans)(
    '$args sets the same times',
    ({ args, utc }) => {
      const cwd = scratchFolder(Object.fromEntries(Object.keys(utc).map((name) => [`${name}/inner/file`, ''])));
      expect(timestamps(cwd, args).status).toBe(0);
      for (const [name, time] of Object.entries(utc)) {
        for (const path of [name, `${name}/inner`, `${name}/inner/file`]) {
          const { mtimeMs, atimeMs } = statSync(join(cwd, path));
          expect([mtimeMs, atimeMs]).toEqual([Date.parse(time), Date.parse(time)]);
        }
      }
    },
  );
});

test('a dry run writes the plan, newest first, and changes no time', () => {
  const cwd = scratchFolder({ 'saves/OSDXMB/a': '', 'saves/APPS/a': '', 'saves/loose': '' });
  const before = statSync(join(cwd, 'saves/APPS')).mtimeMs;
  timestamps(cwd, ['saves', '--dry-run', '--dry-run-format', 'csv'], 'Asia/Tokyo');
  expect(readFileSync(join(cwd, 'SAS-TIMESTAMPS-dryrun.csv'), 'utf8').split('\r\n')).toEqual([
    'Order,Category,CatIndex,Slot,OffsetSec,Name,EffectiveName,Payload,LocalTime,UTC,FullPath',
    `1,APPS,1,13707,113814,APPS,APPS,APPS,01/01/2099 07:36:54 GMT+9,2098-12-31 22:36:54 UTC,${join(cwd, 'saves/APPS')}`,
    `2,APP_*,0,28900,57800,OSDXMB,APP_OSDXMB,OSDXMB,12/31/2098 16:03:20 GMT+9,2098-12-31 07:03:20 UTC,${join(cwd, 'saves/OSDXMB')}`,
    '',
  ]);
  expect(statSync(join(cwd, 'saves/APPS')).mtimeMs).toBe(before);
});

test('folders that share a time are named', () => {
  const cwd = scratchFolder({ 'APP_WLE-ISR/a': '', 'APP_WLE-XFW/a': '' });
  expect(timestamps(cwd, []).stderr).toContain('APP_WLE-ISR and APP_WLE-XFW get the same time');
  expect(timestamps(cwd, ['--stable-nudge']).stderr).toBe('');
  expect(timestamps(cwd, ['--slots-per-category', '0']).status).toBe(2);
});
