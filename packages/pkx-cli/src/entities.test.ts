import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { detectPokemon, encryptPokemon, pokemonChecksum, readPokemon } from '@pkx/core';
import { describe, expect, test } from 'vitest';
import { pokemon, smallSave, workspace } from './pkx.testing';

const PIKACHU = pokemon('pk7', 25, { level: 50, nature: 10, moves: [85], gender: 0, ability: 9 });

describe('show', () => {
  test('prints a Pokémon by its content, with names in the language asked for', () => {
    const { ok } = workspace({ 'file.txt': encryptPokemon(PIKACHU) });
    const { stdout } = ok('show', 'file.txt', '--lang', 'FR');
    expect(stdout).toMatch(/^#25 Pikachu, pk7, encrypted\n/);
    expect(stdout).toMatch(/Nature +Timide\n.*Statik.*\nMoves +Tonnerre \(15 PP\)/);
  });

  test('prints JSON, CSV and Showdown text', () => {
    const { ok, json } = workspace({ 'a.pk7': PIKACHU, 'b.pk7': pokemon('pk7', 1, { nickname: '=1+1' }) });
    expect(json('show', 'a.pk7')).toEqual({ kind: 'entity', encrypted: false, pokemon: readPokemon(PIKACHU) });
    expect(json('show', 'a.pk7', 'b.pk7', '--lang', 'ja')[1]).toMatchObject({
      path: 'b.pk7',
      pokemon: { names: { species: 'フシギダネ' } },
    });
    const rows = ok('show', 'a.pk7', 'b.pk7', '--csv')
      .stdout.trimEnd()
      .split('\r\n')
      .map((line) => line.split(','));
    expect(rows.map((row) => row[rows[0].indexOf('nickname')])).toEqual(['nickname', 'Pikachu', "'=1+1"]);
    expect(ok('show', 'a.pk7', '--showdown').stdout).toMatch(
      /^Pikachu \(M\)\nAbility: Static\nLevel: 50\n.*- Thunderbolt\n$/s,
    );
  });

  test('keeps control characters from the terminal', () => {
    const hostile = Buffer.from(pokemon('pk7', 1, { nickname: '_[2J' }).with(0x40, 0x1b));
    hostile.writeUInt16LE(pokemonChecksum(hostile, { format: 'pk7' }), 6);
    const { ok } = workspace({ 'a.pk7': hostile });
    expect(ok('show', 'a.pk7').stdout).toContain('\\u001b[2J');
    for (const flags of [['--csv'], ['--showdown']]) expect(ok('show', 'a.pk7', ...flags).stdout).not.toContain('\x1b');
  });

  test('reports each bad file, and still shows the rest', () => {
    const damaged = PIKACHU.with(0x20, PIKACHU[0x20] ^ 1);
    const { run } = workspace({ empty: '', damaged, blank: new Uint8Array(0x80000), 'a.pk7': PIKACHU });
    const { status, stdout, stderr } = run(['show', 'empty', 'damaged', 'blank', 'absent', 'a.pk7']);
    expect(status).toBe(1);
    expect(stdout).toContain('Pikachu');
    expect(stderr).toMatch(/empty: it is empty.*damaged: the checksum is wrong.*blank: this dump is blank.*absent: /s);
  });
});

describe('edit', () => {
  test('takes names and numbers, and keeps a backup', () => {
    const { ok, read } = workspace({ 'a.pk7': PIKACHU });
    ok('edit', 'a.pk7', 'nature=Adamant', 'ivs.spe=31', 'moves.2=surf', 'item=234', 'pid=0x1234', 'nickname==1+1');
    const expected = {
      nature: 3,
      ivs: { spe: 31 },
      moves: [85, 57, 0, 0],
      heldItem: 234,
      pid: 0x1234,
      nickname: '=1+1',
    };
    expect(readPokemon(read('a.pk7'))).toMatchObject(expected);
    expect(read('a.pk7.bak')).toEqual(PIKACHU);
  });

  test('takes whole groups, forms, places, dates and ribbons, and leaves the input alone with -o', () => {
    const { ok, read } = workspace({ 'a.ek7': encryptPokemon(PIKACHU) });
    const changes = ['form=Alola', 'species=Raichu', 'ivs.atk=0', 'ivs=31', 'evs=1/2/3/4/5/6', 'moves=Surfer,Dig'];
    const more = [
      'metLocation=Iki Town',
      'metDate=2020-02-29',
      'ribbons.effort=yes',
      'markings.star=pink',
      'handler.name=Blue',
    ];
    ok('edit', 'a.ek7', ...changes, ...more, '--lang', 'de', '-o', 'b');
    expect(readPokemon(read('b'))).toMatchObject({
      species: 26,
      form: 1,
      ivs: { hp: 31, atk: 0 },
      evs: { hp: 1, spa: 4, spe: 6 },
      moves: [57, 91, 0, 0],
      metLocation: 24,
      metDate: { year: 2020, month: 2, day: 29 },
      ribbons: ['effort'],
      markings: [0, 0, 0, 0, 2, 0],
      handler: { name: 'Blue' },
    });
    expect(detectPokemon(read('b')).encrypted).toBe(true);
    expect(read('a.ek7')).toEqual(encryptPokemon(PIKACHU));
  });

  test('a whole list empties the entries that no part sets', () => {
    const { ok, read } = workspace({ a: pokemon('pk7', 25, { moves: [1, 2, 3, 4] }) });
    ok('edit', 'a', 'moves=Cut', 'moves.3=Fly');
    expect(readPokemon(read('a')).moves).toEqual([15, 0, 19, 0]);
  });

  test("uses Gen 3's own item numbers", () => {
    const { ok, read } = workspace({ a: pokemon('pk3', 25) });
    ok('edit', 'a', 'heldItem=Leftovers');
    expect(readPokemon(read('a')).heldItem).toBe(200);
  });

  test.each([
    ['moves.1=Srf', 1, /no move called "Srf"\n.*did you mean "Surf"/],
    ['moves.2=9999', 1, /moves\.2 must be a whole number from 0 to 728/],
    ['levl=5', 1, /did you mean "level"/],
    ['level=', 1, /level must be a whole number/],
    ['isAlpha=true', 1, /pk7 has no isAlpha/],
    ['ivs=1/2', 1, /takes 6 values, not 2/],
    ['level', 2, /not field=value/],
    ['trainer.money=1', 2, /is in a save/],
  ])('refuses %s, and writes nothing', (change, status, message) => {
    const { run, read, cwd } = workspace({ 'a.pk7': PIKACHU });
    expect(run(['edit', 'a.pk7', 'shiny=true', change])).toMatchObject({
      status,
      stderr: expect.stringMatching(message),
    });
    expect([readdirSync(cwd), read('a.pk7')]).toEqual([['a.pk7'], PIKACHU]);
  });
});

describe('new', () => {
  test('makes a Pokémon in the format of its output, the same for the same seed', () => {
    const { ok, read } = workspace();
    const words = ['Vulpix-Alola', 'level=7', 'shiny=yes', 'otName=Leaf', 'tid=9', 'language=de', '--seed', '3'];
    for (const output of ['a.pk8', 'b.ek8']) ok('new', ...words, '-o', output);
    const expected = { species: 37, form: 1, level: 7, shiny: true, otName: 'Leaf', tid: 9, language: 5 };
    expect(readPokemon(read('a.pk8'))).toMatchObject(expected);
    const [plain, encrypted] = ['a.pk8', 'b.ek8'].map((name) => readPokemon(read(name)));
    expect([encrypted.pid, detectPokemon(read('b.ek8')).encrypted]).toEqual([plain.pid, true]);
  });

  test('writes a file of any name, and dates an egg as received', () => {
    const { ok, read } = workspace();
    ok('new', 'pk6', 'Togepi', 'isEgg=true', '-o', 'egg');
    const { eggDate, isEgg } = readPokemon(read('egg'));
    expect([isEgg, eggDate.year > 2000]).toEqual([true, true]);
  });

  test("makes a team from Showdown text on standard input, for a save's player", () => {
    const { run, json } = workspace({ main: smallSave('oras') });
    const text = Buffer.from('\ufeffMew\r\n- Surf\r\n\r\nMew @ Leftovers\r\n', 'utf16le');
    expect(run(['new', '--showdown', '-', 'level=50', '--trainer', 'main', '-o', 'team'], text).status).toBe(0);
    const otName = json('show', 'main').trainer.name;
    expect(json('show', 'team/151-Mew.pk6', 'team/151-Mew-2.pk6').map((shown) => shown.pokemon)).toMatchObject([
      { moves: [57, 0, 0, 0], level: 50, otName },
      { heldItem: 234, level: 50, otName },
    ]);
  });

  test('names the line at fault, and writes none of the team', () => {
    const { run, cwd } = workspace({ 'team.txt': 'Mew\n\nMew\n- Srf\n' });
    const result = run(['new', 'pk7', '--showdown', 'team.txt', '-o', 'team']);
    expect(result).toMatchObject({ status: 1, stderr: expect.stringContaining('team.txt:4: there is no move') });
    expect(existsSync(join(cwd, 'team'))).toBe(false);
  });
});

describe('convert, encrypt and decrypt', () => {
  test('convert goes up freely, and down on request with a list of what is lost', () => {
    const { ok, run, read } = workspace({ 'a.pk7': PIKACHU });
    ok('convert', 'a.pk7', '--to', 'pk8');
    expect(readPokemon(read('a.pk8'))).toMatchObject({ format: 'pk8', species: 25, level: 50 });
    expect(run(['convert', 'a.pk7', 'b.pk5'])).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('--allow-loss'),
    });
    expect(ok('convert', 'a.pk7', 'b.pk5', '--allow-loss').stderr).toMatch(/does not keep: .*encryptionConstant/);
    expect(run(['convert', 'a.pk7', 'c.pk5', '--to', 'pk8']).status).toBe(2);
  });

  test('convert names what it drops, and takes an egg only on request', () => {
    const { ok, run } = workspace({
      'a.pk3': pokemon('pk3', 25, { heldItem: 200, moves: [85, 57] }),
      'egg.pk6': pokemon('pk6', 25, { isEgg: true }),
    });
    expect(ok('convert', 'a.pk3', 'a.pk5').stderr).toContain('does not keep: heldItem (Leftovers), moves (Surf)');
    expect(run(['convert', 'egg.pk6', 'egg.pk7'])).toMatchObject({ status: 1, stderr: expect.stringContaining('egg') });
    expect(ok('convert', 'egg.pk6', 'egg.pk7', '--allow-loss').stderr).toContain('originalGame (X)');
  });

  test('a record that would be taken for another format gets a warning', () => {
    const { ok } = workspace({ 'a.pk7': PIKACHU });
    expect(ok('edit', 'a.pk7', 'level=9').stderr).not.toContain('looks like');
    expect(ok('edit', 'a.pk7', 'level=8', '-o', 'c.pk8').stderr).toContain('c.pk8: it is still a pk7');
    expect(ok('edit', 'a.pk7', 'originalGame=X').stderr).toContain('the pk7 looks like a pk6');
    expect(ok('new', 'Mew', 'originalGame=Sun', '-o', 'b.pk6').stderr).toContain('the pk6 looks like a pk7');
  });

  test('encrypt and decrypt undo each other, and replace a file only with --force', () => {
    const { ok, run, read } = workspace({ 'a.pk7': PIKACHU });
    ok('encrypt', 'a.pk7');
    expect(read('a.ek7')).toEqual(encryptPokemon(PIKACHU));
    expect(run(['decrypt', 'a.ek7'])).toMatchObject({ status: 1, stderr: expect.stringContaining('--force') });
    ok('decrypt', 'a.ek7', '-o', 'b.pk7');
    expect(read('b.pk7')).toEqual(PIKACHU);
  });
});

test('check fails if any file is damaged', () => {
  const { run } = workspace({ good: PIKACHU, bad: PIKACHU.with(0x20, PIKACHU[0x20] ^ 1) });
  const { status, stdout } = run(['check', 'good', 'bad', '--json']);
  expect(status).toBe(1);
  expect(JSON.parse(stdout)).toMatchObject({
    ok: false,
    results: [
      { path: 'good', ok: true },
      { path: 'bad', ok: false, findings: [{ code: 'bad-checksum' }] },
    ],
  });
});
