import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { addSaves, checkCard, formatCard, readSave as readGameCubeSave, readSaves } from '@gcn/memcard';
import { hasCorpus, readCorpus, readCorpusJson, sha256 } from '@savekit/test-kit';
import { describe, expect, test } from 'vitest';
import { pokemon, workspace } from './pkx.testing';

const ENTRIES = readCorpusJson('pokemon/expected.json', []);
const BACKUPS = readCorpusJson('keystream/expected.json', {});

/** The corpus has these at levels from Sword and Shield's table, which lacks them. Their own party data has these. */
const TRUE_LEVELS = {
  'entities/pb8-301-delcatty-en-344.pb8': 40,
  'entities/pb8-354-banette-en-344.pb8': 54,
  'entities/pb8-493-arceus-en-344.pb8': 80,
};

/** Shows every corpus file of a kind in one run, under its own name, and pairs each result with its entry. */
function showAll(kind) {
  const entries = ENTRIES.filter((entry) => entry.kind === kind);
  const files = Object.fromEntries(
    entries.map(({ file }) => [file.replace(/\.gz$/, ''), readCorpus(`pokemon/${file}`)]),
  );
  const shown = workspace(files).json('show', ...Object.keys(files));
  return entries.map(({ source, checkedWith, note, size, file, ...expected }, index) => [shown[index], expected, file]);
}

describe.skipIf(!hasCorpus)('show --json gives the expected values', () => {
  test('of every single Pokémon', () => {
    for (const [shown, { pokemon: fields, ...expected }, file] of showAll('entity')) {
      const level = TRUE_LEVELS[file] ?? fields.level;
      expect.soft(shown, file).toMatchObject({ ...expected, pokemon: { ...fields, level } });
    }
  });

  test('of every gift', () => {
    for (const [shown, expected, file] of showAll('gift')) expect.soft(shown, file).toMatchObject(expected);
  });

  test('of every save', () => {
    for (const [shown, { boxes, items = {}, stored, speciesSum, ...expected }, file] of showAll('save')) {
      const at = ({ box, slot }) => shown.boxes.find((held) => held.box === box && held.slot === slot);
      expect.soft({ ...shown, boxes: boxes.map(at) }, file).toMatchObject({ ...expected, boxes });
      expect
        .soft([shown.boxes.length, shown.boxes.reduce((sum, held) => sum + held.species, 0)], file)
        .toEqual([stored, speciesSum]);
      expect.soft(Object.values(shown.items).flat(), file).toEqual(expect.arrayContaining(Object.values(items).flat()));
    }
  });
});

describe.skipIf(!hasCorpus)('import delivers gifts', () => {
  test.each([
    ['usum-ultra-moon.main', 'wc7-2046-greninja-eng.wc7', /to wonder card \d+/, /Wonder cards\n.*Ash-Greninja/s],
    ['swsh-shield-v1.3.main', 'wc8-1024-celebi.wc8', /to box \d+ slot \d+/, /Celebi\*/],
  ])('to %s', (save, gift, receipt, shown) => {
    const { ok } = workspace({
      main: readCorpus(`pokemon/saves/${save}.gz`),
      [gift]: readCorpus(`pokemon/gifts/${gift}`),
    });
    expect(ok('import', 'main', gift).stdout).toMatch(receipt);
    expect(ok('show', 'main')).toMatchObject({ stdout: expect.stringMatching(shown), stderr: '' });
  });
});

