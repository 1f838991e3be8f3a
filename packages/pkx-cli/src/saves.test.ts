import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { checkSave, readBank, readPokemon, readSave } from '@pkx/core';
import { repoPath } from '@savekit/test-kit';
import { describe, expect, test } from 'vitest';
import { itemCard } from '../../pkx-core/src/gift/cards.testing';
import { pokemon, smallSave, workspace } from './pkx.testing';

const MAIN = smallSave('oras');
const placesOf = (list) => list.map(({ box, slot, species }) => `${box}:${slot} ${species}`);

describe('show', () => {
  test('prints the trainer, party, box grid and bag', () => {
    const { ok } = workspace({ main: MAIN });
    ok('edit', 'main', 'trainer.money=5000', 'items.Exp. Share=1', 'items.Potion=3', 'boxNames.1=Pets');
    const { stdout } = ok('show', 'main');
    expect(stdout).toMatch(/Money +5000\n.*Party\n {2}1 {2}Pikachu {2}Lv 5/s);
    expect(stdout).toContain('Box 1  "Pets"  2/30\n  1  Mew  Bulbasaur  -  -  -  -\n');
    expect(stdout).toMatch(/Bag\n(?=.*Potion x3)(?=.*Exp\. Share)/s);
  });

  test('counts places from 1 in text and CSV, and from 0 in JSON', () => {
    const { ok, json } = workspace({ main: MAIN });
    expect(ok('show', 'main', '--slot', '1:2').stdout).toMatch(/^#1 Bulbasaur, pk6, box 1 slot 2\n/);
    expect(ok('show', 'main', '--csv').stdout).toMatch(/\nmain,party,1,pk6,25,.*\r\nmain,1,1,pk6,151,/);
    expect(placesOf(json('show', 'main').boxes)).toEqual(['0:0 151', '0:1 1']);
  });
});

describe('edit', () => {
  test('changes, moves and clears one Pokémon', () => {
    const { ok, read } = workspace({ main: MAIN });
    ok('edit', 'main', '--slot', '1:1', 'level=70', '--move-to', 'party:2', '--no-backup');
    ok('edit', 'main', '--slot', '1:2', '--clear', '--no-backup');
    const { party, boxes, findings } = readSave(read('main'));
    expect([party, boxes, findings]).toMatchObject([[{ species: 25 }, { species: 151, level: 70 }], [], []]);
  });

  test.each([
    [['level=5'], 2, /--slot BOX:SLOT or --party N/],
    [['--slot', '0:1', 'level=5'], 2, /counted from 1/],
    [['--slot', '32:1', 'level=5'], 1, /no box 32 slot 1\n.*31 boxes of 30/],
    [['--party', '2', 'level=5'], 1, /party slot 2 is empty/],
    [['--party', '1', 'species=Zeraora'], 1, /species 807 \(Zeraora\)/],
    [['--party', '1', '--clear'], 1, /no Pokémon in the party that can battle/],
    [['trainer.money=1', 'items.Potion=5000'], 1, /item 17 \(Potion\) .* not 5000/],
  ])('refuses %j, and writes nothing', (args, status, message) => {
    const { run, read, cwd } = workspace({ main: MAIN });
    expect(run(['edit', 'main', ...args])).toMatchObject({ status, stderr: expect.stringMatching(message) });
    expect(readdirSync(cwd)).toEqual(['main']);
    expect(Buffer.compare(read('main'), MAIN)).toBe(0);
  });
});

test('a damaged save is shown with a warning, edited only by force, and can be repaired', () => {
  const { ok, run, read } = workspace({ main: MAIN.with(0x10, MAIN[0x10] ^ 1) });
  expect(ok('show', 'main')).toMatchObject({
    stdout: expect.stringContaining('Mew'),
    stderr: expect.stringMatching(/^warning: main: .*checksum/),
  });
  expect(run(['edit', 'main', 'trainer.money=1'])).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('--force'),
  });
  ok('edit', 'main', 'trainer.money=1', '--force', '-o', 'forced');
  expect(readSave(read('forced')).trainer.money).toBe(1);
  expect(run(['check', 'main']).status).toBe(1);
  expect(ok('check', 'main', '--repair').stdout).toMatch(/^Mended: .*no problems found after the repair\n$/s);
  expect([checkSave(read('main')), checkSave(read('main.bak')).length]).toEqual([[], 1]);
});

