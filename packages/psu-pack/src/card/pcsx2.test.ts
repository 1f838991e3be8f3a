import { join, relative } from 'node:path';
import { runCommand, scratchFolder } from '@savekit/test-kit';
import { expect, test } from 'vitest';
import { A, cardWith } from './card.testing';
import { findPcsx2Cards } from './pcsx2';

/** The smallest thing that counts as a card. */
const cardAt = (path: string) => ({ [`${path}/_pcsx2_superblock`]: '' });

test.each([
  ['win32', 'Documents/PCSX2/memcards/a.ps2', {}],
  ['win32', 'OneDrive/Documents/PCSX2/memcards/a.ps2', {}],
  ['darwin', 'Library/Application Support/PCSX2/memcards/a.ps2', {}],
  ['linux', '.config/pcsx2/memcards/a.ps2', {}],
  ['linux', '.var/app/net.pcsx2.PCSX2/config/PCSX2/memcards/a.ps2', {}],
  ['linux', '.config/my cards/a.ps2', { '.config/PCSX2/inis/PCSX2.ini': '[Folders]\nMemoryCards = ../my cards' }],
  ['linux', '.config/PCSX2/old/a.ps2', { '.config/PCSX2/inis/PCSX2_ui.ini': '[Folders]\nMemoryCards=old' }],
  ['linux', '.config/PCSX2/a.ps2', { '.config/PCSX2/inis/PCSX2.ini': '[MemoryCards]\nSlot2_Filename = ../a.ps2' }],
  ['linux', 'app/memcards/a.ps2', { 'app/portable.ini': '' }],
  ['linux', 'app/data/memcards/a.ps2', { 'app/portable.txt': 'data\r\n' }],
])('on %s, finds %s', (platform, path, files) => {
  const home = scratchFolder({ ...cardAt(path), ...files });
  const { cards } = findPcsx2Cards({ platform, env: {}, home, cwd: join(home, 'app') });
  expect(cards.map((card) => relative(home, card).toLowerCase())).toEqual([join(path).toLowerCase()]);
});

test.runIf(process.platform === 'linux')('ls alone describes each card, and skips backups and other files', () => {
  const image = cardWith([A], true);
  const home = scratchFolder({
    'xdg/PCSX2/memcards/Mcd001.ps2': image,
    'xdg/PCSX2/memcards/Mcd001.ps2.bak': image,
    'xdg/PCSX2/memcards/Mcd002.ps2': new Uint8Array(image.length).fill(0xff),
    'xdg/PCSX2/memcards/notes.txt': 'hello',
  });
  const env = { HOME: home, XDG_CONFIG_HOME: join(home, 'xdg') };
  const { status, stdout } = runCommand('psu-pack', ['card', 'ls'], { cwd: home, env });
  expect([status, ...stdout.replaceAll(`${home}/xdg/PCSX2/memcards/`, '').split('\n')]).toEqual([
    0,
    'Mcd001.ps2  1 save, 7,990 KB free of 8,000 KB (8 MB card with ECC)',
    'Mcd002.ps2  the card is unformatted',
    '',
  ]);
});
