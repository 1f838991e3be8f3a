// What makes the shared card commands GameCube ones.

import { CARD_SIZES, type GcSave, type SaveFormat, saveFileName, writeSave } from '@gcn/memcard';
import { Option, usageError } from '@savekit/cli-kit';
import type { CardSystem } from '@savekit/cli-kit/card';
import { convert, create, SAVE_FORMATS, type TargetFlags } from './card/make';
import { loadSaves, openWithWarnings } from './card/open';

interface Flags extends TargetFlags {
  readonly user?: string;
}

const MEGABITS = [4, 8, 16, 32, 64, 128];

/** Cards are sold by their blocks and by their megabits, and no number is both. */
function parseSize(typed: string): number {
  const number = Number(typed);
  if (CARD_SIZES.includes(number)) return number;
  if (MEGABITS.includes(number)) return CARD_SIZES[MEGABITS.indexOf(number)];
  const hint = `give ${CARD_SIZES.join(', ')} blocks, or ${MEGABITS.join(', ')} megabits`;
  throw usageError(`no card has the size "${typed}"`, hint);
}

function targetOptions(defaultSize: string): Option[] {
  return [
    new Option('--size <blocks>', `${CARD_SIZES.join(', ')} (default: ${defaultSize})`).argParser(parseSize),
    new Option('--encoding <name>', 'shift-jis for Japanese games').choices(['windows-1252', 'shift-jis']),
    new Option('--folder', "make a GCI folder, Dolphin's other kind of card").conflicts(['size', 'encoding']),
  ];
}

/** GameCube cards, as Dolphin keeps them. */
export const GAMECUBE: CardSystem<GcSave, Flags> = {
  emulator: 'Dolphin',
  saveHelp: '.gci, .gcs or .sav files, GCI folders or other cards',
  formats: SAVE_FORMATS,
  options: {
    create: targetOptions('2043'),
    ls: [new Option('-u, --user <folder>', "look only in this user folder, or this portable Dolphin's")],
    convert: [
      ...targetOptions('that of the card'),
      new Option('--to <format>', 'make a single-save file, whatever its extension')
        .choices(SAVE_FORMATS)
        .conflicts(['size', 'encoding', 'folder']),
    ],
  },
  examples: {
    create: ['gc-card create MemoryCardA.USA.raw', 'gc-card create japan.raw --size 251 --encoding shift-jis'],
    ls: ['gc-card ls', 'gc-card ls MemoryCardA.USA.raw', 'gc-card ls "GC/USA/Card A" --json'],
    add: ['gc-card add card.raw zelda.gci soulcalibur.sav', 'gc-card add "GC/USA/Card A" old.raw --replace'],
    export: ['gc-card export card.raw -o saves', 'gc-card export card.raw GZ2E --to gcs'],
    rm: ['gc-card rm card.raw 01-GZ2E-gczelda2', 'gc-card rm card.raw f_zero.dat'],
    check: ['gc-card check card.raw', 'gc-card check card.raw --repair'],
    convert: [
      'gc-card convert small.raw large.raw --size 1019',
      'gc-card convert card.raw "Card A" --folder',
      'gc-card convert save.sav save.gci',
    ],
  },
  open: openWithWarnings,
  create,
  convert,
  loadSaves,
  exportSave: (save, format) => ({
    name: saveFileName(save, format as SaveFormat),
    bytes: writeSave(save, format as SaveFormat),
  }),
  findCards: async ({ user }) => (await import('./dolphin/find-cards')).findCards(user),
};
