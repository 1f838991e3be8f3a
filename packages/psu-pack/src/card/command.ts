import type { Ps2Save } from '@ps2/filetypes';
import { CARD_SIZES } from '@ps2/memcard';
import { addExamples, type Command, Option, usageError } from '@savekit/cli-kit';
import { type CardSystem, defineCardCommands } from '@savekit/cli-kit/card';
import { WRITABLE_EXTENSIONS } from '../convert/formats';
import { exportSave } from './export-save';
import { loadSaves } from './load-saves';
import type { ShapeFlags } from './make';
import { openCardPath } from './open';

type Flags = ShapeFlags & { readonly deleted?: boolean };

function parseSize(typed: string): number {
  const megabytes = Number(/^\s*(\d+)\s*(mb?)?\s*$/i.exec(typed)?.[1]);
  if (CARD_SIZES.includes(megabytes)) return megabytes;
  throw usageError(`--size cannot be "${typed}"`, `give one of ${CARD_SIZES.join(', ')}, in megabytes`);
}

const shapeOptions = (defaultSize: string): Option[] => [
  new Option('--size <megabytes>', `${CARD_SIZES.join(', ')} (default: ${defaultSize})`).argParser(parseSize),
  new Option('--ecc', 'with ECC, as PCSX2 needs (the default for .ps2)'),
  new Option('--no-ecc', 'without ECC, as MemCard PRO2 and OPL need (the default for .mc2, .mcd, .bin and .vmc)'),
  new Option('--folder', 'make a PCSX2 folder card rather than an image'),
];

const deletedOption = (): Option => new Option('--deleted', 'the deleted saves that can still be recovered');

const EXAMPLES = {
  create: ['psu-pack card create Mcd001.ps2', 'psu-pack card create MemoryCard1-1.mc2 --size 16'],
  ls: ['psu-pack card ls Mcd001.ps2', 'psu-pack card ls Mcd001.ps2 --deleted', 'psu-pack card ls'],
  add: ['psu-pack card add Mcd001.ps2 rez.psu okami.max', 'psu-pack card add Mcd001.ps2 ./my-app --replace'],
  export: ['psu-pack card export Mcd001.ps2 -o saves', 'psu-pack card export Mcd001.ps2 BESCES-50501REZ --to max'],
  rm: ['psu-pack card rm Mcd001.ps2 BESCES-50501REZ'],
  check: ['psu-pack card check Mcd001.ps2', 'psu-pack card check Mcd001.ps2 --repair'],
  convert: [
    'psu-pack card convert Mcd001.ps2 MemoryCard1-1.mc2',
    'psu-pack card convert Mcd001.ps2 Large.ps2 --size 64',
    'psu-pack card convert Mcd001.ps2 Folder.ps2 --folder',
  ],
};

const PS2_CARDS: CardSystem<Ps2Save, Flags> = {
  emulator: 'PCSX2',
  saveHelp: 'archives (PSU, MAX, CBS, XPS, PSV), project folders, or other cards',
  formats: WRITABLE_EXTENSIONS,
  options: {
    create: shapeOptions('8'),
    convert: shapeOptions('the same'),
    ls: [deletedOption()],
    export: [deletedOption()],
  },
  examples: EXAMPLES,
  open: openCardPath,
  loadSaves,
  exportSave,
  create: async (path, flags) => (await import('./make')).createCard(path, flags),
  convert: async (from, to, flags) => (await import('./make')).convertCardPath(from, to, flags),
  findCards: async () => (await import('./pcsx2')).findPcsx2Cards(),
};

/** Defines `psu-pack card`. */
export function define(command: Command): void {
  defineCardCommands(command, PS2_CARDS);
  addExamples(command, [EXAMPLES.create[0], EXAMPLES.add[0], EXAMPLES.ls[0], EXAMPLES.export[0]]);
}
