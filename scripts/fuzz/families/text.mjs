// What people type: psu.toml, title.cfg, emulators' INI files, _pcsx2_index and Showdown sets.

import assert from 'node:assert/strict';
import { readPokemon } from '@pkx/core';
import { createFromShowdown, writeShowdown } from '@pkx/core/showdown';
import { checkSave, editTitleCfg, readTitleCfg, writePsu, writeTitleCfg } from '@ps2/filetypes';
import { buildProject, checkProject, editPsuToml, readPsuToml, writePsuToml } from '@ps2/project';
import { readTextFile } from '@savekit/bytes';
import { parseIni } from '../../../packages/cli-kit/src/card/ini';
import { TRAINER } from '../../../packages/pkx-core/src/entity/sample.testing';
import { saveOf } from '../../../packages/ps2-filetypes/src/archive/archive.testing';
import { readIndex, writeIndex } from '../../../packages/psu-pack/src/card/folder/index-file';
import { attempt, chosen, example, utf8, wholeFile } from '../kit.mjs';
import { exampleFolder } from '../ps2-samples.mjs';

export const sources =
  /^ps2-project\/src\/(psu-toml|project|sas)\/|\/(title-cfg|showdown)\/|\/(ini|index-file|text-file)\.ts/;

const FULL_TOML = `[config]
name = 'SYS_FULL' # a comment
timestamp = "sas"
include = [
  "*.{ELF,icn}", # globs
  "title.cfg",
]
exclude = ["[a-c]?.log"]
keep_order = true

[icon_sys]
title = """Two
lines"""
flags = 1
full_width = false
background_transparency = 0x40
ambient_color = { r = 0.5, g = 0.5, b = 0.5 }
light_colors = [{ r = 1, g = 1, b = 1 }, { r = 0.1, g = 0, b = 0 }, { r = 0, g = 0, b = 1, a = 0 }]
background_colors = [{r=1,g=2,b=3}, {r=1,g=2,b=3}, {r=1,g=2,b=3}, {r=1,g=2,b=3,a=4}]
list_icon = "icon.icn"
${'[[icon_sys.light_directions]]\nx = 0.5\ny = -1\nz = 0\n'.repeat(3)}
[rename]
"BOOT.ELF" = "APP.ELF"
`;

const DOTTED_TOML = `config.name = "APP_DOTS"\r
config."timestamp" = 2024-10-31T10:30:00\r
icon_sys = { title = "One\\u0041 two", linebreak_pos = 4 }\r
`;

const TOML_CHANGES = [
  { config: { name: 'APP_OTHER', timestamp: undefined } },
  { config: { include: ['a', 'b "c"'], keep_order: false } },
  { icon_sys: { title: 'New', ambient_color: { r: 1, g: 0, b: 0 }, light_directions: undefined } },
  { icon_sys: undefined },
  { rename: { 'BOOT.ELF': undefined, 'title.cfg': 'a.cfg' } },
];

const INI = '; settings\n[Folders]\nMemoryCards = "C:\\cards"\n\n[MemoryCards]\nSlot1_Filename=Mcd001.ps2\n';
const FLOW_INDEX = '{$ROOT: {timeCreated: 1, timeModified: 2},icon.sys: {order: 1,timeCreated: 3,timeModified: 4}}';
const BLOCK_INDEX = '%ROOT:\n  timeCreated: 1\n"001":\n  order: 2\nother: {}\n';

const SHOWDOWN = `=== [gen7] Team ===

Sparky (Pikachu) (F) @ Light Ball
Ability: Static
Level: 50
Shiny: Yes
Happiness: 70
EVs: 252 Atk / 4 SpD / 252 Spe
Jolly Nature
IVs: 30 HP / 0 SpA
- Thunderbolt
- Hidden Power [Ice]

Unown-B
Pokeball: Great Ball
- Hidden Power
`;

function tryToml(bytes, choice) {
  const folder = exampleFolder({ 'psu.toml': bytes });
  checkProject(folder);
  attempt(() => writePsu(buildProject(folder, { now: 0 }).save));
  const changes = chosen(choice, TOML_CHANGES);
  const edited = attempt(() => editPsuToml(bytes, changes));
  const toml = attempt(() => readPsuToml(bytes));
  if (!toml) return false;
  assert.deepEqual(readPsuToml(writePsuToml(toml)).config, toml.config);
  const reread = edited && attempt(() => readPsuToml(edited));
  if (reread) assert.equal(reread.config.name, changes.config?.name ?? toml.config.name);
  return true;
}

function tryTitleCfg(bytes) {
  checkSave(saveOf({ 'title.cfg': bytes }));
  const cfg = attempt(() => readTitleCfg(bytes));
  if (!cfg) return false;
  attempt(() => writeTitleCfg(cfg));
  attempt(() => writeTitleCfg({ entries: cfg.entries }));
  const edited = attempt(() => editTitleCfg(bytes, { title: 'New', boot: undefined }));
  if (edited) assert.equal(readTitleCfg(edited).entries.title, 'New');
  return true;
}

function tryIni(bytes) {
  return attempt(() => parseIni(readTextFile(bytes).text).get('Folders', 'MemoryCards'));
}

function tryIndex(bytes) {
  const index = attempt(() => readIndex(bytes));
  if (index) assert.equal(readIndex(utf8(writeIndex(index))).size, index.size);
  return index;
}

function tryShowdown(bytes, choice) {
  const format = chosen(choice, ['pk7', 'pk3', 'pk4', 'pk5', 'pk6', 'pb7', 'pk8', 'pb8', 'pa8', 'xk3']);
  const made = attempt(() => createFromShowdown(Buffer.from(bytes).toString(), format, TRAINER));
  for (const pokemon of made ?? []) writeShowdown(readPokemon(pokemon.bytes, { format }));
  return made;
}

const utf16 = (bytes) => new Uint8Array(Buffer.from(`\ufeff${Buffer.from(bytes)}`, 'utf16le'));

export function seeds() {
  return [
    wholeFile('the example psu.toml', 'text', example('psu.toml'), tryToml),
    wholeFile('a psu.toml with every key', 'text', utf8(FULL_TOML), tryToml),
    wholeFile('a psu.toml with dotted keys', 'text', utf8(DOTTED_TOML), tryToml),
    wholeFile('a title.cfg', 'text', example('title.cfg'), tryTitleCfg),
    wholeFile('a title.cfg in UTF-16', 'binary', utf16(example('title.cfg')), tryTitleCfg),
    wholeFile('an INI file', 'text', utf8(INI), tryIni),
    wholeFile('an index in flow style', 'text', utf8(FLOW_INDEX), tryIndex),
    wholeFile('an index in block style', 'text', utf8(BLOCK_INDEX), tryIndex),
    wholeFile('a Showdown team', 'text', utf8(SHOWDOWN), tryShowdown),
    wholeFile('a bare Showdown set', 'text', utf8('Eevee (M)\nLevel: 5\n- Tackle\n'), tryShowdown),
  ];
}