describe('export and import', () => {
  test('carry every Pokémon to a later game', () => {
    const { ok, read, cwd } = workspace({ 'old.sav': smallSave('e'), main: MAIN });
    ok('export', 'old.sav', '-o', 'out');
    expect(readdirSync(join(cwd, 'out'))).toEqual([
      'box01-01-151-Mew.pk3',
      'box01-02-001-Bulbasaur.pk3',
      'party-1-025-Pikachu.pk3',
    ]);
    expect(ok('import', 'main', 'out').stdout).toContain('Pikachu to box 1 slot 5');
    expect(placesOf(readSave(read('main')).boxes)).toEqual(['0:0 151', '0:1 1', '0:2 151', '0:3 1', '0:4 25']);
  });

  test("export writes Let's Go's party once", () => {
    const { ok } = workspace({ save: smallSave('lgpe') });
    expect(ok('export', 'save', '-o', 'out').stdout.match(/Pikachu/g)).toHaveLength(1);
  });

  test("import says where a Pokémon comes to rest in Let's Go's list", () => {
    const { ok, read } = workspace({ save: smallSave('lgpe'), 'a.pb7': pokemon('pb7', 4) });
    expect(ok('import', 'save', 'a.pb7', '--slot', '9:9').stdout).toContain('Charmander to box 1 slot 4');
    expect(placesOf(readSave(read('save')).boxes).at(-1)).toBe('0:3 4');
  });

  test('import names a species that the game lacks', () => {
    const { run } = workspace({ main: smallSave('sm'), 'a.pk7': pokemon('pk7', 807) });
    expect(run(['import', 'main', 'a.pk7']).stderr).toContain(
      'a.pk7: this Sun/Moon save has no species 807 (Zeraora)\n',
    );
  });

  test('import names the Gen 3 item that a transfer drops', () => {
    const { ok } = workspace({ main: MAIN, 'a.pk3': pokemon('pk3', 25, { heldItem: 200 }) });
    expect(ok('import', 'main', 'a.pk3').stdout).toContain('heldItem (Leftovers)');
  });

  test('import refuses a gift that it cannot deliver, and says why', () => {
    const clothing = itemCard('wc8').with(0x11, 4);
    const { run, cwd } = workspace({ main: smallSave('swsh'), 'a.wc8': clothing, 'b.wb8': new Uint8Array(732) });
    expect(run(['import', 'main', 'a.wc8']).stderr).toMatch(/^error: a\.wc8: the card gives clothing/);
    expect(run(['import', 'main', 'b.wb8']).stderr).toMatch(/^error: b\.wb8: .*Brilliant Diamond/);
    expect(readdirSync(cwd)).toEqual(['a.wc8', 'b.wb8', 'main']);
  });

  test('import overwrites only with --replace, and takes all or nothing', () => {
    const { ok, run, read } = workspace({ main: MAIN, 'a.pk6': pokemon('pk6', 4), 'b.pk8': pokemon('pk8', 888) });
    expect(run(['import', 'main', 'a.pk6', '--slot', '1:1']).stderr).toContain('--replace');
    expect(run(['import', 'main', 'a.pk6', 'b.pk8', '--allow-loss']).stderr).toMatch(/error: b\.pk8: /);
    expect(Buffer.compare(read('main'), MAIN)).toBe(0);
    ok('import', 'main', 'a.pk6', '--slot', '1:1', '--replace', '--trade');
    const { boxes, trainer } = readSave(read('main'));
    expect(boxes[0]).toMatchObject({ species: 4, handler: { name: trainer.name, isCurrent: true } });
  });
});

