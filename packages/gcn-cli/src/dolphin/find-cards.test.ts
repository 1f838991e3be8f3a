import { join, relative } from 'node:path';
import { runCommand, scratchFolder } from '@savekit/test-kit';
import { expect, test } from 'vitest';
import { cardWith, gci, makeSave } from '../commands.testing';
import { findCards } from './find-cards';
import { parseRegistry } from './host';

const CARD = 'GC/MemoryCardA.USA.raw';
const FLATPAK = '.var/app/org.DolphinEmu.dolphin-emu';

/** The cards found in a home folder holding `files`. Values of `env` and `registry` that start with ~ are inside it. */
function found(platform, files, { env = {}, registry = {}, named } = {}) {
  const home = scratchFolder(Array.isArray(files) ? Object.fromEntries(files.map((file) => [file, ''])) : files);
  const expand = (values) =>
    Object.fromEntries(Object.entries(values).map(([key, value]) => [key, value.replace('~', home)]));
  const host = {
    platform,
    home,
    env: expand(env),
    registry: expand(registry),
    programFolders: [join(home, 'program')],
  };
  return findCards(named && join(home, named), host).cards.map((path) => relative(home, path).replaceAll('\\', '/'));
}

test.each([
  ['linux', '.local/share/dolphin-emu', [], {}],
  ['linux', 'data/dolphin-emu', [], { env: { XDG_DATA_HOME: '~/data' } }],
  ['linux', '.dolphin-emu', [`.local/share/dolphin-emu/${CARD}`], {}],
  ['linux', 'mine', [`.dolphin-emu/${CARD}`], { env: { DOLPHIN_EMU_USERPATH: '~/mine' } }],
  ['linux', `${FLATPAK}/data/dolphin-emu`, [], {}],
  ['linux', 'program/user', [], {}],
  ['darwin', 'Library/Application Support/Dolphin', [], {}],
  ['win32', 'roaming/Dolphin Emulator', [`program/User/${CARD}`], { env: { APPDATA: '~/roaming' } }],
  ['win32', 'Documents/Dolphin Emulator', [`AppData/Roaming/Dolphin Emulator/${CARD}`], {}],
  ['win32', 'cloud/Documents/Dolphin Emulator', [], { env: { OneDrive: '~/cloud' } }],
  ['win32', 'mine', [`Documents/Dolphin Emulator/${CARD}`], { registry: { UserConfigPath: '~/mine' } }],
  ['win32', 'program/User', [], { registry: { LocalUserConfig: '0x1' } }],
  ['linux', 'mine', [`.dolphin-emu/${CARD}`], { named: 'mine' }],
])('on %s the user folder can be %s', (platform, folder, passedOver, options) => {
  expect(found(platform, [`${folder}/${CARD}`, ...passedOver], options)).toEqual([`${folder}/${CARD}`]);
});

test('a portable Dolphin is found where it runs, or by its folder', () => {
  const files = ['program/portable.txt', `program/User/${CARD}`, 'usb/portable.txt', `usb/User/${CARD}`];
  expect(found('win32', files).join().toLowerCase()).toBe(`program/User/${CARD}`.toLowerCase());
  expect(found('win32', files, { named: 'usb' }).join().toLowerCase()).toBe(`usb/User/${CARD}`.toLowerCase());
});

test('every region and size is listed, and nothing else', () => {
  const cards = ['GC/MemoryCardA.EUR.251.raw', 'GC/MemoryCardB.JAP.raw', 'GC/USA/Card B'];
  const files = [cards[0], cards[1], `${cards[2]}/a.gci`, 'GC/SRAM.raw', 'GC/USA/IPL.bin', `${cards[1]}.bak`];
  const inUser = (paths) => paths.map((path) => `user/${path}`);
  expect(found('linux', inUser(files), { named: 'user' })).toEqual(inUser(cards));
});

test("Dolphin.ini's paths stand for every region", () => {
  const ini = [
    '[Core]',
    'MemcardAPath = ../../images/main.USA.raw',
    'GCIFolderAPath = ../../folders/USA',
    'GCIFolderBPathOverride = "../../my saves"',
    '[Other]',
    'MemcardAPath = ../../images/other.raw',
  ];
  const files = {
    '.config/dolphin-emu/Dolphin.ini': Buffer.from(`\ufeff${ini.join('\r\n')}`, 'utf16le'),
    'images/main.EUR.59.raw': '',
    'images/main.USA.raw': '',
    'images/other.raw': '',
    'folders/JPN/a.gci': '',
    'my saves/a.gci': '',
  };
  expect(found('linux', files)).toEqual(['images/main.EUR.59.raw', 'images/main.USA.raw', 'folders/JPN', 'my saves']);
});

test('the registry is read from what reg prints', () => {
  const printed =
    '\r\nHKEY_CURRENT_USER\\Software\\Dolphin Emulator\r\n    UserConfigPath    REG_SZ    D:\\My Dolphin\\\r\n    LocalUserConfig    REG_DWORD    0x0\r\n';
  expect(parseRegistry(printed)).toEqual({ UserConfigPath: 'D:\\My Dolphin\\', LocalUserConfig: '0x0' });
});

test.skipIf(process.platform !== 'linux')('ls alone lists each card, and says why one cannot be read', () => {
  const home = scratchFolder({
    [`.dolphin-emu/${CARD}`]: cardWith(makeSave('a')),
    '.dolphin-emu/GC/MemoryCardB.USA.raw': '',
    '.dolphin-emu/GC/USA/Card A/a.gci': gci('a', 2),
  });
  const { status, stdout } = runCommand('gc-card', ['ls'], {
    cwd: home,
    env: { HOME: home, DOLPHIN_EMU_USERPATH: '' },
  });
  expect(status).toBe(0);
  expect(stdout.trimEnd().split('\n')).toEqual([
    expect.stringMatching(/MemoryCardA.USA.raw +1 save, 58 of 59 blocks free$/),
    expect.stringMatching(/MemoryCardB.USA.raw .*the file is empty$/),
    expect.stringMatching(/Card A +1 save, 2 blocks, in a GCI folder$/),
  ]);
});

test('a configured card that is not there is reported, as is a user folder that is not', () => {
  const cwd = scratchFolder({
    'User/Config/Dolphin.ini': '[Core]\nMemcardAPath = gone.raw\nMemcardBPath = User/GC/B.raw',
  });
  const { status, stderr } = runCommand('gc-card', ['ls', '--user', 'User'], { cwd });
  expect([status, stderr.match(/Memcard.Path is "[^"]*"/g)]).toEqual([0, ['MemcardAPath is "gone.raw"']]);
  expect(runCommand('gc-card', ['ls', '--user', 'Usr'], { cwd }).status).toBe(1);
});
