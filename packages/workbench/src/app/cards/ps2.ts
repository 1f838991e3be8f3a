import * as archives from '@ps2/filetypes';
import * as cards from '@ps2/memcard';
import { type ClockTime, clockFromUnix, SavekitError } from '@savekit/bytes';
import { CONSOLE_UTC_OFFSET } from '@savekit/ps2-internal';
import type { NamedBytes } from '../files/transfer';
import type { BlankCard, Contents, Listed, Platform } from './platform';
import { drawIcon, type FileReader } from './ps2-icon';

type Save = archives.Ps2Save;

const KILOBYTE = 1024;

const now = (): ClockTime => clockFromUnix(Date.now() / 1000, CONSOLE_UTC_OFFSET);

/** Titles are stored in full-width letters, which read better as ordinary ones. */
const tidy = (title: string): string => title.normalize('NFKC').replace(/\s+/g, ' ').trim();

function openCard(image: Uint8Array): Contents<Save> {
  const card = cards.openCard(image);
  const { megabytes, ecc, availableBytes, capacityBytes, saves } = card.list();
  return {
    platform: PS2,
    description: `PS2 card, ${megabytes} MB${ecc ? '' : ', no ECC'}`,
    space: { free: availableBytes / KILOBYTE, total: capacityBytes / KILOBYTE },
    findings: cards.checkCard(image),
    saves: saves.map(({ name, title, size, modified, damaged }) => ({
      id: name,
      title: tidy(title) || name,
      description: '',
      size: size / KILOBYTE,
      modified,
      isDamaged: damaged,
      read: () => card.readSave(name),
      draw: () => drawIcon((file) => card.readFile([name, file]).data),
    })),
  };
}

function titleOf(readFile: FileReader): string {
  try {
    return tidy(archives.readIconSys(readFile('icon.sys')).lines.join(' '));
  } catch (error) {
    if (error instanceof SavekitError) return '';
    throw error;
  }
}

function listArchive(save: Save): Listed<Save> {
  const readFile: FileReader = (name) => save.files.find((file) => file.name === name)?.data ?? new Uint8Array();
  return {
    id: save.name,
    title: titleOf(readFile) || save.name,
    description: '',
    size: archives.sizeOnCard(save) / KILOBYTE,
    modified: save.modified,
    isDamaged: false,
    read: () => archives.fillMissingTimes(save, now()),
    draw: () => drawIcon(readFile),
  };
}

function filesOf({ files, folders = [] }: Save): NamedBytes[] {
  const within = (folder: Save) => filesOf(folder).map(({ name, data }) => ({ name: `${folder.name}/${name}`, data }));
  return [...files, ...folders.flatMap(within)];
}

function blankCard(title: string, fileName: string, ecc: boolean): BlankCard {
  const sizes = cards.CARD_SIZES.map((size) => [size, `${size} MB`] as const);
  const format = (megabytes: number): Uint8Array => cards.formatCard({ megabytes, ecc, time: now() });
  return { title, fileName, sizes, usualSize: sizes[0][0], format };
}

const formatOf = (extension: string) => (extension === 'sps' ? 'xps' : extension) as archives.WritableSaveFormat;

/** PlayStation 2 cards and archives. */
export const PS2: Platform<Save> = {
  name: 'PS2',
  formats: [
    ['psu', 'PSU (uLaunchELF)'],
    ['max', 'MAX (Action Replay)'],
    ['cbs', 'CBS (CodeBreaker)'],
    ['xps', 'XPS (X-Port)'],
    ['sps', 'SPS (SharkPort)'],
  ],
  blankCards: [
    blankCard('PS2, for PCSX2', 'Mcd001.ps2', true),
    blankCard('PS2 without ECC, for OPL and MemCard PRO2', 'card.bin', false),
  ],
  unit: (size) => `${size.toLocaleString('en')} KB`,
  open(bytes) {
    const format = archives.detectSave(bytes);
    if (!format) return cards.detectCard(bytes) && openCard(bytes);
    const saves = [listArchive(archives.readSave(bytes))];
    return { platform: PS2, description: `PS2 save, ${format.toUpperCase()}`, saves, findings: [] };
  },
  add: (image, saves) => cards.addSaves(image, saves, { replace: true }),
  remove: (image, id) => cards.removeSaves(image, [id]),
  repair: cards.repairCard,
  write: (save, extension) => ({
    name: `${save.name}.${extension}`,
    data: archives.writeSave(save, formatOf(extension)),
  }),
  losses: (save, extension) => archives.checkConversion(save, formatOf(extension)),
  filesOf,
};