test('a bank keeps Pokémon of mixed generations', () => {
  const { ok, run, read } = workspace({ main: MAIN, 'a.pk3': pokemon('pk3', 7) });
  ok('bank', 'create', 'bank', '--boxes', '1');
  ok('bank', 'add', 'bank', 'a.pk3', 'main');
  ok('bank', 'rm', 'bank', '1:2');
  ok('bank', 'resize', 'bank', '2');
  ok('edit', 'bank', '--slot', '1:1', 'level=9', '--move-to', '2:30');
  expect(ok('bank', 'ls', 'bank').stdout).toMatch(/^PKSM bank, 2 boxes\n.* - +- +Mew +Bulbasaur.*25 .*Squirtle/s);
  expect(run(['bank', 'resize', 'bank', '1']).stderr).toContain('would lose box 2');
  ok('bank', 'export', 'bank', '--slot', '2:30');
  expect(readPokemon(read('box02-30-007-Squirtle.pk3')).level).toBe(9);
  expect(readBank(read('bank')).boxes.map(({ format }) => format)).toEqual(['pk6', 'pk6', 'pk3']);
});

describe('run', () => {
  const example = (name) => repoPath(`packages/pkx-cli/examples/${name}.mjs`);

  test('runs the three examples', () => {
    const { ok, read } = workspace({ save: smallSave('e') });
    expect(ok('run', example('living-dex'), 'save').stdout).toContain('Added 384 Pokémon');
    ok('run', example('sort-boxes'), 'save');
    ok('run', example('give-items'), 'save', 'Rare Candy', '5');
    const { boxes, items, findings } = readSave(read('save'));
    expect(boxes.map(({ species }) => species)).toEqual(Array.from({ length: 386 }, (_, index) => index + 1));
    expect([items.items, findings]).toEqual([[{ id: 68, count: 5 }], []]);
  });

  test('waits for an async script, and writes nothing on a dry run', () => {
    const script =
      'await 0; export default async (save, { args }) => { await new Promise(setImmediate); save.setTrainer({ money: +args[0] }); };';
    const { ok, read } = workspace({ main: MAIN, 'a.mjs': script });
    expect(ok('run', 'a.mjs', 'main', '7', '--dry-run').stdout).toBe('main would change\n');
    expect(Buffer.compare(read('main'), MAIN)).toBe(0);
    ok('run', 'a.mjs', 'main', '7');
    expect(readSave(read('main')).trainer.money).toBe(7);
  });

  test('keeps a change that the script did not wait for', () => {
    const script = 'export default (save) => { setTimeout(() => save.setTrainer({ money: 7 }), 30); };';
    const { ok, read } = workspace({ main: MAIN, 'a.mjs': script });
    ok('run', 'a.mjs', 'main');
    expect(readSave(read('main')).trainer.money).toBe(7);
  });

  test.each([
    ['throw new Error("no");', /^error: a\.mjs:3: no\n/],
    ['Promise.reject(new Error("stray"));', /stray/],
    ['setTimeout(() => { throw new Error("late"); }, 30);', /late/],
    ['process.exit(0);', /process\.exit\n.*not changed/],
    ['process.exitCode = 3;', /exit code to 3/],
    ['return new Promise(() => {});', /never settles/],
  ])('writes nothing after: %s', (ending, message) => {
    const { run, read, cwd } = workspace({
      main: MAIN,
      'a.mjs': `export default (save) => {\nsave.setTrainer({ money: 1 });\n${ending}\n};`,
    });
    expect(run(['run', 'a.mjs', 'main'])).toMatchObject({ status: 1, stderr: expect.stringMatching(message) });
    expect([Buffer.compare(read('main'), MAIN), existsSync(join(cwd, 'main.bak'))]).toEqual([0, false]);
  });
});