describe.skipIf(!hasCorpus)('encrypted backups', () => {
  const filesOf = (folder, names) =>
    Object.fromEntries(names.map((name) => [name, readCorpus(`keystream/${folder}/${name}.gz`)]));
  const identify = ({ box, slot, pid }) => `${box}:${slot} ${pid}`;

  test('are read with a key broken from two of them, which learns from each', () => {
    const { ok, run, json, cwd } = workspace(filesOf('xy', ['break1.sav', 'break2.sav', 'later.sav', 'later.main']));
    expect(run(['show', 'later.sav'])).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/no key.*pkx key break/s),
    });
    expect(run(['key', 'break', 'break1.sav', 'break1.sav']).stderr).toMatch(/hint: step/);
    ok('key', 'break', 'break1.sav', 'break2.sav');
    const [before] = json('key', 'list').keys;

    const { boxes } = json('show', 'later.sav');
    const truth = BACKUPS.saves.xy.files['later.sav'].pokemon.map(identify);
    expect(new Set(boxes.map(({ ghost }) => ghost))).toEqual(new Set([true, false]));
    expect(truth).toEqual(expect.arrayContaining(boxes.filter(({ ghost }) => !ghost).map(identify)));
    expect(json('key', 'list').keys[0].unlocked).toBeGreaterThan(before.unlocked);

    ok('export', 'later.sav', '-o', 'out');
    expect(readdirSync(join(cwd, 'out')).map((name) => name.includes('ghost'))).toEqual(
      boxes.map(({ ghost }) => ghost),
    );
    const plain = ok('show', 'later.main', '--json');
    expect([JSON.parse(plain.stdout).boxes.map(identify), plain.stderr]).toEqual([
      truth,
      expect.stringMatching(/^warning/),
    ]);
  });

  test("battle videos are read with keysavcore's key, in the folder of --keys", () => {
    const files = filesOf('gen6', ['all.key', 'full.bv']);
    const { ok, run, json } = workspace({
      'old/all.key': files['all.key'],
      'old/notes.txt': 'hello',
      video: files['full.bv'],
    });
    ok('key', 'import', 'old', '--keys', 'mine');
    expect(run(['show', 'video']).status).toBe(1);
    const { teams } = json('show', 'video', '--keys', 'mine');
    expect(teams.map((team) => team.map(({ slot }) => slot))).toEqual([0, 1].map(() => [0, 1, 2, 3, 4, 5]));
    expect(run(['key', 'import', 'old/notes.txt']).status).toBe(1);
  });
});

describe.skipIf(!hasCorpus)('GameCube saves', () => {
  const gci = (name) => readCorpus(`gamecube/${name}.gci`);

  test.each([
    ['01-GC6J-pokemon_colosseum', 'colosseum', 'ck3'],
    ['01-GXXE-PokemonXD', 'xd', 'xk3'],
    ['pokemon-box-usa', 'box', 'pk3'],
  ])('%s is shown, edited, imported to and exported from', (name, game, format) => {
    const { ok, json } = workspace({ save: gci(name), 'a.pk3': pokemon('pk3', 133) });
    ok('import', 'save', 'a.pk3', '--slot', '2:3', '--replace');
    ok('edit', 'save', '--slot', '2:3', 'level=42');
    const exported = ok('export', 'save', '--slot', '2:3').stdout.trim();
    expect(json('show', 'save')).toMatchObject({ game, findings: [] });
    expect(json('show', exported).pokemon).toMatchObject({ format, species: 133, level: 42 });
  });

  test('a file that XD made, but never saved to, is called blank', () => {
    const { run } = workspace({
      save: gci('01-GXXE-PokemonXD').slice().fill(0, 0x6044, 0x8040).fill(0, 0x2e044, 0x30040),
    });
    expect(run(['show', 'save'])).toMatchObject({ status: 1, stderr: expect.stringContaining('never saved') });
  });

  test('on a card, one is chosen with --game and the others keep their bytes', () => {
    const saves = ['01-GC6E-pokemon_colosseum', '01-GXXE-PokemonXD', 'fzero-gx-usa'].map((name) =>
      readGameCubeSave(gci(name)),
    );
    const time = { year: 2020, month: 1, day: 1, hour: 0, minute: 0, second: 0 };
    const card = addSaves(formatCard({ blocks: 251, time }), saves);
    const { ok, run, json, read } = workspace({ card, other: gci('fzero-gx-usa') });
    expect(run(['show', 'card']).stderr).toContain('--game GC6E (colosseum) or --game GXXE (xd)');
    expect(run(['show', 'other']).stderr).toContain('no readable save of Colosseum');

    ok('edit', 'card', '--game', 'xd', 'trainer.money=4321');
    expect(json('show', 'card', '--game', 'GXXE').trainer.money).toBe(4321);
    const [before, after] = [card, read('card')].map((image) => readSaves(image).saves.map(({ data }) => sha256(data)));
    expect(after.map((hash, index) => hash === before[index])).toEqual([true, false, true]);
    expect(checkCard(read('card'))).toEqual([]);
  });
});
